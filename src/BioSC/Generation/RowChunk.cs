using BioSC.Diagnostics;
using BioSC.Evaluation;

namespace BioSC.Generation;

/// <summary>Consecutive rows as one thread generated them, packed. Terms name variables by key, as columns are not yet numbered.</summary>
internal sealed class RowChunk
{
    private const int Batch = 1024;

    private readonly uint[] _lowKeys;
    private readonly PackedWords _highKeys, _values, _lengths, _lower, _upper;

    /// <param name="lengths">How many of the terms each row has.</param>
    public RowChunk(TermBuffer terms, ReadOnlySpan<long> lengths, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        var keys = terms.Keys.AsSpan(0, terms.Count);
        (RowCount, _lowKeys, _highKeys) = (lengths.Length, PackedWords.Allocate<uint>(keys.Length), new PackedWords(keys, ~(long)uint.MaxValue));
        (_values, _lengths, _lower, _upper) = (new(terms.Values.AsSpan(0, terms.Count)), new(lengths), new(lower), new(upper));
        for (var term = 0; term < keys.Length; term++)
        {
            _lowKeys[term] = (uint)keys[term];
        }
    }

    public int RowCount { get; }

    public int TermCount => _lowKeys.Length;

    /// <summary>For an objective, whose chunks have one row each.</summary>
    public double Constant { get; init; }

    /// <summary>Terms whose coefficient came to zero, of the variables that note every use.</summary>
    public long[] Cancelled { get; init; } = [];

    /// <summary>For each row of an implication: its premises, and its bound while they hold.</summary>
    public IReadOnlyList<(List<(long Key, bool IsOn)> Premises, double Limit)> Guards { get; init; } = [];

    public Diagnostic? Warning { get; init; }

    /// <summary>Hands over the terms a batch at a time: the number of the first, the keys and the values.</summary>
    public void ReadTerms(bool needsValues, Action<int, ReadOnlySpan<long>, ReadOnlySpan<double>> read)
    {
        Span<long> keys = stackalloc long[Math.Min(Batch, TermCount)];
        Span<double> values = stackalloc double[needsValues ? keys.Length : 0];
        for (var start = 0; start < TermCount; start += Batch)
        {
            var low = _lowKeys.AsSpan(start, Math.Min(Batch, TermCount - start));
            _highKeys.CopyTo(start, keys[..low.Length]);
            _values.CopyTo(start, values[..Math.Min(values.Length, low.Length)]);
            for (var term = 0; term < low.Length; term++)
            {
                keys[term] |= low[term];
            }

            read(start, keys[..low.Length], values[..Math.Min(values.Length, low.Length)]);
        }
    }

    /// <summary>Unpacks all but the keys. A row's end is counted on from the end of the row before the chunk.</summary>
    public void CopyTo(Span<double> values, Span<double> lower, Span<double> upper, Span<int> ends, int previousEnd)
    {
        _values.CopyTo(0, values[..TermCount]);
        _lower.CopyTo(0, lower[..RowCount]);
        _upper.CopyTo(0, upper[..RowCount]);
        Span<long> lengths = stackalloc long[Math.Min(Batch, RowCount)];
        for (var start = 0; start < RowCount; start += Batch)
        {
            var batch = lengths[..Math.Min(Batch, RowCount - start)];
            _lengths.CopyTo(start, batch);
            for (var row = 0; row < batch.Length; row++)
            {
                ends[start + row] = previousEnd += (int)batch[row];
            }
        }
    }

    /// <summary>Each row unpacked, for the rare passes that need not be quick.</summary>
    public IEnumerable<(long[] Keys, double[] Values, Bounds Bounds)> Rows()
    {
        var (keys, values, lower, upper, starts) = (new long[TermCount], new double[TermCount], new double[RowCount], new double[RowCount], new int[RowCount + 1]);
        ReadTerms(needsValues: false, (start, batch, _) => batch.CopyTo(keys.AsSpan(start)));
        CopyTo(values, lower, upper, starts.AsSpan(1), 0);
        return Enumerable.Range(0, RowCount).Select(row => (keys[starts[row]..starts[row + 1]], values[starts[row]..starts[row + 1]], new Bounds(lower[row], upper[row])));
    }
}
