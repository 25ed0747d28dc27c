using System.Runtime.InteropServices;
using BioSC.Diagnostics;
using BioSC.Text;

namespace BioSC.Data;

/// <summary>A cell's place in the text, with its quotes and without the spaces around it.</summary>
internal readonly record struct CsvCell(int Start, int Length, bool IsQuoted);

/// <summary>The records of a CSV text under one separator, as positions into it.</summary>
internal sealed class CsvGrid
{
    private readonly List<CsvCell> _cells = [];
    private readonly List<int> _recordStarts = [0];
    private readonly bool _keepsSpaces;

    /// <summary>Splits up to <paramref name="limit"/> records, and stops at a fault.</summary>
    public CsvGrid(SourceText source, int start, char separator, int limit = int.MaxValue, bool keepsSpaces = false)
    {
        (Source, Separator, _keepsSpaces) = (source, separator, keepsSpaces);
        var text = source.Content;
        _cells.Capacity = limit == int.MaxValue ? text.AsSpan().Count(separator) + text.AsSpan().Count('\n') + 1 : 0;
        for (var position = start; position < text.Length && Count < limit;)
        {
            do
            {
                position = ReadCell(text, position) + 1;
            }
            while (position <= text.Length && text[position - 1] == separator);

            if (Fault is not null)
            {
                return;
            }

            position += position < text.Length && text[position - 1] == '\r' && text[position] == '\n' ? 1 : 0;
            _recordStarts.Add(_cells.Count);
        }
    }

    public SourceText Source { get; }

    public char Separator { get; }

    public Diagnostic? Fault { get; private set; }

    public int Count => _recordStarts.Count - 1;

    public ReadOnlySpan<CsvCell> this[int record] => CollectionsMarshal.AsSpan(_cells)[_recordStarts[record].._recordStarts[record + 1]];

    public SourceSpan Span(CsvCell cell) => Source.Span(cell.Start, cell.Length);

    public ReadOnlySpan<char> Text(CsvCell cell)
    {
        var text = Source.Content.AsSpan(cell.Start, cell.Length);
        if (!cell.IsQuoted)
        {
            return text;
        }

        text = text[1..^1];
        text = text.ContainsAny('"', '\r')
            ? text.ToString().Replace("\"\"", "\"", StringComparison.Ordinal).Replace("\r\n", "\n", StringComparison.Ordinal)
            : text;
        return _keepsSpaces ? text : text.Trim();
    }

    public bool IsEmpty(CsvCell cell) => cell.IsQuoted ? Text(cell).IsEmpty : cell.Length == 0;

    /// <summary>From a record's first filled cell to just past its last; both are 0 for an empty record.</summary>
    public (int First, int End) Extent(int record)
    {
        var cells = this[record];
        var (first, end) = (0, cells.Length);
        while (end > 0 && IsEmpty(cells[end - 1]))
        {
            end--;
        }

        while (first < end && IsEmpty(cells[first]))
        {
            first++;
        }

        return (first, end);
    }

    // Returns the position of the separator or line end after the cell.
    private int ReadCell(string text, int start)
    {
        start = SkipSpaces(text, start);
        if (start < text.Length && text[start] == '"')
        {
            return ReadQuoted(text, start);
        }

        var rest = text.AsSpan(start);
        var cell = rest.IndexOfAny(Separator, '\r', '\n') is >= 0 and var length ? rest[..length] : rest;
        _cells.Add(new CsvCell(start, _keepsSpaces ? cell.Length : cell.TrimEnd().Length, false));
        return start + cell.Length;
    }

    private int ReadQuoted(string text, int start)
    {
        var end = start;
        do
        {
            end = text.IndexOf('"', end + 1) + 1;
        }
        while (end > 0 && end < text.Length && text[end] == '"');

        var next = SkipSpaces(text, end);
        if (end == 0 || (next < text.Length && text[next] != Separator && text[next] is not ('\r' or '\n')))
        {
            var message = end == 0 ? "this quote is never closed" : "this quoted cell has more text after its closing quote";
            Fault = Diagnostic.Error(Codes.CsvSyntax, message, Source.Span(start, Math.Max(1, end - start)), "write a quote inside a quoted cell as two: \"\"");
            return text.Length;
        }

        _cells.Add(new CsvCell(start, end - start, true));
        return next;
    }

    private int SkipSpaces(string text, int position)
    {
        while (!_keepsSpaces && position < text.Length && char.IsWhiteSpace(text[position])
            && text[position] != Separator && text[position] is not ('\r' or '\n'))
        {
            position++;
        }

        return position;
    }
}
