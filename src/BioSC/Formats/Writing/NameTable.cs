using System.Runtime.CompilerServices;
using System.Text;
using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Formats.Writing;

/// <summary>A name in two parts, each followed by <see cref="ByteBuffer.Padding"/>.</summary>
internal readonly ref struct FileName(ReadOnlySpan<byte> start, ReadOnlySpan<byte> end)
{
    public ReadOnlySpan<byte> Start { get; } = start;

    public ReadOnlySpan<byte> End { get; } = end;
}

/// <summary>
/// The name that each row, or each column, has in a file. Neighbours mostly differ in their last subscript only, so what
/// comes before it is stored once. Blocks of names can be built side by side.
/// </summary>
/// <param name="kind">The letter that tags a shortened name; not a hexadecimal digit, which would make an escape.</param>
internal sealed class NameTable(IReadOnlyList<Family> families, int count, char kind)
{
    /// <summary>cbc takes 100 characters in an LP file, and three are kept for a suffix.</summary>
    public const int LongestName = 97;

    private const int BlockBits = 12;
    private const int PieceLength = 200;
    private const int RememberedEnds = 1024;

    private readonly byte[][] _blocks = new byte[(count >> BlockBits) + 1][];
    private readonly byte[]?[] _legends = new byte[(count >> BlockBits) + 1][];

    // For each part of a name: its offset in the array that holds its block, above a byte for its length.
    private readonly (int Start, int End)[] _places = GC.AllocateUninitializedArray<(int, int)>(count);

    public int BlockCount => _blocks.Length;

    /// <summary>Lines that each hold a shortened name's tag and the next piece of the whole name.</summary>
    public IEnumerable<byte[]> Legends => _legends.OfType<byte[]>();

    public FileName this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var (block, (start, end)) = (_blocks[number >> BlockBits], _places[number]);
            return new FileName(block.AsSpan(start >> 8, start & 0xFF), block.AsSpan(end >> 8, end & 0xFF));
        }
    }

    public ReadOnlyMemory<byte> Memory(int number) => (byte[])[.. this[number].Start, .. this[number].End];

    /// <summary>Appends a name, or if it is too long its start and a tag, with the whole of it going to the legend.</summary>
    public static void AppendShortened(ByteBuffer text, ReadOnlySpan<byte> name, string tag, ByteBuffer legend)
    {
        if (name.Length <= LongestName)
        {
            text.Append(name);
            return;
        }

        text.Append(name[..(LongestName - tag.Length)]).Append(tag);
        for (var start = 0; start < name.Length; start += PieceLength)
        {
            legend.Append(tag).Append(' ').Append(name[start..Math.Min(name.Length, start + PieceLength)]).Append('\n');
        }
    }

    public void Build(int block, Scratch scratch)
    {
        scratch.Block.Truncate(0);
        scratch.Legend.Truncate(0);
        Span<(Symbol Symbol, int Place)> ends = stackalloc (Symbol, int)[RememberedEnds];
        var first = block << BlockBits;
        var end = (int)Math.Min(count, first + (1L << BlockBits));
        for (var (number, next) = (first, Family.Find(families, first)); number < end; next++)
        {
            var last = Math.Min(end, families[next].First + families[next].Count);
            Build(families[next], number, last, ends, scratch);
            number = last;
        }

        (_blocks[block], var kept) = scratch.KeepBlock();
        foreach (ref var place in _places.AsSpan(first..end))
        {
            place = (place.Start + (kept << 8), place.End + (kept << 8));
        }

        _legends[block] = scratch.Legend.Length == 0 ? null : scratch.Legend.Written.ToArray();
    }

    private static int Place(int offset, ByteBuffer text) => (offset << 8) | (text.Length - offset);

    private void Build(Family family, int first, int end, Span<(Symbol Symbol, int Place)> ends, Scratch scratch)
    {
        var (text, name, last) = (scratch.Block, scratch.Name, family.Dimension - 1);
        var (index, previous, starts) = (new Symbol[family.Dimension], new Symbol[family.Dimension], new int[Math.Max(1, family.Dimension)]);
        name.Truncate(0);
        starts[0] = name.Append(NameEscaping.EscapeStem(family.Name, last < 0)).Append(last < 0 ? [] : "("u8).Length;
        var start = -1;
        for (var number = first; number < end; number++)
        {
            family.Indices.CopyTo(number - family.First, index);
            var place = 0;
            while (number > first && place < last && index[place] == previous[place])
            {
                place++;
            }

            for (name.Truncate(starts[place]); place < last; place++)
            {
                scratch.AppendSymbol(previous[place] = index[place], ',');
                (starts[place + 1], start) = (name.Length, -1);
            }

            var (offset, startLength) = (text.Length, name.Length);
            ref var known = ref ends[last < 0 ? 0 : index[last].Identity & (RememberedEnds - 1)];
            var isKnown = last >= 0 && known.Place != 0 && known.Symbol == index[last] && startLength + (known.Place & 0xFF) <= LongestName;
            if (last >= 0 && !isKnown)
            {
                scratch.AppendSymbol(index[last], ')');
            }

            if (last < 0 || name.Length > LongestName)
            {
                AppendShortened(text, name.Written, $"~{kind}{number + 1}", scratch.Legend);
                _places[number] = (Place(offset, text), 0);
                continue;
            }

            start = start >= 0 ? start : Place(offset, text.AppendPadded(name.Written[..startLength]));
            known = isKnown ? known : (index[last], Place(text.Length, text.AppendPadded(name.Written[startLength..])));
            _places[number] = (start, known.Place);
        }
    }

    /// <summary>What one thread keeps from block to block.</summary>
    internal sealed class Scratch
    {
        // An offset must fit in 23 bits.
        private const int LargestStore = 8 << 20;

        private byte[]?[] _escaped = [];
        private byte[] _store = [];
        private int _stored;

        public ByteBuffer Block { get; } = new(1 << 14);

        public ByteBuffer Name { get; } = new(256);

        public ByteBuffer Legend { get; } = new(0);

        /// <summary>Copies the block to where it stays. A few large arrays cost far fewer page faults than one for each block.</summary>
        public (byte[] Store, int Offset) KeepBlock()
        {
            var needed = Block.Length + ByteBuffer.Padding;
            if (_store.Length - _stored < needed)
            {
                (_store, _stored) = (GC.AllocateUninitializedArray<byte>(Math.Clamp(2 * (_store.Length + needed), 1 << 16, LargestStore)), 0);
            }

            Block.Written.CopyTo(_store.AsSpan(_stored));
            _stored += Block.Length;
            return (_store, _stored - Block.Length);
        }

        public void AppendSymbol(Symbol symbol, char terminator)
        {
            if (symbol.IsSmallInteger)
            {
                (symbol.Identity < 0 ? Name.Append("~2D"u8) : Name).AppendNumber(Math.Abs(symbol.Identity)).Append(terminator);
                return;
            }

            var slot = symbol.Identity - Symbol.FirstInterned;
            if (slot >= _escaped.Length)
            {
                Array.Resize(ref _escaped, (2 * slot) + 1);
            }

            Name.Append(_escaped[slot] ??= Encoding.ASCII.GetBytes(NameEscaping.Escape(symbol))).Append(terminator);
        }
    }
}
