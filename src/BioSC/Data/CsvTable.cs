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
    private readonly Dictionary<int, DecimalMarks> _marksSeen = [];
    private bool _quotesMarkText = true;

    private CsvTable(CsvGrid grid, int header)
    {
        (_grid, _header) = (grid, header);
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
    public Symbol SymbolAt(int row, int field) => _quotesMarkText && CellAt(row, field).IsQuoted ? Symbol.Of(FilledAt(row, field)) : MemberAt(row, field);

    /// <summary>As a spreadsheet means a cell: a number if it looks like one, with or without quotes.</summary>
    public Symbol MemberAt(int row, int field)
    {
        var text = FilledAt(row, field);
        return _grid.Separator != ',' && TryLocalNumber(row, field, out var number) ? Symbol.Of(number) : DataText.Member(text);
    }

    public double NumberAt(int row, int field)
    {
        var text = FilledAt(row, field).Trim();
        return (_grid.Separator == ',' && DataText.TryNumber(text, out var number))
            || TryLocalNumber(row, field, out number) || DataText.TryNumber(text, out number)
            ? number
            : throw new DiagnosticException(DataErrors.NotNumber($"this cell of column '{Fields[field]}'", text.ToString(), SpanAt(row, field)));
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

    private bool TryLocalNumber(int row, int field, out double number)
    {
        var text = TextAt(row, field).Trim();
        var marks = text.ContainsAny(".,\u2212") ? CsvNumbers.MarksOf(text) : DecimalMarks.None;
        if (marks == DecimalMarks.Either && text.ContainsAny('.', ','))
        {
            marks = Disambiguate(text, row, field);
        }

        number = 0;
        return marks != DecimalMarks.None && Numbers.TryParse(CsvNumbers.Plain(text, marks), out number);
    }

    // The mark in 1,500 is decimal only if other numbers show that it is. It is never taken to part thousands on a guess.
    private DecimalMarks Disambiguate(ReadOnlySpan<char> text, int row, int field)
    {
        var mark = text.Contains(',') ? DecimalMarks.Comma : DecimalMarks.Point;
        var seen = MarksSeen(_grid.Separator == ',' ? field : -1);
        if (seen == mark || (seen == DecimalMarks.None && mark == DecimalMarks.Point && _grid.Separator != ';'))
        {
            return mark;
        }

        var whole = CsvNumbers.Plain(text, DecimalMarks.Either ^ mark);
        var name = mark == DecimalMarks.Comma ? "comma" : "point";
        throw new DiagnosticException(
            Codes.AmbiguousNumber,
            $"'{text}' in column '{Fields[field]}' is ambiguous: its {name} may mark decimals or thousands",
            SpanAt(row, field),
            $"write {whole} for thousands, or {CsvNumbers.Plain(text, mark).Insert(text.IndexOfAny('.', ',') + 4, "0")} for decimals");
    }

    // In one field, or in all of them for -1.
    private DecimalMarks MarksSeen(int onlyField)
    {
        if (!_marksSeen.TryGetValue(onlyField, out var seen))
        {
            for (var row = 0; row < RowCount; row++)
            {
                for (var field = Math.Max(0, onlyField); field < (onlyField < 0 ? Fields.Count : onlyField + 1); field++)
                {
                    seen |= CsvNumbers.MarksOf(TextAt(row, field)) is not DecimalMarks.Either and var marks ? marks : 0;
                }
            }

            _marksSeen[onlyField] = seen;
        }

        return seen;
    }
}
