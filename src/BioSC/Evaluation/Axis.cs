using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BioSC.Values;

namespace BioSC.Evaluation;

/// <summary>Finds a member's position in a set: by subtraction or one array read where it can, else by hash.</summary>
internal sealed class Axis
{
    private readonly int _lowest;
    private readonly uint _width;
    private readonly int[]? _positions;

    public Axis(SetValue set)
    {
        (Set, Count) = (set, set.Count);
        if (set.Tuples is null)
        {
            (_lowest, _width) = (set.First, set.Step == 1 ? (uint)Count : 0);
            return;
        }

        var (lowest, highest) = (int.MaxValue, int.MinValue);
        for (var position = 0; set.Dimension == 1 && position < Count; position++)
        {
            lowest = Math.Min(lowest, set.At(position, 0).Identity);
            highest = Math.Max(highest, set.At(position, 0).Identity);
        }

        // Symbols are interned as they are read, so the members of one set usually lie close together.
        if ((long)highest - lowest + 1 is > 0 and var width && width <= 4096 + (8L * Count))
        {
            (_lowest, _width, _positions) = (lowest, (uint)width, new int[width]);
            for (var position = 0; position < Count; position++)
            {
                _positions[set.At(position, 0).Identity - lowest] = position + 1;
            }
        }
    }

    public SetValue Set { get; }

    public int Count { get; }

    /// <summary>The position in a set of dimension 1, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PositionOf(Symbol member)
    {
        var offset = (uint)(member.Identity - _lowest);
        return offset < _width ? (_positions is null ? (int)offset : _positions[offset] - 1) : Search(member);
    }

    public int PositionOf(ReadOnlySpan<Symbol> tuple) => tuple.Length == 1 ? PositionOf(tuple[0]) : Set.IndexOf(tuple);

    /// <summary>Tries the neighbourhood of the last position found before hashing: loops mostly follow the order of the set.</summary>
    public int PositionOf(ReadOnlySpan<Symbol> tuple, ref int last)
    {
        if (tuple.Length == 1)
        {
            return PositionOf(tuple[0]);
        }

        for (var guess = Math.Min(last + 1, Count - 1); guess >= last; guess--)
        {
            if (MemoryMarshal.Cast<Symbol, int>(Set.Tuples![guess]).SequenceEqual(MemoryMarshal.Cast<Symbol, int>(tuple)))
            {
                return last = guess;
            }
        }

        var position = Set.IndexOf(tuple);
        last = Math.Max(position, 0);
        return position;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Search(Symbol member) => _width > 0 ? -1 : Set.IndexOf(new ReadOnlySpan<Symbol>(in member));
}
