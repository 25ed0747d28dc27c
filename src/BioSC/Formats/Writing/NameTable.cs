using System.Runtime.CompilerServices;
using System.Text;
using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Formats.Writing;

/// <summary>The name that each row, or each column, has in a file. Blocks of names can be built side by side.</summary>
/// <param name="kind">The letter that tags a shortened name; not a hexadecimal digit, which would make an escape.</param>
internal sealed class NameTable(IReadOnlyList<Family> families, int count, char kind)
{
    /// <summary>cbc takes 100 characters in an LP file, and three are kept for a suffix.</summary>
    public const int LongestName = 97;

    private const int BlockBits = 12;
    private const int PieceLength = 200;

    private readonly byte[][] _blocks = new byte[(count >> BlockBits) + 1][];
    private readonly byte[]?[] _legends = new byte[(count >> BlockBits) + 1][];

    // A name's offset in the array that holds its block, above a byte for its length.
    private readonly int[] _places = GC.AllocateUninitializedArray<int>(count);

    public int BlockCount => _blocks.Length;

    /// <summary>Lines that each hold a shortened name's tag and the next piece of the whole name.</summary>
    public IEnumerable<byte[]> Legends => _legends.OfType<byte[]>();

    /// <summary>Followed by <see cref="ByteBuffer.Padding"/>.</summary>
    public ReadOnlySpan<byte> this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _blocks[number >> BlockBits].AsSpan(_places[number] >> 8, _places[number] & 0xFF);
    }

    public ReadOnlyMemory<byte> Memory(int number) => _blocks[number >> BlockBits].AsMemory(_places[number] >> 8, _places[number] & 0xFF);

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
        var (text, name) = (scratch.Block, scratch.Name);
        text.Truncate(0);
        scratch.Legend.Truncate(0);
        var number = block << BlockBits;
        var end = (int)Math.Min(count, number + (1L << BlockBits));
        for (var next = FamilyAt(number); number < end; next++)
        {
            var family = families[next];
            var (index, previous, starts) = (new Symbol[family.Dimension], new Symbol[family.Dimension], new int[family.Dimension + 1]);
            name.Truncate(0);
            starts[0] = name.Append(NameEscaping.EscapeStem(family.Name, index.Length == 0)).Length;
            for (var (first, last) = (number, Math.Min(end, family.First + family.Count)); number < last; number++)
            {
                // Neighbours mostly differ in their last subscripts only, so the start of the name is kept.
                family.Indices.CopyTo(number - family.First, index);
                var place = 0;
                while (number > first && place < index.Length - 1 && index[place] == previous[place])
                {
                    place++;
                }

                for (name.Truncate(starts[place]); place < index.Length; place++)
                {
                    scratch.AppendSymbol(place == 0 ? '(' : ',', previous[place] = index[place]);
                    starts[place + 1] = name.Length;
                }

                var offset = text.Length;
                if ((index.Length == 0 ? name : name.Append(')')).Length <= LongestName)
                {
                    text.AppendPadded(name.Written);
                }
                else
                {
                    AppendShortened(text, name.Written, $"~{kind}{number + 1}", scratch.Legend);
                }

                _places[number] = (offset << 8) | (text.Length - offset);
            }
        }

        (_blocks[block], var kept) = scratch.KeepBlock();
        foreach (ref var place in _places.AsSpan((block << BlockBits)..end))
        {
            place += kept << 8;
        }

        _legends[block] = scratch.Legend.Length == 0 ? null : scratch.Legend.Written.ToArray();
    }

    private int FamilyAt(int number)
    {
        var (low, high) = (0, families.Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = families[middle].First <= number ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    /// <summary>What one thread keeps from block to block.</summary>
    internal sealed class Scratch
    {
        // An offset must fit in 23 bits.
        private const int LargestStore = 8 << 20;

        private byte[]?[] _escaped = [];
        private byte[] _store = [];
        private int _stored;

        public ByteBuffer Block { get; } = new(LongestName << BlockBits);

        public ByteBuffer Name { get; } = new(256);

        public ByteBuffer Legend { get; } = new(0);

        /// <summary>Copies the block to where it stays. A few large arrays cost far fewer page faults than one for each block.</summary>
        public (byte[] Store, int Offset) KeepBlock()
        {
            var needed = Block.Length + ByteBuffer.Padding;
            if (_store.Length - _stored < needed)
            {
                (_store, _stored) = (GC.AllocateUninitializedArray<byte>(_store.Length + needed < 1 << 16 ? 1 << 16 : LargestStore), 0);
            }

            Block.Written.CopyTo(_store.AsSpan(_stored));
            _stored += Block.Length;
            return (_store, _stored - Block.Length);
        }

        public void AppendSymbol(char separator, Symbol symbol)
        {
            Name.Append(separator);
            if (symbol.IsSmallInteger)
            {
                (symbol.Identity < 0 ? Name.Append("~2D"u8) : Name).AppendNumber(Math.Abs(symbol.Identity));
                return;
            }

            var slot = symbol.Identity - Symbol.FirstInterned;
            if (slot >= _escaped.Length)
            {
                Array.Resize(ref _escaped, (2 * slot) + 1);
            }

            Name.Append(_escaped[slot] ??= Encoding.ASCII.GetBytes(NameEscaping.Escape(symbol)));
        }
    }
}
