using System.Runtime.CompilerServices;
using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Data;

internal sealed partial class DataSectionReader
{
    private readonly record struct Target(DataDeclaration Declaration, ParameterData Entries);

    private Target ReadTarget()
    {
        var span = _scanner.Span;
        var parameter = ReadName(isSet: false);
        return _parameterBlocks.TryAdd(parameter.Name, span)
            ? new Target(parameter, _layer.Open(parameter))
            : throw new DiagnosticException(DataErrors.Repeated($"data for '{parameter.Name}'", span, _parameterBlocks[parameter.Name]));
    }

    private void ReadParameter()
    {
        var target = ReadTarget();
        if (ReadDefault() is { } fallback)
        {
            SetDefault(target, fallback);
        }

        var slice = new DataSlice(target.Declaration.Arity);
        while (NextRecord())
        {
            var start = _scanner.Span;
            if (_scanner.IsSymbol)
            {
                ReadEntry(target, slice);
            }
            else if (_scanner.Accept(DataToken.OpenSquare))
            {
                if (slice.Read(_scanner, DataToken.CloseSquare) is var count && count != target.Declaration.Arity)
                {
                    throw new DiagnosticException(DataErrors.WrongIndexCount(target.Declaration, count, start.Through(_scanner.Span)));
                }

                _scanner.Next();
            }
            else
            {
                if (_scanner.Token != DataToken.Colon)
                {
                    _scanner.Expect(DataToken.OpenRound, "a value or ';'");
                    ReadTransposeMark(slice);
                }

                ReadTable(target, slice);
            }
        }
    }

    // The default comes before the names in a tabbing block, so it is read both ways until its parameters are known.
    private (Symbol Symbol, double? Number, SourceSpan Span)? ReadDefault()
    {
        if (!_scanner.Accept("default"))
        {
            return null;
        }

        if (!_scanner.IsSymbol)
        {
            throw _scanner.Unexpected("a default value");
        }

        var fallback = (_scanner.Symbol, TryNumber(out var number) ? number : (double?)null, _scanner.Span);
        _scanner.Next();
        return fallback;
    }

    private void SetDefault(Target target, (Symbol Symbol, double? Number, SourceSpan Span) fallback)
    {
        var parameter = target.Declaration;
        if (parameter.HasDefault)
        {
            _layer.Diagnostics.Add(Diagnostic
                .Error(Codes.RepeatedDefault, $"'{parameter.Name}' already has a default in the model", fallback.Span, "keep one of the two")
                .WithNote("declared here", parameter.Span));
        }
        else if (parameter.Kind == DataKind.SymbolicParameter)
        {
            target.Entries.Default = new Datum(0, fallback.Symbol, _layer.At(fallback.Span));
        }
        else if (fallback.Number is { } number)
        {
            target.Entries.Default = new Datum(number, default, _layer.At(fallback.Span));
        }
        else
        {
            _layer.Diagnostics.Add(DataErrors.NotNumber($"the default of '{parameter.Name}'", fallback.Symbol.Text, fallback.Span));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadEntry(Target target, DataSlice slice)
    {
        var start = _scanner.Span;
        for (var star = 0; star < slice.FreeCount; star++)
        {
            slice.SetFree(star, _scanner.Symbol);
            _scanner.Next();
            _scanner.Accept(DataToken.Comma);
            RequireItem(target.Declaration, start, star + 1, slice.FreeCount + 1);
        }

        ReadValue(target, slice.Tuple);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadTable(Target target, DataSlice slice)
    {
        var columns = ReadColumns(target.Declaration, slice);
        while (_scanner.IsSymbol)
        {
            var (row, start) = (_scanner.Symbol, _scanner.Span);
            _scanner.Next();
            for (var column = 0; column < columns.Count; column++)
            {
                RequireItem(target.Declaration, start, column + 1, columns.Count + 1);
                if (!_scanner.Accept("."))
                {
                    slice.SetCell(row, columns[column]);
                    ReadValue(target, slice.Tuple);
                }
            }
        }
    }

    private void ReadTabbing()
    {
        var fallback = ReadDefault();
        _scanner.Expect(DataToken.Colon, "':'");
        var setSpan = _scanner.Span;
        var set = _scanner.IsSymbol && _scanner.Peek() == DataToken.Colon ? ReadName(isSet: true) : null;
        if (set is not null)
        {
            _scanner.Next();
        }

        if (set?.Arity > 0)
        {
            throw new DiagnosticException(DataErrors.WrongIndexCount(set, 0, setSpan));
        }

        var targets = ReadTabbingTargets(set);
        if (fallback is not null)
        {
            targets.ForEach(target => SetDefault(target, fallback.Value));
        }

        var list = set is null ? null : _layer.NewMembers(set, setSpan);
        var index = new Symbol[targets[0].Declaration.Arity];
        _scanner.Accept(DataToken.Comma);
        while (_scanner.IsSymbol)
        {
            ReadTabbingRow(targets, index, set, list);
        }

        _scanner.Expect(DataToken.Semicolon, "an index or ';'");
        if (set is not null)
        {
            _layer.SetMembers(set, [], list!);
        }
    }

    private List<Target> ReadTabbingTargets(DataDeclaration? set)
    {
        List<Target> targets = [];
        _scanner.Accept(DataToken.Comma);
        do
        {
            var span = _scanner.Span;
            targets.Add(ReadTarget());
            var parameter = targets[^1].Declaration;
            var arity = set?.Dimension ?? Math.Max(1, targets[0].Declaration.Arity);
            if (parameter.Arity != arity)
            {
                throw new DiagnosticException(DataErrors.WrongIndexCount(parameter, arity, span));
            }

            _scanner.Accept(DataToken.Comma);
        }
        while (!_scanner.Accept(DataToken.Assign));

        return targets;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadTabbingRow(List<Target> targets, Symbol[] index, DataDeclaration? set, MemberList? list)
    {
        var start = _scanner.Span;
        var width = index.Length + targets.Count;
        for (var item = 0; item < width; item++)
        {
            RequireItem(targets[0].Declaration, start, item, width);
            if (item < index.Length)
            {
                index[item] = _scanner.Symbol;
                if (set is not null && item == index.Length - 1)
                {
                    _layer.AddMember(set, list!, index, start.Through(_scanner.Span));
                }

                _scanner.Next();
            }
            else if (!_scanner.Accept("."))
            {
                ReadValue(targets[item - index.Length], index);
            }

            _scanner.Accept(DataToken.Comma);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadValue(Target target, ReadOnlySpan<Symbol> index)
    {
        var isSymbolic = target.Declaration.Kind == DataKind.SymbolicParameter;
        var number = 0.0;
        if (!isSymbolic && !TryNumber(out number))
        {
            throw NotNumber(Symbol.Subscripted(target.Declaration.Name, index));
        }

        _layer.SetValue(target.Declaration, target.Entries, index, new Datum(number, isSymbolic ? _scanner.Symbol : default, _layer.At(_scanner.Span)));
        _scanner.Next();
    }

    private bool TryNumber(out double number)
    {
        number = _scanner.Number;
        return _scanner.Token == DataToken.Number || (_scanner.Token == DataToken.Word && DataText.TryNumber(_scanner.Text, out number));
    }

    private DiagnosticException NotNumber(string what)
    {
        var hint = _scanner.Token == DataToken.Quoted && DataText.TryNumber(_scanner.Text, out _) ? "remove the quotes"
            : _scanner.Is(".") ? "'.' skips a value only in a table; leave this entry out"
            : null;
        return new DiagnosticException(DataErrors.NotNumber(what, _scanner.Text.ToString(), _scanner.Span, hint));
    }
}
