using BioSC.Diagnostics;
using BioSC.Formats.Reading;
using BioSC.Solving;

namespace BioSC.Formats.Solutions;

/// <summary>Steps through the lines of a solution file that are not blank, as words.</summary>
internal sealed class SolutionLines
{
    private readonly Token[] _words = new Token[12];
    private int _position;

    public SolutionLines(MatrixText text)
    {
        Text = text;
        Advance();
    }

    public MatrixText Text { get; }

    /// <summary>From its first word on.</summary>
    public Token Line { get; private set; }

    public int Count { get; private set; }

    public bool IsAtEnd => Count == 0;

    /// <summary>A word of this line; past the last, an empty one at the line's end.</summary>
    public Token this[int place] => place >= 0 && place < Count ? _words[place] : new Token(Line.End, 0);

    public void Advance()
    {
        (Count, Line) = (0, new Token(Text.Bytes.Length, 0));
        while (Count == 0 && _position < Text.Bytes.Length)
        {
            var line = Text.NextLine(ref _position);
            Count = Text.Split(line, _words);
            Line = Count == 0 ? Line : new Token(_words[0].Start, line.End - _words[0].Start);
        }
    }

    public bool StartsWith(string words) => Line.Length >= words.Length && Text.Is(Line with { Length = words.Length }, words);

    public bool Is(int place, string word) => Text.Is(this[place], word);

    public bool IsNumber(int place) => Text.TryNumber(this[place], out _);

    public double Number(int place) => Text.TryNumber(this[place], out var number) ? number : throw Expected("a number", place);

    public double? NumberIfAny(int place) => Text.TryNumber(this[place], out var number) ? number : null;

    public (double, Token)? ObjectiveAt(int place) => NumberIfAny(place) is { } value ? (value, this[place]) : null;

    /// <summary>What this line's words say about how the solve ended.</summary>
    public SolveStatus Claim()
    {
        var words = Text.String(Line).ToUpperInvariant();
        bool Has(string word) => words.Contains(word, StringComparison.Ordinal);
        return Has("INFEASIBLE") && Has("UNBOUNDED") ? SolveStatus.Limit
            : Has("INFEASIBLE") || Has("INTEGER EMPTY") ? SolveStatus.Infeasible
            : Has("UNBOUNDED") ? SolveStatus.Unbounded
            : Has("TIME") ? SolveStatus.TimeLimit
            : Has("OPTIMAL") && !Has("NON-OPTIMAL") ? SolveStatus.Optimal
            : SolveStatus.Feasible;
    }

    public DiagnosticException Expected(string what, int place = 0) => Text.Error(
        Codes.MalformedSolution,
        $"expected {what}, but {(IsAtEnd ? "the file ends" : this[place].IsEmpty ? "the line ends" : $"found {Text.Quote(this[place])}")}",
        this[place],
        "BioSC reads the solutions of cbc, glpsol and HiGHS, and lines of 'name value' as SCIP and Gurobi write them");
}
