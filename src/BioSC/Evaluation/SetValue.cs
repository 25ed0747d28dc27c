using BioSC.Values;

namespace BioSC.Evaluation;

/// <summary>An evaluated set: listed tuples, or a run of integers that is never stored. It keeps the indexes built on it.</summary>
internal sealed class SetValue : IIndexList
{
    private (int Mask, Grouping Slices)[] _slices = [];

    public SetValue(TupleSet tuples) => (Tuples, Count, Dimension) = (tuples, tuples.Count, tuples.Dimension);

    public SetValue(int first, int step, int count) => (First, Step, Count, Dimension) = (first, step, count, 1);

    /// <summary>Null for a run of integers.</summary>
    public TupleSet? Tuples { get; }

    public int First { get; }

    public int Step { get; }

    public int Count { get; }

    public int Dimension { get; }

    /// <summary>For a set that is searched often.</summary>
    public Axis Axis => field ??= new Axis(this);

    public Symbol At(int position, int place) => Tuples is null ? new Symbol(First + (position * Step)) : Tuples.Storage[(position * Dimension) + place];

    public void CopyTo(int position, Span<Symbol> index)
    {
        for (var place = 0; place < Dimension; place++)
        {
            index[place] = At(position, place);
        }
    }

    public int IndexOf(ReadOnlySpan<Symbol> tuple)
    {
        if (Tuples is not null)
        {
            return Tuples.IndexOf(tuple);
        }

        var (position, remainder) = Math.DivRem((long)tuple[0].Identity - First, Step);
        return remainder == 0 && position >= 0 && position < Count ? (int)position : -1;
    }

    /// <summary>The positions of the members, grouped by their values at the places in a bit mask.</summary>
    public Grouping Slices(int mask)
    {
        foreach (var known in _slices)
        {
            if (known.Mask == mask)
            {
                return known.Slices;
            }
        }

        int[] places = [.. Enumerable.Range(0, Dimension).Where(place => ((mask >> place) & 1) != 0)];
        var builder = new Grouping.Builder(places.Length);
        Span<Symbol> key = stackalloc Symbol[places.Length];
        for (var position = 0; position < Count; position++)
        {
            for (var part = 0; part < places.Length; part++)
            {
                key[part] = At(position, places[part]);
            }

            builder.Add(key, position);
        }

        // If two threads get here, one's work is lost and redone; no reader sees a partial index.
        var slices = builder.Build();
        _slices = [.. _slices, (mask, slices)];
        return slices;
    }
}
