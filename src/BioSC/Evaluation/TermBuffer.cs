using System.Numerics;
using System.Runtime.CompilerServices;
using BioSC.Diagnostics;

namespace BioSC.Evaluation;

/// <summary>Names one member of one variable: the variable's number in the high bits, the member's ordinal in the low.</summary>
internal static class TermKey
{
    public const int OrdinalBits = 43;
    public const long MostOrdinals = 1L << OrdinalBits;

    public static long Of(int variable, long ordinal) => ((long)variable << OrdinalBits) | ordinal;

    public static int Variable(long key) => (int)(key >> OrdinalBits);

    public static long Ordinal(long key) => key & (MostOrdinals - 1);
}

/// <summary>The terms of linear forms, as a stack: a form is everything from where it started to the top.</summary>
internal sealed class TermBuffer(long limit)
{
    private const int ShortForm = 12;

    private int[] _slots = [];

    public long[] Keys { get; private set; } = [];

    public double[] Values { get; private set; } = [];

    public int Count { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long key, double value)
    {
        var count = Count;
        if (count == Keys.Length)
        {
            Grow();
        }

        Keys[count] = key;
        Values[count] = value;
        Count = count + 1;
    }

    public void Scale(int start, double factor)
    {
        foreach (ref var value in Values.AsSpan(start, Count - start))
        {
            // Zero times Infinity is zero in MathProg.
            value = value == 0 || factor == 0 ? 0 : value * factor;
        }
    }

    /// <summary>Adds up the terms of each variable into the first of them, left to right, as glpsol does.</summary>
    public void Combine(int start)
    {
        var keys = Keys.AsSpan(start, Count - start);
        var ascending = 1;
        while (ascending < keys.Length && keys[ascending - 1] < keys[ascending])
        {
            ascending++;
        }

        if (ascending < keys.Length)
        {
            var values = Values.AsSpan(start, keys.Length);
            Count = start + (keys.Length <= ShortForm ? CombineShort(keys, values, ascending) : CombineLong(keys, values));
        }
    }

    public void AddRange(long[] keys, double[] values)
    {
        for (var term = 0; term < keys.Length; term++)
        {
            Add(keys[term], values[term]);
        }
    }

    /// <summary>Removes the top form and returns its terms that are not zero.</summary>
    public List<(long Key, double Value)> Pop(int start)
    {
        var terms = new List<(long, double)>(Count - start);
        for (var term = start; term < Count; term++)
        {
            if (Values[term] != 0)
            {
                terms.Add((Keys[term], Values[term]));
            }
        }

        Count = start;
        return terms;
    }

    private static int CombineShort(Span<long> keys, Span<double> values, int kept)
    {
        for (var term = kept; term < keys.Length; term++)
        {
            var earlier = 0;
            while (earlier < kept && keys[earlier] != keys[term])
            {
                earlier++;
            }

            if (earlier < kept)
            {
                values[earlier] += values[term];
            }
            else
            {
                (keys[kept], values[kept]) = (keys[term], values[term]);
                kept++;
            }
        }

        return kept;
    }

    private int CombineLong(Span<long> keys, Span<double> values)
    {
        var size = (int)BitOperations.RoundUpToPowerOf2((uint)keys.Length * 2);
        if (_slots.Length < size)
        {
            _slots = new int[size];
        }

        var slots = _slots.AsSpan(0, size);
        var shift = 64 - BitOperations.Log2((uint)size);
        var kept = 0;
        for (var term = 0; term < keys.Length; term++)
        {
            var key = keys[term];
            var slot = (int)(((ulong)key * 0x9E3779B97F4A7C15UL) >> shift);
            while (slots[slot] != 0 && keys[slots[slot] - 1] != key)
            {
                slot = (slot + 1) & (size - 1);
            }

            if (slots[slot] != 0)
            {
                values[slots[slot] - 1] += values[term];
            }
            else
            {
                (keys[kept], values[kept]) = (key, values[term]);
                slots[slot] = ++kept;
            }
        }

        slots.Clear();
        return kept;
    }

    private void Grow()
    {
        if (Count > limit || Count >= 1 << 29)
        {
            throw new DiagnosticException(SizeLimit.Exceeded("nonzeros", Math.Min(limit, 1 << 29), default));
        }

        // Room that is never used is never touched, so a large step costs nothing.
        var keys = GC.AllocateUninitializedArray<long>(Math.Max(256, Count * (Count < 1 << 23 ? 8 : 2)));
        var values = GC.AllocateUninitializedArray<double>(keys.Length);
        Keys.CopyTo(keys, 0);
        Values.CopyTo(values, 0);
        (Keys, Values) = (keys, values);
    }
}
