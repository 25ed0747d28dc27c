using System.Text.RegularExpressions;

namespace BioSC.Data;

[Flags]
internal enum DecimalMarks
{
    None = 0,
    Point = 1,
    Comma = 2,
    Either = Point | Comma,
}

/// <summary>Numbers as spreadsheets write them, with either decimal mark and perhaps the other, a space or an apostrophe between thousands.</summary>
internal static partial class CsvNumbers
{
    private const string Gaps = @"[ \u00A0\u2009\u202F'\u2019]";

    /// <summary>The decimal marks under which a text is a number: <c>1,5</c> has one, <c>1,500</c> and <c>15</c> have both.</summary>
    public static DecimalMarks MarksOf(ReadOnlySpan<char> text) =>
        (WithPoint().IsMatch(text) ? DecimalMarks.Point : 0) | (WithComma().IsMatch(text) ? DecimalMarks.Comma : 0);

    /// <summary>The same number as MathProg writes it.</summary>
    public static string Plain(ReadOnlySpan<char> text, DecimalMarks mark) => Gap().Replace(text.ToString(), "")
        .Replace(mark == DecimalMarks.Point ? "," : ".", "", StringComparison.Ordinal).Replace(',', '.').Replace('\u2212', '-');

    [GeneratedRegex(@"^[-+\u2212]?(([0-9]+|[1-9][0-9]{0,2}((,[0-9]{3})+|(" + Gaps + @"[0-9]{3})+))(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"^[-+\u2212]?(([0-9]+|[1-9][0-9]{0,2}((\.[0-9]{3})+|(" + Gaps + @"[0-9]{3})+))(,[0-9]+)?|,[0-9]+)([eE][-+]?[0-9]+)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex WithComma();

    [GeneratedRegex(Gaps)]
    private static partial Regex Gap();
}
