using System.Runtime.InteropServices;
using BioSC.Diagnostics;

namespace BioSC.Formats.Reading;

/// <summary>Reads MPS, free or fixed.</summary>
internal sealed class MpsReader(MatrixText text, bool isFixed)
{
    private const int Objective = -1;

    private readonly MatrixDraft _draft = new(text);

    // A right side or range that is not given is NaN, which no file can say.
    private readonly List<(char Type, int LastColumn, double RightSide, double Range)> _rows = [];
    private readonly Dictionary<MpsSection, Token> _sets = [];
    private readonly MpsObjective _objective = new();
    private MpsSection _section;
    private Token _chosenObjective;
    private int _column = -1;
    private int _lastCostColumn = -1;
    private bool _isInteger;

    /// <summary>Takes the file as free MPS unless it only makes sense as fixed. If neither does, the one that got further speaks.</summary>
    public static MatrixDraft Read(MatrixText text)
    {
        var free = new MpsReader(text, isFixed: false).Read();
        if (!free.Diagnostics.HasErrors)
        {
            return free;
        }

        var columnar = new MpsReader(text, isFixed: true).Read();
        return FirstErrorLine(columnar) > FirstErrorLine(free) ? columnar : free;

        static int FirstErrorLine(MatrixDraft draft) => draft.Diagnostics.Items.FirstOrDefault(item => item.Severity == Severity.Error)?.Span.Line ?? int.MaxValue;
    }

    private MatrixDraft Read()
    {
        Span<Token> words = stackalloc Token[8];
        for (var position = 0; position < text.Bytes.Length && _section != MpsSection.End && !_draft.Diagnostics.IsFull;)
        {
            var line = text.NextLine(ref position);
            try
            {
                if (text[line].StartsWith((byte)'*'))
                {
                    _draft.Comment(new Token(line.Start + 1, line.Length - 1));
                    _objective.Comment(_draft, line);
                }
                else if (text.Split(line, words) is > 0 and var count && !TryHeader(line, words[..count]))
                {
                    ReadData(line, words[..count]);
                }
            }
            catch (DiagnosticException error)
            {
                _draft.Diagnostics.Add(error.Diagnostic);
            }
        }

        if (_section != MpsSection.End && !_draft.Diagnostics.HasErrors)
        {
            _draft.Diagnostics.Add(_draft.Malformed("the file ends without ENDATA", new Token(text.Bytes.Length, 0), "it may have been cut short").Diagnostic);
        }

        Finish();
        return _draft;
    }

    private bool TryHeader(Token line, ReadOnlySpan<Token> words)
    {
        if (words.Length > 1 && words[0].Start > line.Start)
        {
            return false;
        }

        // Free MPS need not indent its data, and a column may be called NAME.
        var word = text.String(words[0]).ToUpperInvariant();
        var isEarly = _section < MpsSection.Rows;
        MpsSection? section = word switch
        {
            "NAME" when isEarly => MpsSection.None,
            "OBJSENSE" or "OBJSENS" when words.Length <= 2 => MpsSection.Sense,
            "OBJNAME" when isEarly => MpsSection.ObjectiveName,
            "ROWS" or "LAZYCONS" when words.Length == 1 => MpsSection.Rows,
            "COLUMNS" when words.Length == 1 => MpsSection.Columns,
            "RHS" when words.Length == 1 => MpsSection.RightSides,
            "RANGES" when words.Length == 1 => MpsSection.Ranges,
            "BOUNDS" when words.Length == 1 => MpsSection.Bounds,
            "ENDATA" when words.Length == 1 => MpsSection.End,
            "SOS" or "SETS" or "QUADOBJ" or "QMATRIX" or "QSECTION" or "QCMATRIX" or "CSECTION" or "INDICATORS" or "GENCONS" or "PWLOBJ" or "USERCUTS"
                when words.Length <= 2 => MpsSection.Unsupported,
            _ => null,
        };
        if (section is null)
        {
            return false;
        }

        _section = section.Value;
        if (_section == MpsSection.Unsupported)
        {
            throw _draft.NotLinear($"{word} sections", words[0]);
        }

        if (words.Length > 1 && _section == MpsSection.None)
        {
            _draft.Name = text.String(words[1]);
        }
        else if (words.Length > 1)
        {
            ReadData(line, words[1..]);
        }

        return true;
    }

    private void ReadData(Token line, ReadOnlySpan<Token> words)
    {
        switch (_section)
        {
            case MpsSection.None:
                _section = MpsSection.Unsupported;
                throw _draft.Malformed($"expected a section such as NAME or ROWS, but found {text.Quote(words[0])}", words[0]);
            case MpsSection.Sense:
                _objective.ReadSense(_draft, words[0]);
                break;
            case MpsSection.ObjectiveName:
                _chosenObjective = words[0];
                break;
            case MpsSection.Columns when words.Length == 3 && text[words[1]].SequenceEqual("'MARKER'"u8):
                _isInteger = text.Is(words[2], "'INTORG'") || (text.Is(words[2], "'INTEND'") ? false : throw _draft.NotLinear($"{text.String(words[2])} markers", words[2]));
                break;
            case not MpsSection.Unsupported when words.Length == 1:
                _section = words[0].Start == line.Start ? MpsSection.Unsupported : _section;
                throw _draft.Malformed($"{text.Quote(words[0])} is neither a section nor a whole line", words[0]);
            case not MpsSection.Unsupported:
                ReadFields(isFixed ? MpsFields.FromColumns(_draft, _section, line) : MpsFields.FromWords(_draft, _section, words));
                break;
        }
    }

    private void ReadFields(MpsFields fields)
    {
        if (_section == MpsSection.Rows)
        {
            ReadRow(fields[0], Required(fields[1], "a row's name"));
            return;
        }

        if (_section == MpsSection.Columns)
        {
            StartColumn(fields[1]);
        }
        else if (!IsFirstSet(fields[1]))
        {
            return;
        }

        if (_section == MpsSection.Bounds)
        {
            MpsBounds.Read(_draft, fields[0], Required(fields[2], "a column's name"), fields[3]);
            return;
        }

        ReadPair(fields[2], fields[3]);
        if (!fields[4].IsEmpty || !fields[5].IsEmpty)
        {
            ReadPair(fields[4], fields[5]);
        }
    }

    private void ReadRow(Token type, Token name)
    {
        var letter = type.Length == 1 ? char.ToUpperInvariant((char)text[type][0]) : '?';
        var isObjective = letter == 'N' && _draft.ObjectiveName.IsEmpty && (_chosenObjective.IsEmpty || text[name].SequenceEqual(text[_chosenObjective]));
        if (text[name].SequenceEqual(text[_draft.ObjectiveName]) || (isObjective && _draft.FindRow(name) >= 0))
        {
            throw _draft.Repeated($"there is already a row {text.Quote(name)}", name);
        }

        if (isObjective)
        {
            _draft.ObjectiveName = name;
            return;
        }

        _draft.AddRow(name);
        _rows.Add((letter, -1, double.NaN, double.NaN));
        if (letter is not ('N' or 'E' or 'L' or 'G'))
        {
            throw _draft.Malformed($"expected the row type N, E, L or G, but found {text.Quote(type)}", type);
        }
    }

    private void StartColumn(Token name)
    {
        if (_column >= 0 && (name.IsEmpty || text[name].SequenceEqual(text[_draft.Columns[_column].Name])))
        {
            return;
        }

        var count = _draft.Columns.Length;
        _column = _draft.Column(Required(name, "a column's name"));
        _draft.Columns[_column].IsInteger = _isInteger;
        if (_column < count)
        {
            throw _draft.Repeated($"column {text.Quote(name)} was given earlier, and a column's lines must stand together", name);
        }
    }

    private bool IsFirstSet(Token name)
    {
        if (name.IsEmpty || _sets.TryAdd(_section, name) || text[name].SequenceEqual(text[_sets[_section]]))
        {
            return true;
        }

        _draft.Disagreement($"only the first set of a section, {text.Quote(_sets[_section])}, is read", name, "give every line of the section the same set name");
        return false;
    }

    private void ReadPair(Token name, Token number)
    {
        var row = text[Required(name, "a row's name")].SequenceEqual(text[_draft.ObjectiveName]) ? Objective
            : _draft.FindRow(name) is >= 0 and var found ? found
            : throw text.Error(Codes.UnknownMatrixName, $"there is no row {text.Quote(name)} in ROWS", name);
        Required(number, "a number");
        if (!(_section == MpsSection.Columns || row == Objective ? text.TryNumber(number, out var value) : text.TryBound(number, out value)))
        {
            throw _draft.Malformed($"expected a number, but found {text.Quote(number)}", number);
        }

        if (!(row == Objective ? TrySetObjective(value, number) : TrySet(row, value)))
        {
            throw _draft.Repeated($"row {text.Quote(name)} already has a value here", name);
        }
    }

    private bool TrySetObjective(double value, Token number)
    {
        var isNew = true;
        if (_section == MpsSection.Columns)
        {
            (isNew, _lastCostColumn, _draft.Columns[_column].Cost) = (_lastCostColumn != _column, _column, value);
        }
        else if (_section == MpsSection.RightSides && value != 0)
        {
            isNew = _objective.TrySetRightSide(_draft, value, number);
        }

        return isNew;
    }

    private bool TrySet(int row, double value)
    {
        ref var state = ref CollectionsMarshal.AsSpan(_rows)[row];
        bool isNew;
        if (_section == MpsSection.RightSides)
        {
            (isNew, state.RightSide) = (double.IsNaN(state.RightSide), value);
        }
        else if (_section == MpsSection.Ranges)
        {
            (isNew, state.Range) = (double.IsNaN(state.Range), value);
        }
        else
        {
            (isNew, state.LastColumn) = (state.LastColumn != _column, _column);
            if (value != 0)
            {
                _draft.Entries.Add((row, _column, value));
            }
        }

        return isNew;
    }

    private Token Required(Token field, string what) => field.IsEmpty ? throw _draft.Malformed($"expected {what}", field) : field;

    private void Finish()
    {
        if (!_chosenObjective.IsEmpty && _draft.ObjectiveName.IsEmpty)
        {
            _draft.Diagnostics.Error(Codes.UnknownMatrixName, $"there is no N row {text.Quote(_chosenObjective)} in ROWS", text.Span(_chosenObjective));
        }

        for (var row = 0; row < _rows.Count; row++)
        {
            var (type, side, range) = (_rows[row].Type, double.IsNaN(_rows[row].RightSide) ? 0 : _rows[row].RightSide, _rows[row].Range);
            var width = double.IsNaN(range) ? (type == 'E' ? 0 : double.PositiveInfinity) : Math.Abs(range);
            if (type != 'N')
            {
                (_draft.Rows[row].Lower, _draft.Rows[row].Upper) = type == 'L' || (type == 'E' && range < 0)
                    ? (double.IsFinite(width) ? side - width : -width, side)
                    : (side, double.IsFinite(width) ? side + width : width);
            }
        }

        _objective.Finish(_draft);
        MpsBounds.ApplyDefaults(_draft);
    }
}
