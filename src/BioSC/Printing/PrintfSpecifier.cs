using System.Globalization;
using System.Text;
using BioSC.Values;

namespace BioSC.Printing;

/// <summary>One conversion such as <c>%-8.2f</c>, printed as C prints it.</summary>
internal sealed record PrintfSpecifier(string Source, string Flags, int Width, int? Precision, char Conversion)
{
    private const int Longest = 10_000;

    /// <summary>Reads from the percent sign. A faulty specifier fails only when it gets an argument, as in glpsol.</summary>
    public static PrintfSpecifier Parse(string format, ref int position)
    {
        var start = position++;
        var flags = Take(format, ref position, "-+ #0");
        var width = TakeCount(format, ref position);
        int? precision = null;
        if (position < format.Length && format[position] == '.')
        {
            position++;
            precision = TakeCount(format, ref position);
        }

        var conversion = position < format.Length ? format[position++] : '\0';
        return new PrintfSpecifier(format[start..position], flags, width, precision, conversion);
    }

    public void Append(StringBuilder output, PrintfArgument argument)
    {
        if (Width > Longest || Precision > Longest)
        {
            throw new FormatException($"the width and precision of '{Source}' must be at most {Longest}");
        }

        switch (Conversion)
        {
            case 's':
                AppendText(output, argument.Text);
                break;
            case 'd' or 'i':
                AppendInteger(output, argument.Number);
                break;
            case 'f' or 'F' or 'e' or 'E' or 'g' or 'G':
                var digits = Digits(Math.Abs(argument.Number));
                AppendNumber(output, double.IsNegative(argument.Number), char.IsUpper(Conversion) ? digits.ToUpperInvariant() : digits, Has('0'));
                break;
            default:
                throw new FormatException($"'{Source}' is not a format specifier: use %d, %i, %f, %F, %e, %E, %g, %G or %s, or %% for a percent sign");
        }
    }

    private static string Take(string format, ref int position, string characters)
    {
        var start = position;
        while (position < format.Length && characters.Contains(format[position], StringComparison.Ordinal))
        {
            position++;
        }

        return format[start..position];
    }

    private static int TakeCount(string format, ref int position) =>
        Take(format, ref position, "0123456789").Aggregate(0, (count, digit) => Math.Min(Longest + 1, (count * 10) + digit - '0'));

    private bool Has(char flag) => Flags.Contains(flag, StringComparison.Ordinal);

    // C counts bytes. Unlike C, this never cuts a character in two.
    private void AppendText(StringBuilder output, string text)
    {
        var (length, bytes) = (0, 0);
        foreach (var rune in text.EnumerateRunes())
        {
            if (bytes + rune.Utf8SequenceLength > Precision)
            {
                break;
            }

            (length, bytes) = (length + rune.Utf16SequenceLength, bytes + rune.Utf8SequenceLength);
        }

        var padding = Math.Max(0, Width - bytes);
        output.Append(' ', Has('-') ? 0 : padding).Append(text, 0, length).Append(' ', Has('-') ? padding : 0);
    }

    private void AppendInteger(StringBuilder output, double number)
    {
        if (!(Math.Abs(number) <= int.MaxValue))
        {
            throw new FormatException($"{Numbers.Format(number)} is too large for '{Source}'; print it with %.0f");
        }

        var whole = (int)Math.Floor(number + 0.5);
        var digits = whole == 0 && Precision == 0 ? "" : Math.Abs(whole).ToString(CultureInfo.InvariantCulture).PadLeft(Precision ?? 0, '0');
        AppendNumber(output, whole < 0, digits, Has('0') && Precision is null);
    }

    private void AppendNumber(StringBuilder output, bool isNegative, string digits, bool padsWithZeros)
    {
        var sign = isNegative ? "-" : Has('+') ? "+" : Has(' ') ? " " : "";
        var padding = Math.Max(0, Width - sign.Length - digits.Length);
        _ = Has('-') ? output.Append(sign).Append(digits).Append(' ', padding)
            : padsWithZeros ? output.Append(sign).Append('0', padding).Append(digits)
            : output.Append(' ', padding).Append(sign).Append(digits);
    }

    private string Digits(double magnitude)
    {
        var precision = Precision ?? 6;
        if (double.IsNaN(magnitude))
        {
            return "nan";
        }

        if (Conversion is 'f' or 'F')
        {
            return Finish(Fixed(magnitude, precision));
        }

        var isGeneral = Conversion is 'g' or 'G';
        var decimals = isGeneral ? Math.Max(0, precision - 1) : precision;
        var scientific = magnitude.ToString($"e{decimals}", CultureInfo.InvariantCulture);
        var mark = scientific.IndexOf('e', StringComparison.Ordinal);
        var exponent = int.Parse(scientific.AsSpan(mark + 1), CultureInfo.InvariantCulture);
        return isGeneral && exponent >= -4 && exponent <= decimals
            ? Finish(Fixed(magnitude, decimals - exponent))
            : $"{Finish(scientific[..mark])}e{(exponent < 0 ? '-' : '+')}{Math.Abs(exponent):00}";
    }

    private static string Fixed(double magnitude, int decimals) => magnitude.ToString($"F{decimals}", CultureInfo.InvariantCulture);

    private string Finish(string digits) => (digits.Contains('.', StringComparison.Ordinal), Has('#')) switch
    {
        (false, true) => $"{digits}.",
        (true, false) when Conversion is 'g' or 'G' => digits.TrimEnd('0').TrimEnd('.'),
        _ => digits,
    };
}
