using System.Globalization;
using System.Text;
using BioSC.Values;

namespace BioSC.Reports;

/// <summary>Numbers and names as a page shows them.</summary>
internal static class Labels
{
    /// <summary>Below this a value is a solver's noise.</summary>
    public const double Zero = 1e-9;

    private const int LongestName = 200;

    public static bool IsNonzero(double value) => !(Math.Abs(value) < Zero);

    /// <summary>To some significant digits, but never rounding away a digit before the point.</summary>
    public static string Number(double value, int digits = 7)
    {
        if (!double.IsFinite(value) || value == 0)
        {
            return Numbers.Describe(value + 0.0);
        }

        var exponent = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        var decimals = new string('#', exponent is < -4 or > 14 ? digits - 1 : Math.Max(0, digits - 1 - exponent));
        return value.ToString(exponent is < -4 or > 14 ? $"0.{decimals}e0" : $"#,0.{decimals}", CultureInfo.InvariantCulture);
    }

    /// <summary>For a label on a chart.</summary>
    public static string Brief(double value) => Number(value, 4);

    public static string Name(string text) => text.Length <= LongestName ? text : Fit(text[..LongestName] + "…", LongestName * 5);

    public static string Join(IEnumerable<Symbol> symbols) => Name(string.Join(' ', symbols.Select(symbol => symbol.Text)));

    /// <summary>An upper estimate in pixels for a chart's 12-pixel text, since the reader's font is not known.</summary>
    public static double Width(string text) => text.EnumerateRunes().Sum(Width);

    /// <summary>The text, with its middle cut out if it is wider than the room: names tend to differ at their ends.</summary>
    public static string Fit(string text, double room)
    {
        if (Width(text) <= room)
        {
            return text;
        }

        var half = (room - Width("…")) / 2;
        return $"{string.Concat(Take(text.EnumerateRunes(), half))}…{string.Concat(Take(text.EnumerateRunes().Reverse(), half).AsEnumerable().Reverse())}";
    }

    /// <summary>Fits the labels of one chart. Those that would be cut to the same text keep the place where they first differ.</summary>
    public static Dictionary<string, string> FitApart(IEnumerable<string> texts, double room)
    {
        var shown = texts.Distinct().ToDictionary(text => text, text => Fit(text, room));
        foreach (var alike in shown.Keys.GroupBy(text => shown[text]).Where(alike => alike.Count() > 1).ToList())
        {
            var first = alike.First();
            var start = alike.Min(text => text.AsSpan().CommonPrefixLength(first));
            while (start > 0 && (char.IsAsciiDigit(first[start - 1]) || char.IsHighSurrogate(first[start - 1])))
            {
                start--;
            }

            var head = start == 0 ? "" : $"{string.Concat(Take(first[..start].EnumerateRunes(), room / 4))}…";
            foreach (var text in alike)
            {
                shown[text] = head + Fit(text[start..], room - Width(head));
            }
        }

        return shown;
    }

    private static List<Rune> Take(IEnumerable<Rune> runes, double width) => [.. runes.TakeWhile(rune => (width -= Width(rune)) >= 0)];

    private static double Width(Rune rune) => rune.Value switch
    {
        'i' or 'j' or 'l' or ' ' or '.' or ',' or '\'' => 4,
        'f' or 'r' or 't' or '-' or '(' or ')' or '[' or ']' => 5,
        'm' or 'w' or 'M' or 'W' or '@' or '%' => 12,
        (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_' => 7.7,
        < 0x250 => 10,
        _ => 15,
    };
}
