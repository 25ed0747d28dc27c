using System.Numerics;
using System.Runtime.CompilerServices;

namespace BioSC.Values;

/// <summary>
/// Distinct tuples in the order they were added, stored flat. The hash index is built at the first lookup.
/// Once filled, a set is safe to read from many threads.
/// </summary>
internal sealed class TupleSet(int dimension, int capacity = 0) : IIndexList
{
    private Symbol[] _symbols = capacity == 0 ? [] : new Symbol[checked(dimension * capacity)];

    // Open addressing; a slot holds a position plus one.
    private int[]? _slots;

    // Tuples whose identities only rise cannot repeat. Data mostly come so, and then adding them needs no index.
    private bool _isRising = true;

    public int Dimension { get; } = dimension;

    public int Count { get; private set; }

    /// <summary>All the tuples end to end, for inner loops. It may be longer than they are.</summary>
    public Symbol[] Storage => _symbols;

    public ReadOnlySpan<Symbol> this[int position] => _symbols.AsSpan(position * Dimension, Dimension);

    public void CopyTo(int position, Span<Symbol> index) => this[position].CopyTo(index);

    public bool Contains(ReadOnlySpan<Symbol> tuple) => IndexOf(tuple) >= 0;

    /// <summary>The position of a tuple, or -1.</summary>
    public int IndexOf(ReadOnlySpan<Symbol> tuple)
    {
        var slots = _slots ?? BuildIndex();
        return slots[FindSlot(slots, tuple)] - 1;
    }

    /// <summary>Adds a tuple unless it is there already, and says whether it did.</summary>
    public bool Add(ReadOnlySpan<Symbol> tuple)
    {
        var before = Count;
        return GetOrAdd(tuple) == before;
    }

    /// <summary>The position of a tuple, which is added if it is new.</summary>
    public int GetOrAdd(ReadOnlySpan<Symbol> tuple)
    {
        if (_slots is null && _isRising && (Count == 0 || IsAfterLast(tuple)))
        {
            Store(tuple);
            return Count - 1;
        }

        var slots = _slots is null || Count * 2 >= _slots.Length ? BuildIndex() : _slots;
        ref var slot = ref slots[FindSlot(slots, tuple)];
        if (slot == 0)
        {
            Store(tuple);
            slot = Count;
        }

        return slot - 1;
    }

    /// <summary>Adds a tuple that the caller knows to be new, without paying for a lookup.</summary>
    public void AddDistinct(ReadOnlySpan<Symbol> tuple)
    {
        if (_slots is null)
        {
            _isRising = false;
            Store(tuple);
        }
        else
        {
            GetOrAdd(tuple);
        }
    }

    public TupleSet Copy() => new(Dimension) { _symbols = _symbols[..(Count * Dimension)], Count = Count, _isRising = _isRising && _slots is null };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(ReadOnlySpan<Symbol> tuple)
    {
        var hash = 0UL;
        foreach (var symbol in tuple)
        {
            hash = (BitOperations.RotateLeft(hash, 26) ^ (uint)symbol.Identity) * 0x9E3779B97F4A7C15UL;
        }

        return (int)(hash >> 33);
    }

    private bool IsAfterLast(ReadOnlySpan<Symbol> tuple)
    {
        var last = this[Count - 1];
        for (var place = 0; place < tuple.Length; place++)
        {
            if (tuple[place] != last[place])
            {
                return tuple[place].Identity > last[place].Identity;
            }
        }

        return false;
    }

    private void Store(ReadOnlySpan<Symbol> tuple)
    {
        var start = Count * Dimension;
        if (start + Dimension > _symbols.Length)
        {
            Array.Resize(ref _symbols, (int)Math.Min(Array.MaxLength, Math.Max(4L * Dimension, 2L * start)));
        }

        for (var place = 0; place < tuple.Length; place++)
        {
            _symbols[start + place] = tuple[place];
        }

        Count++;
    }

    private int FindSlot(int[] slots, ReadOnlySpan<Symbol> tuple)
    {
        var symbols = _symbols;
        var mask = slots.Length - 1;
        for (var slot = Hash(tuple) & mask; ; slot = (slot + 1) & mask)
        {
            if (slots[slot] == 0)
            {
                return slot;
            }

            var start = (slots[slot] - 1) * tuple.Length;
            var place = 0;
            while (place < tuple.Length && symbols[start + place] == tuple[place])
            {
                place++;
            }

            if (place == tuple.Length)
            {
                return slot;
            }
        }
    }

    private int[] BuildIndex()
    {
        var slots = new int[BitOperations.RoundUpToPowerOf2((uint)Math.Max(4, (Count * 2) + 2))];
        var mask = slots.Length - 1;
        for (var position = 0; position < Count; position++)
        {
            var slot = Hash(this[position]) & mask;
            while (slots[slot] != 0)
            {
                slot = (slot + 1) & mask;
            }

            slots[slot] = position + 1;
        }

        // Two readers may both build it; either result serves.
        Volatile.Write(ref _slots, slots);
        return slots;
    }
}
