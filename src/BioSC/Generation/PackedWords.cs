using System.Runtime.InteropServices;

namespace BioSC.Generation;

/// <summary>
/// Eight-byte values kept in a byte each, or in nothing, when few of them differ, as with most coefficients and bounds.
/// Fresh memory costs more time than the packing does.
/// </summary>
internal readonly struct PackedWords
{
    private const int MostDistinct = 128;
    private const int SlotBits = 9;

    // With neither array, every word is the same.
    private readonly long _only;
    private readonly long[]? _words;
    private readonly byte[]? _codes;

    /// <param name="mask">The bits to keep of each word.</param>
    public PackedWords(ReadOnlySpan<long> words, long mask = -1)
    {
        var same = 0;
        while (same < words.Length && ((words[same] ^ words[0]) & mask) == 0)
        {
            same++;
        }

        if (same == words.Length)
        {
            _only = words.IsEmpty ? 0 : words[0] & mask;
            return;
        }

        _codes = Allocate<byte>(words.Length);
        if (Encode(words, mask, _codes) is { } distinct)
        {
            _words = distinct;
            return;
        }

        (_codes, _words) = (null, Allocate<long>(words.Length));
        for (var place = 0; place < words.Length; place++)
        {
            _words[place] = words[place] & mask;
        }
    }

    public PackedWords(ReadOnlySpan<double> numbers)
        : this(MemoryMarshal.Cast<double, long>(numbers))
    {
    }

    /// <summary>Pinned when large, because the collector would otherwise copy it to yet more fresh memory.</summary>
    public static T[] Allocate<T>(int length) => GC.AllocateUninitializedArray<T>(length, pinned: length > 1024);

    public void CopyTo(int start, Span<double> target) => CopyTo(start, MemoryMarshal.Cast<double, long>(target));

    /// <summary>Fills the target with the words from a position on.</summary>
    public void CopyTo(int start, Span<long> target)
    {
        if (_words is null)
        {
            target.Fill(_only);
        }
        else if (_codes is not null)
        {
            var (words, codes) = (_words, _codes);
            for (var place = 0; place < target.Length; place++)
            {
                target[place] = words[codes[start + place]];
            }
        }
        else
        {
            _words.AsSpan(start, target.Length).CopyTo(target);
        }
    }

    // The distinct words in order of their codes, or null if there are too many.
    private static long[]? Encode(ReadOnlySpan<long> words, long mask, Span<byte> codes)
    {
        Span<long> distinct = stackalloc long[MostDistinct];
        Span<byte> slots = stackalloc byte[1 << SlotBits];
        var count = 0;
        for (var place = 0; place < words.Length; place++)
        {
            var word = words[place] & mask;
            var slot = (int)((((ulong)word ^ ((ulong)word >> 32)) * 0x9E3779B97F4A7C15UL) >> (64 - SlotBits));
            while (slots[slot] != 0 && distinct[slots[slot] - 1] != word)
            {
                slot = (slot + 1) & ((1 << SlotBits) - 1);
            }

            if (slots[slot] == 0)
            {
                if (count == MostDistinct)
                {
                    return null;
                }

                distinct[count] = word;
                slots[slot] = (byte)++count;
            }

            codes[place] = (byte)(slots[slot] - 1);
        }

        return distinct[..count].ToArray();
    }
}
