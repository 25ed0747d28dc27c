using BioSC.Diagnostics;
using BioSC.Values;

namespace BioSC.Data;

/// <summary>Reads one table's numbers, and settles from the rest of it what the mark in <c>1,500</c> or <c>1.500</c> is.</summary>
internal sealed class CsvNumberReader(CsvTable table, char separator)
{
    private readonly Dictionary<int, DecimalMarks> _marksSeen = [];
    private int[]? _expected;
    private DecimalMarks? _marksInFile;
    private (int Row, int Field)? _doubtfulPoint;
    private bool _hasDecimalComma;
    private bool _hasRefusedPoint;

    public void Expect(IEnumerable<int> fields) => (_expected, _marksInFile) = ([.. fields], null);

    public bool TryMember(ReadOnlySpan<char> text, int row, int field, out double number)
    {
        number = 0;
        return separator != ',' && text.ContainsAny(".,\u2212") && TryLocal(text, row, field, out number);
    }

    public bool TryValue(ReadOnlySpan<char> text, int row, int field, out double number)
    {
        if (separator != ',')
        {
            return (!text.ContainsAny('.', ',') && DataText.TryNumber(text, out number)) || TryLocal(text, row, field, out number) || DataText.TryNumber(text, out number);
        }

        // A spreadsheet with decimal commas can still save with commas between cells. It then quotes "1.250,5", but not 1.250.
        var isPlain = DataText.TryNumber(text, out number);
        if (isPlain && _doubtfulPoint is null && text is [not '0', .., '.', _, _, _] and { Length: <= 8 } && CsvNumbers.MarksOf(text) == DecimalMarks.Either)
        {
            _doubtfulPoint = (row, field);
        }

        _hasDecimalComma |= !isPlain && CsvNumbers.MarksOf(text) == DecimalMarks.Comma;
        if (_hasDecimalComma && !_hasRefusedPoint && _doubtfulPoint is { } cell)
        {
            _hasRefusedPoint = true;
            throw Ambiguous(table.TextAt(cell.Row, cell.Field).Trim(), cell.Row, cell.Field);
        }

        return isPlain || TryLocal(text, row, field, out number);
    }

    private bool TryLocal(ReadOnlySpan<char> text, int row, int field, out double number)
    {
        var marks = CsvNumbers.MarksOf(text);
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
        var seen = separator == ',' ? MarksSeen(field) : (_marksInFile ??= MarksInFile()) | MarksSeen(field);
        return seen == mark || (seen == DecimalMarks.None && mark == DecimalMarks.Point && separator != ';') ? mark : throw Ambiguous(text, row, field);
    }

    // Where decimals have commas, a column of codes or dates still has points, as in 1.2 and 10.2020.
    private DecimalMarks MarksInFile() => Enumerable.Range(0, table.Fields.Count)
        .Select(field => _expected?.Contains(field) == false ? MarksSeen(field) & DecimalMarks.Comma : MarksSeen(field))
        .Aggregate((all, marks) => all | marks);

    private DecimalMarks MarksSeen(int field)
    {
        if (!_marksSeen.TryGetValue(field, out var seen))
        {
            for (var row = 0; row < table.RowCount; row++)
            {
                seen |= CsvNumbers.MarksOf(table.TextAt(row, field)) is not DecimalMarks.Either and var marks ? marks : 0;
            }

            _marksSeen[field] = seen;
        }

        return seen;
    }

    private DiagnosticException Ambiguous(ReadOnlySpan<char> text, int row, int field)
    {
        var (mark, name) = text.Contains(',') ? (DecimalMarks.Comma, "comma") : (DecimalMarks.Point, "point");
        return new DiagnosticException(
            Codes.AmbiguousNumber,
            $"'{text}' in column '{table.Fields[field]}' is ambiguous: its {name} may mark decimals or thousands",
            table.SpanAt(row, field),
            $"write {CsvNumbers.Plain(text, DecimalMarks.Either ^ mark)} for thousands, or {CsvNumbers.Plain(text, mark).Insert(text.IndexOfAny('.', ',') + 4, "0")} for decimals");
    }
}
