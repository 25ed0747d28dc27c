using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace BioSC.Formats.Writing;

/// <summary>ASCII text being put together. When it is full it goes to <paramref name="drain"/>, or else it grows.</summary>
internal sealed class ByteBuffer(int capacity, Action<ReadOnlySpan<byte>>? drain = null)
{
    /// <summary>How many readable bytes must follow what is given to <see cref="AppendPadded"/>.</summary>
    public const int Padding = 32;

    private const int RecentBits = 8;

    private readonly (double Number, int Length)[] _recent = new (double, int)[1 << RecentBits];
    private readonly byte[] _recentText = new byte[Padding << RecentBits];
    private byte[] _bytes = GC.AllocateUninitializedArray<byte>(capacity + Padding);
    private int _length;
    private long _drained;

    public int Length => _length;

    /// <summary>How much has been appended, drained or not.</summary>
    public long Position => _drained + _length;

    /// <summary>Always followed by <see cref="Padding"/>.</summary>
    public ReadOnlySpan<byte> Written => _bytes.AsSpan(0, _length);

    public void Truncate(int length) => _length = length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteBuffer Append(char character)
    {
        Take(1) = (byte)character;
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteBuffer Append(ReadOnlySpan<byte> text)
    {
        text.CopyTo(MemoryMarshal.CreateSpan(ref Take(text.Length), text.Length));
        return this;
    }

    public ByteBuffer Append(string text) => Append(Encoding.ASCII.GetBytes(text));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteBuffer Append(FileName name) => AppendPadded(name.Start).AppendPadded(name.End);

    /// <summary>Copies whole vectors, which for a name is much quicker than copying its exact length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteBuffer AppendPadded(ReadOnlySpan<byte> text)
    {
        ref var target = ref Take(text.Length);
        ref var source = ref MemoryMarshal.GetReference(text);
        nuint offset = 0;
        do
        {
            Vector128.LoadUnsafe(ref source, offset).StoreUnsafe(ref target, offset);
            Vector128.LoadUnsafe(ref source, offset + 16).StoreUnsafe(ref target, offset + 16);
            offset += Padding;
        }
        while (offset < (nuint)text.Length);
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteBuffer AppendNumber(double number)
    {
        var slot = (int)((BitConverter.DoubleToUInt64Bits(number) * 0x9E3779B97F4A7C15UL) >> (64 - RecentBits));
        var text = _recentText.AsSpan(slot * Padding, Padding);
        ref var recent = ref _recent[slot];
        if (recent.Number != number || recent.Length == 0)
        {
            recent = (number, NumberText.Write(number, text));
        }

        return AppendPadded(text[..recent.Length]);
    }

    public void Drain()
    {
        drain!(Written);
        (_drained, _length) = (Position, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref byte Take(int count)
    {
        if (_bytes.Length - Padding - _length < count)
        {
            MakeRoom(count);
        }

        ref var place = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_bytes), _length);
        _length += count;
        return ref place;
    }

    private void MakeRoom(int count)
    {
        if (drain is not null)
        {
            Drain();
        }

        if (_bytes.Length - Padding - _length < count)
        {
            Array.Resize(ref _bytes, checked((2 * (_length + count)) + Padding));
        }
    }
}
