using System.Globalization;

namespace BioSC.Values;

/// <summary>Numbers to and from text, as MathProg has them.</summary>
internal static class Numbers
{
    /// <summary>C's <c>%.15g</c>. MathProg's Infinity is the largest finite number, and prints as that.</summary>
    public static string Format(double number) =>
        Math.Clamp(number, double.MinValue, double.MaxValue).ToString("g15", CultureInfo.InvariantCulture);

    /// <summary>For messages: the shortest text that reads back as the same number.</summary>
    public static string Describe(double number)
    {
        // For a few powers of two, such as 2^-25, the runtime's shortest text is a digit too short.
        var text = number.ToString(CultureInfo.InvariantCulture);
        var isExact = !double.IsPow2(Math.Abs(number)) || double.Parse(text, CultureInfo.InvariantCulture) == number;
        return (isExact ? text : number.ToString("G17", CultureInfo.InvariantCulture)).Replace('E', 'e');
    }

    /// <summary>As <c>1 row</c> or <c>1,200 rows</c>.</summary>
    public static string Count(long count, string noun) => $"{count.ToString("N0", CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Reads a finite decimal literal with an optional sign, and nothing else: no spaces, no words.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double number)
    {
        const NumberStyles style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        number = 0;
        if (text.IsEmpty || !(char.IsAsciiDigit(text[^1]) || text[^1] == '.')
            || !double.TryParse(text, style, CultureInfo.InvariantCulture, out number) || !double.IsFinite(number))
        {
            return false;
        }

        number = double.IsSubnormal(number) ? 0 : number;
        return true;
    }
}
