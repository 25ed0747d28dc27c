using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Data;

/// <summary>Reads MathProg data sections into one layer. A faulty block is reported, and reading goes on after its semicolon.</summary>
internal sealed partial class DataSectionReader
{
    private readonly DataLayer _layer;
    private readonly DataScanner _scanner;
    private readonly Dictionary<string, SourceSpan> _parameterBlocks;

    private DataSectionReader(DataLayer layer, SourceSpan section, Dictionary<string, SourceSpan> parameterBlocks) =>
        (_layer, _scanner, _parameterBlocks) = (layer, new DataScanner(section.Source!, section.Start), parameterBlocks);

    /// <summary>Each section runs from its start to <c>end</c> or the end of its text. Together they give each name once.</summary>
    public static void Read(IEnumerable<SourceSpan> sections, DataLayer layer)
    {
        Dictionary<string, SourceSpan> parameterBlocks = [];
        foreach (var section in sections)
        {
            new DataSectionReader(layer, section, parameterBlocks).ReadSection();
        }
    }

    private void ReadSection()
    {
        _scanner.Next();
        if (_scanner.Is("data") && _scanner.Peek() == DataToken.Semicolon)
        {
            _scanner.Next();
            _scanner.Next();
        }

        while (_scanner.Token != DataToken.End && !_scanner.Is("end") && !_layer.Diagnostics.IsFull)
        {
            var start = _scanner.Span;
            try
            {
                ReadBlock();
            }
            catch (DiagnosticException error)
            {
                _layer.Diagnostics.Add(NoteMissingSemicolon(error.Diagnostic, start.Through(_scanner.Span)));
                SkipBlock();
            }
        }
    }

    private void ReadBlock()
    {
        if (_scanner.Accept("set"))
        {
            ReadSet();
        }
        else if (!_scanner.Accept("param"))
        {
            throw _scanner.Unexpected("'set', 'param' or 'end'");
        }
        else if (_scanner.Token == DataToken.Colon || _scanner.Is("default"))
        {
            ReadTabbing();
        }
        else
        {
            ReadParameter();
        }
    }

    private void SkipBlock()
    {
        while (_scanner.Token != DataToken.End && !_scanner.Accept(DataToken.Semicolon))
        {
            if (_scanner.Token == DataToken.Invalid && _scanner.Text is "/*")
            {
                _scanner.SkipRest();
            }

            _scanner.Next();
        }
    }

    // 'set' and 'param' are fine as members, so a block that lacks its semicolon swallows the next and fails far away.
    private static Diagnostic NoteMissingSemicolon(Diagnostic diagnostic, SourceSpan block)
    {
        var source = block.Source!;
        for (var line = block.Line + 1; line <= source.LineAt(block.End); line++)
        {
            var text = source.Line(line).TrimStart();
            if (text.StartsWith("param ") || text.StartsWith("param:") || text.StartsWith("set ") || text.StartsWith("end;"))
            {
                var start = source.LineStart(line) + source.Line(line).Length - text.Length;
                return diagnostic.WithNote("is a ';' missing before this?", source.Span(start, text.IndexOfAny(" :;")));
            }
        }

        return diagnostic;
    }

    private DataDeclaration ReadName(bool isSet)
    {
        if (!_scanner.IsSymbol)
        {
            throw _scanner.Unexpected(isSet ? "the name of a set" : "the name of a parameter");
        }

        var declaration = _layer.Find(_scanner.Text.ToString(), _scanner.Span);
        if (declaration.Kind == DataKind.Set != isSet)
        {
            var message = $"'{declaration.Name}' is a {(isSet ? "parameter, not a set" : "set, not a parameter")}";
            throw new DiagnosticException(DataErrors.Shape(declaration, message, _scanner.Span));
        }

        _scanner.Next();
        return declaration;
    }

    private void ReadSet()
    {
        var span = _scanner.Span;
        var set = ReadName(isSet: true);
        var index = new DataSlice(set.Arity);
        var count = _scanner.Accept(DataToken.OpenSquare) ? index.Read(_scanner, DataToken.CloseSquare) : 0;
        span = count > 0 ? span.Through(_scanner.Span) : span;
        if (count != set.Arity || index.FreeCount > 0)
        {
            throw new DiagnosticException(DataErrors.WrongIndexCount(set, count == set.Arity ? count - index.FreeCount : count, span));
        }

        if (count > 0)
        {
            _scanner.Next();
        }

        var list = _layer.NewMembers(set, span);
        var slice = new DataSlice(set.Dimension);
        while (NextRecord())
        {
            if (_scanner.IsSymbol)
            {
                ReadMember(set, list, slice);
            }
            else if (_scanner.Token == DataToken.Colon)
            {
                ReadMatrix(set, list, slice);
            }
            else
            {
                ReadSetSlice(set, list, slice);
            }
        }

        _layer.SetMembers(set, index.Tuple, list);
    }

    /// <summary>Passes the optional marks between records, and says whether one follows.</summary>
    private bool NextRecord()
    {
        do
        {
            _scanner.Accept(DataToken.Comma);
        }
        while (_scanner.Accept(DataToken.Assign));

        return !_scanner.Accept(DataToken.Semicolon);
    }

    private void ReadSetSlice(DataDeclaration set, MemberList list, DataSlice slice)
    {
        var start = _scanner.Span;
        _scanner.Expect(DataToken.OpenRound, "a member or ';'");
        if (_scanner.Is("tr"))
        {
            ReadTransposeMark(slice);
            ReadMatrix(set, list, slice);
            return;
        }

        var count = slice.Read(_scanner, DataToken.CloseRound);
        var span = start.Through(_scanner.Span);
        if (count != set.Dimension)
        {
            throw new DiagnosticException(
                DataErrors.Shape(set, $"each member of '{set.Name}' has {Numbers.Count(set.Dimension, "part")}, but this has {count}", span));
        }

        _scanner.Next();
        if (slice.FreeCount == 0)
        {
            _layer.AddMember(set, list, slice.Tuple, span);
        }
    }

    private void ReadMember(DataDeclaration set, MemberList list, DataSlice slice)
    {
        var start = _scanner.Span;
        if (slice.FreeCount == 0)
        {
            throw _scanner.Unexpected("another member in brackets, or ';'");
        }

        for (var star = 0; star < slice.FreeCount; star++)
        {
            if (star > 0)
            {
                _scanner.Next();
                _scanner.Accept(DataToken.Comma);
            }

            RequireItem(set, start, star, slice.FreeCount);
            slice.SetFree(star, _scanner.Symbol);
        }

        _layer.AddMember(set, list, slice.Tuple, start.Through(_scanner.Span));
        _scanner.Next();
    }

    private void ReadMatrix(DataDeclaration set, MemberList list, DataSlice slice)
    {
        var columns = ReadColumns(set, slice);
        while (_scanner.IsSymbol)
        {
            var (row, start) = (_scanner.Symbol, _scanner.Span);
            _scanner.Next();
            for (var column = 0; column < columns.Count; column++)
            {
                RequireItem(set, start, column + 1, columns.Count + 1);
                if (_scanner.Is("+"))
                {
                    slice.SetCell(row, columns[column]);
                    _layer.AddMember(set, list, slice.Tuple, _scanner.Span);
                }
                else if (!_scanner.Is("-"))
                {
                    throw _scanner.Unexpected("'+' or '-'");
                }

                _scanner.Next();
            }
        }
    }

    private void ReadTransposeMark(DataSlice slice)
    {
        if (!_scanner.Accept("tr"))
        {
            throw _scanner.Unexpected("'tr' (a parameter's slice takes square brackets)");
        }

        _scanner.Expect(DataToken.CloseRound, "')' after '(tr'");
        slice.IsTransposed = true;
    }

    private List<Symbol> ReadColumns(DataDeclaration declaration, DataSlice slice)
    {
        if (slice.FreeCount != 2)
        {
            var message = $"a table fills 2 places, but '{declaration.Name}' has {slice.FreeCount} to fill here";
            var hint = slice.FreeCount > 2 ? "fix the others with a slice that has two stars, before the table" : null;
            throw new DiagnosticException(DataErrors.Shape(declaration, message, _scanner.Span, hint));
        }

        _scanner.Accept(DataToken.Colon);
        List<Symbol> columns = [];
        for (; _scanner.IsSymbol; _scanner.Next())
        {
            columns.Add(_scanner.Symbol);
        }

        _scanner.Expect(DataToken.Assign, "a column or ':='");
        return columns;
    }

    private void RequireItem(DataDeclaration declaration, SourceSpan first, int found, int needed)
    {
        if (!_scanner.IsSymbol)
        {
            throw MissingItem(declaration, first, found, needed);
        }
    }

    private DiagnosticException MissingItem(DataDeclaration declaration, SourceSpan first, int found, int needed) =>
        _scanner.Token is DataToken.Invalid or DataToken.End
            ? _scanner.Unexpected("more data or ';'")
            : new(Diagnostic.Error(
                    Codes.DataShape,
                    $"each record of '{declaration.Name}' needs {needed} items, but this one has {found}",
                    first,
                    "an item may be missing or extra here or on an earlier line")
                .WithNote("the record ends here", _scanner.Span));
}
