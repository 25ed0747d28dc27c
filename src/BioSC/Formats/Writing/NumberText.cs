using System.Globalization;
using System.Text;
using BioSC.Values;

namespace BioSC.Formats.Writing;

/// <summary>Writes the shortest decimal that reads back as the same number, several times faster than the runtime does.</summary>
internal static class NumberText
{
    public const int MaximumLength = 24;

    private const ulong HiddenBit = 1UL << 52;

    private static ReadOnlySpan<ulong> PowersOfFive =>
    [
        1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125, 9765625, 48828125, 244140625, 1220703125, 6103515625, 30517578125,
        152587890625, 762939453125, 3814697265625, 19073486328125, 95367431640625,
    ];

    /// <summary>Returns the length written. Only very small and very large numbers get an exponent.</summary>
    public static int Write(double number, Span<byte> text)
    {
        var size = Math.Abs(number);
        if (size < 1e15 && (long)number == number)
        {
            ((long)number).TryFormat(text, out var length, default, CultureInfo.InvariantCulture);
            return length;
        }

        if (size is >= 1e-4 and < 1e15 && TryFindDigits(size, out var digits, out var decimals))
        {
            text[0] = (byte)'-';
            var sign = number < 0 ? 1 : 0;
            return sign + WriteDecimal(digits, decimals, text[sign..]);
        }

        return Encoding.ASCII.GetBytes(Numbers.Describe(number), text);
    }

    // Scales by the power of ten that makes the gap between neighbouring doubles 1 to 10 wide. The decimals that read back as
    // the number then include the nearest whole one, and at most one multiple of ten, which is shorter. All of it is exact.
    private static bool TryFindDigits(double size, out ulong digits, out int decimals)
    {
        var bits = BitConverter.DoubleToUInt64Bits(size);
        var mantissa = (bits & (HiddenBit - 1)) | HiddenBit;
        var exponent = (int)(bits >> 52) - 1075;
        decimals = -((exponent * 1262611) >> 22); // The factor is log10(2).
        var (five, shift) = (PowersOfFive[decimals], 2 - exponent - decimals);
        ulong Scaled(ulong quarters, int by) => (Math.BigMul(quarters, five, out var low) << (64 - by)) | (low >> by);

        var below = Scaled((4 * mantissa) - (mantissa == HiddenBit ? 1UL : 2UL), shift);
        digits = Scaled((4 * mantissa) + 2, shift) / 10;
        if (digits * 10 <= below)
        {
            digits = (Scaled(4 * mantissa, shift - 1) + 1) / 2;

            // Below a power of two the gap is narrower, and the argument fails.
            return mantissa != HiddenBit;
        }

        for (decimals--; digits % 10 == 0; decimals--)
        {
            digits /= 10;
        }

        return true;
    }

    private static int WriteDecimal(ulong digits, int decimals, Span<byte> text)
    {
        digits.TryFormat(text, out var count, default, CultureInfo.InvariantCulture);
        if (count > decimals)
        {
            text[(count - decimals)..count].CopyTo(text[(count - decimals + 1)..]);
            text[count - decimals] = (byte)'.';
            return count + 1;
        }

        text[..count].CopyTo(text[(2 + decimals - count)..]);
        text[..(2 + decimals - count)].Fill((byte)'0');
        text[1] = (byte)'.';
        return 2 + decimals;
    }
}
