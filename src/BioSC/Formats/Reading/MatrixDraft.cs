using System.Runtime.InteropServices;
using System.Text;
using BioSC.Diagnostics;

namespace BioSC.Formats.Reading;

/// <summary>A row or a column as a file has given it so far.</summary>
internal record struct DraftLine(Token Name, double Lower, double Upper)
{
    public double Cost { get; set; }

    public bool IsInteger { get; set; }

    public bool HasLower { get; set; }

    public bool HasUpper { get; set; }

    /// <summary>It only stood for something that the format cannot say.</summary>
    public bool IsRemoved { get; set; }
}

/// <summary>What the MPS and LP readers gather, in the file's own order and names.</summary>
internal sealed class MatrixDraft(MatrixText text)
{
    private readonly List<DraftLine> _rows = [];
    private readonly List<DraftLine> _columns = [];
    private readonly NameIndex _rowNumbers = new(text);
    private readonly NameIndex _columnNumbers = new(text);
    private readonly HashSet<string> _disagreements = [];

    public MatrixText Text => text;

    public DiagnosticBag Diagnostics { get; } = new();

    public string? Name { get; set; }

    public Token ObjectiveName { get; set; }

    public bool Maximize { get; set; }

    public double Constant { get; set; }

    public bool IsOurs => text.IsOurs;

    public bool IsNegated { get; private set; }

    /// <summary>The whole name behind each shortened name's tag.</summary>
    public Dictionary<string, StringBuilder> Legend { get; } = [];

    public Span<DraftLine> Rows => CollectionsMarshal.AsSpan(_rows);

    public Span<DraftLine> Columns => CollectionsMarshal.AsSpan(_columns);

    /// <summary>Nonzero, and at most one for a row and a column.</summary>
    public List<(int Row, int Column, double Value)> Entries { get; } = [];

    public int FindRow(Token name) => _rowNumbers.Find(name);

    public int FindColumn(Token name) => _columnNumbers.Find(name);

    /// <summary>Adds a free row. An LP file may leave its name empty.</summary>
    public int AddRow(Token name)
    {
        if (_rowNumbers.GetOrAdd(name) < _rows.Count)
        {
            throw Repeated($"there is already a row {text.Quote(name)}", name);
        }

        _rows.Add(new DraftLine(name, double.NegativeInfinity, double.PositiveInfinity));
        return _rows.Count - 1;
    }

    /// <summary>The column with a name, which is added if it is new.</summary>
    public int Column(Token name)
    {
        var column = _columnNumbers.GetOrAdd(name);
        if (column == _columns.Count)
        {
            _columns.Add(new DraftLine(name, 0, double.PositiveInfinity));
        }

        return column;
    }

    /// <summary>Takes note of a comment, given without its mark.</summary>
    public void Comment(Token comment)
    {
        var words = text[comment].Trim(" \t"u8);
        text.IsOurs |= words.SequenceEqual(FileConventions.Signature);
        IsNegated |= IsOurs && words.SequenceEqual(FileConventions.Negated);
        if (IsOurs && words.StartsWith(FileConventions.ProblemName))
        {
            Name = Encoding.UTF8.GetString(words[FileConventions.ProblemName.Length..]);
        }
        else if (IsOurs && words.StartsWith((byte)'~') && Encoding.UTF8.GetString(words).Split(' ') is [var tag, var piece])
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(Legend, tag, out _) ??= new StringBuilder()).Append(piece);
        }
    }

    /// <summary>Warns, once for each kind, of something that solvers read differently, saying how we read it.</summary>
    public void Disagreement(string reading, Token token, string hint)
    {
        if (_disagreements.Add(reading))
        {
            Diagnostics.Warning(Codes.ReadersDisagree, $"{reading}; solvers differ on this", text.Span(token), hint);
        }
    }

    public DiagnosticException Malformed(string message, Token token, string? hint = null) => text.Error(Codes.MalformedMatrix, message, token, hint);

    public DiagnosticException Repeated(string message, Token token) => text.Error(Codes.RepeatedInMatrix, message, token);

    public DiagnosticException NotLinear(string what, Token token) =>
        text.Error(Codes.UnsupportedInMatrix, $"{what} are not supported", token, "BioSC reads linear problems with continuous and integer columns");
}
