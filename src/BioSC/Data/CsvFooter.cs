using System.Text.RegularExpressions;
using BioSC.Diagnostics;

namespace BioSC.Data;

/// <summary>A sheet's totals and notes fit no set that is given elsewhere, but pass for members of one that the table gives.</summary>
internal static partial class CsvFooter
{
    // A total may have a few notes below it.
    private const int LastRows = 5;

    public static void Warn(CsvTable table, IReadOnlyList<int> memberFields, string set, DiagnosticBag diagnostics)
    {
        for (var row = Math.Max(1, table.RowCount - LastRows); row < table.RowCount; row++)
        {
            foreach (var field in memberFields)
            {
                var text = table.TextAt(row, field).Trim();
                var isNote = Note().IsMatch(text) && !Note().IsMatch(table.TextAt(0, field));
                if (isNote || (Total().IsMatch(text) && Enumerable.Range(0, table.Fields.Count).Any(column => SumsUp(table, row, column))))
                {
                    diagnostics.Warning(Codes.FooterAsMember, $"'{text}' looks like a {(isNote ? "note" : "total")}, but is read as a member of '{set}'",
                        table.SpanAt(row, field), "delete the row unless it is a member");
                    return;
                }
            }
        }
    }

    // Under either decimal mark, and to the rounding of a sheet's display.
    private static bool SumsUp(CsvTable table, int last, int field) => ((DecimalMarks[])[DecimalMarks.Point, DecimalMarks.Comma]).Any(mark =>
    {
        double At(int row) => DataText.TryNumber(CsvNumbers.Plain(table.TextAt(row, field), mark), out var number) ? number : 0;
        return Math.Abs(Enumerable.Range(0, last).Sum(At) - At(last)) < Math.Abs(At(last)) / 100;
    });

    [GeneratedRegex(@"^((grand )?tota+l|sum|gesamt|ergebnis|somm|итого|合計|合计|总计)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Total();

    [GeneratedRegex(@"^([#*]+ |(sources?|notes?|quelle|fuente|fonte|bron) ?:)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Note();
}
