using System.Text;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Problems;

/// <summary>The rows or columns that one declaration generated: a run starting at <paramref name="First"/>, maybe empty.</summary>
internal sealed record Family(string Name, int First, IIndexList Indices)
{
    public int Count => Indices.Count;

    public int Dimension => Indices.Dimension;

    /// <summary>The whole declaration; no place for a problem read from MPS or LP.</summary>
    public SourceSpan Span { get; init; }

    /// <summary>A heading for each index: the set it runs over, or else its dummy's name. Empty when unknown.</summary>
    public IReadOnlyList<string> IndexNames { get; init; } = [];

    /// <summary>For rows and columns that linearise a product or an implication: the declaration they serve.</summary>
    public string? HelperOf { get; init; }

    /// <summary>For helper rows: other constraints that they take for granted, such as a choice.</summary>
    public IReadOnlyList<string> RestsOn { get; init; } = [];

    /// <summary>For an implication's rows: what each was before it took its big-M.</summary>
    public IReadOnlyList<Guard> Guards { get; init; } = [];

    /// <summary>For the columns of products: those that each multiplies. All but the last are binary.</summary>
    public IReadOnlyList<int[]> Factors { get; init; } = [];

    /// <summary>The index tuple of a row or column, given by its number in the whole problem.</summary>
    public Symbol[] IndexAt(int number) => Indices.IndexAt(number - First);

    /// <summary>Adds the name of a row or column, as <c>name[a,1]</c>.</summary>
    public void AppendName(StringBuilder text, int number)
    {
        Span<Symbol> index = stackalloc Symbol[Dimension];
        Indices.CopyTo(number - First, index);
        Symbol.AppendSubscripted(text, Name, index);
    }

    /// <summary>The place of the last family that starts at or before a number: any empty one at the same start comes earlier.</summary>
    public static int Find(IReadOnlyList<Family> families, int number)
    {
        var (low, high) = (0, families.Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = families[middle].First <= number ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}
