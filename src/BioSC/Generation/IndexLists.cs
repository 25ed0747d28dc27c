using BioSC.Evaluation.State;
using BioSC.Values;

namespace BioSC.Generation;

internal static class IndexLists
{
    /// <param name="keeps">Is given the position and the index of each.</param>
    public static TupleSet Where(IIndexList indices, Func<int, Symbol[], bool> keeps)
    {
        var (kept, index) = (new TupleSet(indices.Dimension), new Symbol[indices.Dimension]);
        for (var position = 0; position < indices.Count; position++)
        {
            indices.CopyTo(position, index);
            if (keeps(position, index))
            {
                kept.AddDistinct(index);
            }
        }

        return kept;
    }
}

/// <summary>Some members of a declaration, by ordinal.</summary>
internal sealed class ChosenMembers(IndexLayout layout, long[] ordinals) : IIndexList
{
    public int Count => ordinals.Length;

    public int Dimension => layout.Dimension;

    public void CopyTo(int position, Span<Symbol> index) => layout.CopyTo(ordinals[position], index);
}
