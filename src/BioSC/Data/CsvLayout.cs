using BioSC.Diagnostics;
using BioSC.Text;

namespace BioSC.Data;

/// <summary>Works out how a CSV file was saved: its separator, and which record is the header.</summary>
internal static class CsvLayout
{
    private const int SampleRecords = 200;

    // Commas come last because the other two kinds of file often hold them in numbers.
    private const string Separators = "\t;,";

    /// <summary>The file as glpsol splits it, with spaces kept, or null if glpsol would not find the fields in it.</summary>
    public static CsvGrid? AsGlpsol(SourceText source, IReadOnlyList<string> fields)
    {
        var start = 0;
        while (source.Content.AsSpan(start) is ['#', ..] comment && comment.IndexOf('\n') is >= 0 and var length)
        {
            start += length + 1;
        }

        var head = new CsvGrid(source, start, ',', 1, keepsSpaces: true);
        var names = head.Count == 0 ? [] : head[0].ToArray().Select(cell => head.Text(cell).ToString()).ToArray();
        if (names.Length == 0 || !fields.All(names.Contains))
        {
            return null;
        }

        var grid = new CsvGrid(source, start, ',', keepsSpaces: true);
        for (var record = 0; record < grid.Count; record++)
        {
            foreach (var cell in grid[record])
            {
                if (grid[record].Length != names.Length || grid.IsEmpty(cell) || (!cell.IsQuoted && grid.Text(cell).ContainsAny('"', '\t')))
                {
                    return null;
                }
            }
        }

        return grid.Fault is null ? grid : null;
    }

    /// <summary>A record for whose cells <paramref name="isHeader"/> holds is the header; failing that, the first below any title.</summary>
    public static (CsvGrid Grid, int Header) Detect(SourceText source, Func<string[], bool> isHeader)
    {
        if (source.Content.IndexOf('\0', StringComparison.Ordinal) is >= 0 and var zero)
        {
            throw new DiagnosticException(Codes.CsvSyntax, "this is not a text file: it holds a zero byte", source.Span(zero, 1), "save a workbook's sheet as CSV");
        }

        // Excel reads, and some programs write, a first line that names the separator.
        var (separators, start) = source.Line(1) is ['s', 'e', 'p', '=', not '"' and var named] ? ($"{named}", source.Line(1).Length) : (Separators, 0);
        var (sample, header) = separators
            .Select(separator => new CsvGrid(source, start, separator, SampleRecords))
            .Select(grid => (Grid: grid, Header: FindRecord(grid, isHeader)))
            .MaxBy(candidate => (candidate.Header >= 0, IsColumnOfNumbers(candidate.Grid, candidate.Header), Regularity(candidate.Grid), candidate.Grid.Separator == ',' && !IsSplit(candidate.Grid)));
        RefuseDataAbove(sample, header);
        var whole = sample.Count < SampleRecords ? sample : new CsvGrid(source, start, sample.Separator);
        return whole.Fault is null ? (whole, header >= 0 ? header : SkipTitle(sample)) : throw new DiagnosticException(whole.Fault);
    }

    // Sorting a sheet with its header leaves the header among the rows, and those above it would be lost as a title.
    private static void RefuseDataAbove(CsvGrid grid, int header)
    {
        var (first, end) = header > 0 ? grid.Extent(header) : default;
        if (end - first < 2 || grid.Extent(header - 1) != (first, end))
        {
            return;
        }

        bool IsNumber(int record, int column) => column < grid[record].Length && CsvNumbers.MarksOf(grid.Text(grid[record][column])) != DecimalMarks.None;
        var above = grid[header - 1];
        var below = FilledRecords(grid).FirstOrDefault(record => record > header, header - 1);
        if (grid.Text(above[first]) is not ['#', ..] && Enumerable.Range(first, end - first).Any(column => IsNumber(header - 1, column) && IsNumber(below, column)))
        {
            throw new DiagnosticException(Codes.CsvHeader, "this row looks like data, but stands above the header", grid.Span(above[first]).Through(grid.Span(above[end - 1])),
                "move the header to the top; if this is a title, leave an empty row below it");
        }
    }

    private static IEnumerable<int> FilledRecords(CsvGrid grid) => Enumerable.Range(0, grid.Count).Where(record => grid.Extent(record).End > 0);

    private static bool IsSplit(CsvGrid grid) => FilledRecords(grid).Any(record => grid[record].Length > 1);

    private static int FindRecord(CsvGrid grid, Func<string[], bool> isHeader) => FilledRecords(grid)
        .FirstOrDefault(record => isHeader([.. grid[record].ToArray().Select(cell => grid.Text(cell).ToString())]), -1);

    // Under a lone heading, the comma in 1,5 parts no cells.
    private static bool IsColumnOfNumbers(CsvGrid grid, int header) => header >= 0 && FilledRecords(grid).Where(record => record >= header).All(record =>
        grid.Extent(record) is var (first, end) && end - first == 1 && (record == header || CsvNumbers.MarksOf(grid.Text(grid[record][first])) != DecimalMarks.None));

    // How many records have the commonest width. Padding with tabs splits records too, but leaves only one cell filled.
    private static int Regularity(CsvGrid grid) => FilledRecords(grid)
        .Where(record => grid.Extent(record) is var (first, end) && end - first > 1 && !LeavesSeparator(grid, record))
        .CountBy(record => grid[record].Length)
        .Select(width => width.Value)
        .DefaultIfEmpty()
        .Max();

    // In "a,<tab>b" the tab is padding.
    private static bool LeavesSeparator(CsvGrid grid, int record) =>
        grid.Separator == '\t' && grid[record][0] is { IsQuoted: false } cell && grid.Text(cell) is [.., ',' or ';'];

    private static int SkipTitle(CsvGrid grid)
    {
        var records = FilledRecords(grid).ToList();
        if (records.Count == 0)
        {
            throw new DiagnosticException(Codes.CsvHeader, "this table is empty: it needs at least a header", grid.Source.Span(0, 0));
        }

        var tableStart = records.Min(record => grid.Extent(record).First);
        var isWide = records.Any(record => grid.Extent(record) is var (first, end) && end - first > 1);
        for (var place = 0; place < records.Count - 1; place++)
        {
            var (first, end) = grid.Extent(records[place]);
            var isComment = grid[records[place]][first] is { IsQuoted: false } cell && grid.Text(cell) is ['#', _, ..];
            var isLoneCell = isWide && end - first == 1 && first == tableStart;
            var standsApart = records[place + 1] > records[place] + 1 && end < grid.Extent(records[place + 1]).End;
            if (!isComment && !isLoneCell && !standsApart)
            {
                return records[place];
            }
        }

        return records[^1];
    }
}
