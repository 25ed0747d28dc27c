using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Data;

/// <summary>A CSV file as a header and rows, however it was saved. Every fault is a <see cref="DiagnosticException"/>.</summary>
internal sealed class CsvTable
{
    private readonly CsvGrid _grid;
    private readonly int _header;
    private readonly int[] _columns;
    private readonly List<int> _rows = [];
    private readonly CsvNumberReader _numbers;
    private bool _quotesMarkText = true;

    private CsvTable(CsvGrid grid, int header)
    {
        (_grid, _header, _numbers) = (grid, header, new CsvNumberReader(this, grid.Separator));
        var width = grid.Extent(header).End;
        for (var record = header + 1; record < grid.Count; record++)
        {
            if (grid.Extent(record).End is > 0 and var end)
            {
                CheckWidth(grid[record], end, width);
                _rows.Add(record);
            }
        }

        _columns = [.. Enumerable.Range(0, width).Where(column => _rows.Prepend(header).Any(record => !grid.IsEmpty(grid[record][column])))];
        Fields = [.. _columns.Select(column => grid.Text(grid[header][column]).ToString())];
    }

    /// <summary>In place of a row: the header's cells.</summary>
    public static int HeaderRow => -1;

    public int RowCount => _rows.Count;

    public IReadOnlyList<string> Fields { get; }

    public SourceSpan HeaderSpan => SpanAt(HeaderRow, 0).Through(SpanAt(HeaderRow, Fields.Count - 1));

    /// <summary>For a table statement. A file that glpsol can read is read just as glpsol reads it.</summary>
    /// <param name="numberFields">Those of the wanted fields that must hold numbers.</param>
    public static CsvTable Read(SourceText source, IReadOnlyList<string> wantedFields, IReadOnlyList<string> numberFields)
    {
        string[] wanted = [.. wantedFields.Where(field => field != "RECNO")];
        var table = CsvLayout.AsGlpsol(source, wanted) is { } grid ? new CsvTable(grid, 0) : null;

        // glpsol refuses a padded or quoted number. Such a file pads or quotes every cell, and means nothing by it.
        if (table is null || table.CellsOf(numberFields).Any(cell => cell.IsQuoted || table._grid.Text(cell).Trim().Length < cell.Length))
        {
            table = Read(source, cells => wanted.Length > 0 && wanted.All(field => cells.Contains(field, StringComparer.OrdinalIgnoreCase)));
            table._quotesMarkText = !table.CellsOf(numberFields).Any(cell => cell.IsQuoted && !table._grid.Text(cell).Contains(table._grid.Separator));
        }

        foreach (var field in wanted)
        {
            table.RequireOnce(field);
        }

        table.ExpectNumbers(numberFields.Select(table.FindField).Where(field => field >= 0));
        return table;
    }

    /// <summary>Reads a file whose header is the first record that <paramref name="isHeader"/> knows, or else the first below any title.</summary>
    public static CsvTable Read(SourceText source, Func<string[], bool> isHeader)
    {
        var (grid, header) = CsvLayout.Detect(source, isHeader);
        return new CsvTable(grid, header);
    }

    /// <summary>The field of this name, or else the only one that differs from it just in case; -1 if there is none.</summary>
    public int FindField(string name) => Matches(name) is [var only] ? only : -1;

    public void RequireOnce(string name)
    {
        if (Matches(name) is [_, var second, ..])
        {
            throw new DiagnosticException(Codes.CsvHeader, $"two columns are called '{name}'", SpanAt(HeaderRow, second));
        }
    }

    public SourceSpan SpanAt(int row, int field) => _grid.Span(CellAt(row, field));

    public ReadOnlySpan<char> TextAt(int row, int field) => _grid.Text(CellAt(row, field));

    /// <summary>As glpsol reads a cell: a number if it looks like one and has no quotes.</summary>
    public Symbol SymbolAt(int row, int field) => _quotesMarkText && CellAt(row, field).IsQuoted ? Symbol.Of(FilledAt(row, field)) : UnquotedAt(row, field);

    /// <summary>As a spreadsheet means a cell: a number if it looks like one, with or without quotes.</summary>
    public Symbol MemberAt(int row, int field) => DataText.Unrounded(UnquotedAt(row, field), TextAt(row, field));

    public double NumberAt(int row, int field) => _numbers.TryValue(FilledAt(row, field).Trim(), row, field, out var number)
        ? number
        : throw new DiagnosticException(DataErrors.NotNumber($"this cell of column '{Fields[field]}'", TextAt(row, field).Trim().ToString(), SpanAt(row, field)));

    /// <summary>Says which columns are about to be read as numbers.</summary>
    public void ExpectNumbers(IEnumerable<int> fields) => _numbers.Expect(fields);

    private Symbol UnquotedAt(int row, int field)
    {
        var text = FilledAt(row, field);
        return _numbers.TryMember(text.Trim(), row, field, out var number) ? Symbol.Of(number) : DataText.Member(text);
    }

    private CsvCell CellAt(int row, int field) => _grid[row == HeaderRow ? _header : _rows[row]][_columns[field]];

    private IEnumerable<CsvCell> CellsOf(IEnumerable<string> names) =>
        names.Select(FindField).Where(field => field >= 0).SelectMany(field => Enumerable.Range(0, RowCount).Select(row => CellAt(row, field)));

    private ReadOnlySpan<char> FilledAt(int row, int field) => TextAt(row, field) is { IsEmpty: false } text
        ? text
        : throw new DiagnosticException(
            Codes.CsvEmptyCell,
            row == HeaderRow ? "this column has values but no heading" : $"this cell of column '{Fields[field]}' is empty",
            SpanAt(row, field),
            row == HeaderRow ? null : "fill it in, or delete the row");

    private int[] Matches(string name)
    {
        int[] Under(StringComparison comparison) => [.. Enumerable.Range(0, Fields.Count).Where(field => Fields[field].Equals(name, comparison))];
        return Under(StringComparison.Ordinal) is { Length: > 0 } exact ? exact : Under(StringComparison.OrdinalIgnoreCase);
    }

    private void CheckWidth(ReadOnlySpan<CsvCell> cells, int filled, int width)
    {
        if (filled > width || cells.Length < width)
        {
            var hint = filled > width && _grid.Separator == ','
                ? "a comma inside a number or a name splits its cell: write 1000.5, and put such a name in quotes"
                : "give each row a cell for each column, and remove any notes around the table";
            var message = $"this row has {Numbers.Count(filled > width ? filled : cells.Length, "cell")}, but the header has {width}";
            throw new DiagnosticException(Diagnostic.Error(Codes.CsvSyntax, message, _grid.Span(cells[0]).Through(_grid.Span(cells[^1])), hint)
                .WithNote("the header is here", _grid.Span(_grid[_header][0]).Through(_grid.Span(_grid[_header][width - 1]))));
        }
    }
}
