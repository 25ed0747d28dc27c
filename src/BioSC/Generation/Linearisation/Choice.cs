using BioSC.Binding;
using BioSC.Evaluation;

namespace BioSC.Generation.Linearisation;

/// <summary>Binaries of which the model allows at most one: their sum is 1 or another binary, or at most that.</summary>
/// <param name="Switch">The binary that they sum to; null for 1.</param>
/// <param name="IsExact">The sum equals it, rather than being at most it.</param>
internal sealed record Choice(long[] Members, long? Switch, bool IsExact)
{
    /// <summary>The constraint that states it.</summary>
    public string Source { get; private init; } = "";

    /// <summary>The choices that the model's own rows state, by member, in row order.</summary>
    public static ILookup<long, Choice> FindAll(IEnumerable<RowBlock> blocks, Frame frame) =>
        (from block in blocks
         where block.Source is ConstraintDeclaration { Premises.Count: 0 }
         from chunk in block.Chunks
         from row in chunk.Rows()
         let choice = Read(row.Keys, row.Values, row.Bounds, frame) is { } found ? found with { Source = block.Source.Name } : null
         where choice is not null
         from member in choice.Members
         select (member, choice)).ToLookup(pair => pair.member, pair => pair.choice);

    private static Choice? Read(ReadOnlySpan<long> keys, ReadOnlySpan<double> values, Bounds bounds, Frame frame)
    {
        if (keys.Length < 2)
        {
            return null;
        }

        // The members share one coefficient, and a switch has its opposite.
        var weight = keys.Length > 2 && values[1] == values[2] ? values[1] : values[0];
        var (alike, opposite) = (values.Count(weight), values.IndexOf(-weight));
        var hasSwitch = alike == keys.Length - 1 && alike > 1 && opposite >= 0;
        if ((alike < keys.Length && !hasSwitch) || (weight > 0 ? bounds.Upper : bounds.Lower) != (hasSwitch ? 0 : weight))
        {
            return null;
        }

        foreach (var key in keys)
        {
            if (frame.Evaluator.Products.Holds(key) || !frame.Evaluator.Variables[TermKey.Variable(key)].IsBinary(frame, TermKey.Ordinal(key)))
            {
                return null;
            }
        }

        return new Choice(hasSwitch ? [.. keys[..opposite], .. keys[(opposite + 1)..]] : keys.ToArray(), hasSwitch ? keys[opposite] : null, bounds.Lower == bounds.Upper);
    }
}
