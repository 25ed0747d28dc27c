using System.Runtime.InteropServices;
using BioSC.Diagnostics;

namespace BioSC.Formats.Reading;

/// <summary>Reads CPLEX's LP format, in the dialects that solvers and modelling tools write.</summary>
internal sealed class LpReader
{
    private readonly MatrixText _text;
    private readonly MatrixDraft _draft;
    private readonly LpScanner _scanner;
    private readonly List<(int Column, double Value)> _terms = [];

    // Where each column last stood in the terms, to merge repeats.
    private readonly List<int> _places = [];
    private readonly List<(int Column, Token At)> _binaries = [];

    private LpReader(MatrixText text)
    {
        (_text, _draft) = (text, new MatrixDraft(text));
        _scanner = new LpScanner(_draft);
    }

    private LpToken Current => _scanner.Current;

    private bool IsAtSection => Current.Kind == LpKind.End || LpSections.At(_scanner, _draft) is not null;

    public static MatrixDraft Read(MatrixText text)
    {
        var reader = new LpReader(text);
        try
        {
            reader.ReadSections();
        }
        catch (DiagnosticException error)
        {
            reader._draft.Diagnostics.Add(error.Diagnostic);
        }

        return reader._draft;
    }

    private void ReadSections()
    {
        if (LpSections.At(_scanner, _draft) is not (LpSection.Minimize or LpSection.Maximize, _))
        {
            throw Expected("Minimize or Maximize", "BioSC reads CPLEX's LP format, not lp_solve's");
        }

        for (var isFirst = true; !_draft.Diagnostics.IsFull; isFirst = false)
        {
            var heading = Current.Text;
            var (section, length) = LpSections.At(_scanner, _draft) ?? throw _draft.Malformed("the file ends without End", heading, "it may have been cut short");
            for (var taken = 0; taken < length; taken++)
            {
                heading = heading with { Length = _scanner.Take().Text.End - heading.Start };
            }

            if (section == LpSection.End)
            {
                ApplyBinaries();
                return;
            }

            if (section is LpSection.Minimize or LpSection.Maximize)
            {
                _draft.Maximize = isFirst ? section == LpSection.Maximize : throw _draft.Repeated("there is already an objective", heading);
            }

            while (!IsAtSection && !_draft.Diagnostics.IsFull)
            {
                ReadStatement(section is LpSection.Unsupported or LpSection.Semicontinuous ? throw _draft.NotLinear($"{_text.Quote(heading)} sections", heading) : section);
            }
        }
    }

    private void ReadStatement(LpSection section)
    {
        var start = Current;
        try
        {
            switch (section)
            {
                case LpSection.Rows:
                    ReadRow();
                    break;
                case LpSection.Bounds:
                    ReadBound();
                    break;
                case LpSection.Generals or LpSection.Binaries:
                    var column = ReadColumn();
                    _draft.Columns[column].IsInteger = true;
                    _binaries.AddRange(section == LpSection.Binaries ? [(column, start.Text)] : []);
                    break;
                default:
                    ReadObjective();
                    break;
            }
        }
        catch (DiagnosticException error)
        {
            _draft.Diagnostics.Add(error.Diagnostic);
            while (!IsAtSection && (Current == start || !(section == LpSection.Rows ? Current.Kind == LpKind.Label : section > LpSection.Rows && Current.StartsLine)))
            {
                _scanner.Take();
            }
        }
    }

    private void ReadObjective()
    {
        _draft.ObjectiveName = Current.Kind == LpKind.Label ? _scanner.Take().Text : default;
        _draft.Constant = ReadSum();
        _terms.ForEach(term => _draft.Columns[term.Column].Cost = term.Value);
        if (!IsAtSection)
        {
            throw Expected("+, - or Subject To");
        }
    }

    private void ReadRow()
    {
        var row = _draft.AddRow(Current.Kind == LpKind.Label ? _scanner.Take().Text : default);
        var constant = ReadSum(mayBeInfinite: true);
        var relation = ReadRelation();
        if (_terms.Count == 0 && !IsRightSideNext())
        {
            // The row starts with its bound, as in 2 <= x + y <= 10.
            var bound = constant;
            constant = ReadSum();
            Limit(ref _draft.Rows[row], Reversed(relation), bound - constant);
            if (Current.IsRelation)
            {
                relation = Current.Kind == relation && relation != LpKind.Equal ? ReadRelation() : throw Expected("a relation that points the same way as the first");
                Limit(ref _draft.Rows[row], relation, ReadValue() - constant);
            }
        }
        else
        {
            Limit(ref _draft.Rows[row], relation, double.IsFinite(constant) ? ReadValue() - constant : throw Expected("a variable"));
        }

        if (!Current.StartsLine && Current.Kind != LpKind.Label)
        {
            throw Expected("the end of the row", "variables go on the left, and one number on the right");
        }

        foreach (var (column, value) in _terms)
        {
            if (value != 0)
            {
                _draft.Entries.Add((row, column, value));
            }
        }
    }

    // After a relation with no variable before it: is a lone number all that is left of the line?
    private bool IsRightSideNext()
    {
        var position = Current.Text.Start;
        var line = _text.NextLine(ref position);
        var rest = _text[line];
        var length = rest.IndexOf((byte)'\\') is >= 0 and var comment ? comment : rest.Length;
        var number = Current.IsSign ? _scanner.Next.Text : Current.Text;
        return _text.TryBound(number, out _) && number.End >= line.Start + rest[..length].TrimEnd(" \t"u8).Length;
    }

    private void ReadBound()
    {
        if (Current.Kind == LpKind.Name && (_draft.FindColumn(Current.Text) >= 0 || !_text.TryBound(Current.Text, out _)))
        {
            var column = ReadColumn();
            if (Current.Kind == LpKind.Name && _text.Is(Current.Text, "free"))
            {
                // cbc writes a column with only an upper bound as that bound and then as free.
                var word = _scanner.Take().Text;
                _draft.Columns[column].Lower = double.NegativeInfinity;
                if (double.IsFinite(_draft.Columns[column].Upper))
                {
                    _draft.Disagreement("a column declared free after its upper bound is read as keeping that bound", word, "write -inf <= x <= u");
                }

                return;
            }

            Limit(ref _draft.Columns[column], ReadRelation(), ReadValue());
            return;
        }

        var (value, relation, bounded) = (ReadValue(), ReadRelation(), ReadColumn());
        Limit(ref _draft.Columns[bounded], Reversed(relation), value);
        if (Current.IsRelation)
        {
            relation = Current.Kind == relation && relation != LpKind.Equal ? ReadRelation() : throw Expected("a relation that points the same way as the first");
            Limit(ref _draft.Columns[bounded], relation, ReadValue());
        }
    }

    /// <summary>Reads terms, maybe none, and returns the sum of those that are constants.</summary>
    private double ReadSum(bool mayBeInfinite = false)
    {
        _terms.Clear();
        var constant = 0.0;
        for (var isFirst = true; Current.IsSign || (isFirst && Current.Kind is LpKind.Name or LpKind.Number && !IsAtSection); isFirst = false)
        {
            var value = ReadSign();
            var start = Current.Text;
            if (isFirst && mayBeInfinite && _scanner.Next.IsRelation && _text.TryBound(start, out var bound) && double.IsInfinity(bound) && _draft.FindColumn(start) < 0)
            {
                _scanner.Take();
                return value * bound;
            }

            var hasFactor = Current.Kind == LpKind.Number;
            if (hasFactor)
            {
                value *= _text.TryNumber(start, out var factor) ? factor : throw Expected("a number");
                _scanner.Take();
            }

            var sum = hasFactor && (Current.Kind != LpKind.Name || IsAtSection) ? constant += value : AddTerm(ReadColumn(), value);
            if (!double.IsFinite(sum))
            {
                throw _draft.Malformed("the terms add up to more than a number can hold", start);
            }
        }

        return constant;
    }

    private double AddTerm(int column, double value)
    {
        while (_places.Count <= column)
        {
            _places.Add(0);
        }

        if (_places[column] >= _terms.Count || _terms[_places[column]].Column != column)
        {
            _places[column] = _terms.Count;
            _terms.Add((column, 0));
        }

        return CollectionsMarshal.AsSpan(_terms)[_places[column]].Value += value;
    }

    private int ReadColumn() => Current.Kind == LpKind.Name ? _draft.Column(_scanner.Take().Text) : throw Expected("a variable");

    private LpKind ReadRelation() => Current.IsRelation ? _scanner.Take().Kind : throw Expected("<=, >= or =");

    private double ReadSign()
    {
        var sign = 1.0;
        while (Current.IsSign)
        {
            sign *= _scanner.Take().Kind == LpKind.Minus ? -1 : 1;
        }

        return sign;
    }

    private double ReadValue()
    {
        var sign = ReadSign();
        var value = Current.Kind != LpKind.Label && _text.TryBound(Current.Text, out var bound) ? sign * bound : throw Expected("a number");
        _scanner.Take();
        return value;
    }

    private void ApplyBinaries()
    {
        foreach (var (number, name) in _binaries)
        {
            ref var column = ref _draft.Columns[number];
            if (column.Lower < 0 || (column.HasUpper && column.Upper > 1))
            {
                _draft.Disagreement("a binary column with wider bounds is read as lying between 0 and 1", name, "list it under Generals to keep its bounds");
            }

            (column.Lower, column.Upper) = (Math.Max(0, column.Lower), Math.Min(1, column.Upper));
        }
    }

    private static LpKind Reversed(LpKind relation) => relation switch { LpKind.AtMost => LpKind.AtLeast, LpKind.AtLeast => LpKind.AtMost, _ => relation };

    private static void Limit(ref DraftLine line, LpKind relation, double value)
    {
        line.Lower = relation == LpKind.AtMost ? line.Lower : value;
        (line.Upper, line.HasUpper) = relation == LpKind.AtLeast ? (line.Upper, line.HasUpper) : (value, true);
    }

    private DiagnosticException Expected(string what, string? hint = null) => _text[Current.Text] switch
    {
        [(byte)'[' or (byte)'^'] => _draft.NotLinear("quadratic terms", Current.Text),
        [(byte)'-', (byte)'>'] => _draft.NotLinear("indicator constraints", Current.Text),
        _ => _draft.Malformed($"expected {what}, but {(Current.Kind == LpKind.End ? "the file ends" : $"found {_text.Quote(Current.Text)}")}", Current.Text, hint),
    };
}
