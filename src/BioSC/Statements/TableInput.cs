using BioSC.Binding;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Evaluation.State;
using BioSC.Syntax;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Statements;

/// <summary>Reads a <c>table ... IN</c> statement's file as data. A scenario's values and <c>--set</c> still win over it.</summary>
internal sealed class TableInput
{
    private const int RecordNumber = -1;

    private readonly TableInputStatement _statement;
    private readonly CsvTable _table;
    private readonly TupleSet _keys;
    private readonly List<SourceSpan> _keySpans = [];

    private TableInput(TableInputStatement statement, CsvTable table)
    {
        (_statement, _table, _keys) = (statement, table, new TupleSet(statement.Keys.Count));
        var fields = statement.Keys.Select(FindField).ToArray();
        for (var row = 0; row < table.RowCount; row++)
        {
            Symbol[] key = [.. fields.Select(field => SymbolAt(row, field))];
            _keySpans.Add(SpanAt(row, fields[0]));
            if (!_keys.Add(key))
            {
                throw new DiagnosticException(Diagnostic.Error(Codes.DuplicateMember, $"the key {Symbol.Tuple(key)} is in two rows of this table", _keySpans[^1])
                    .WithNote("first here", _keySpans[_keys.IndexOf(key)]));
            }
        }
    }

    public static void Read(TableInputStatement statement, string path, ModelFiles files, Evaluator evaluator, DiagnosticBag diagnostics)
    {
        var source = files.Read(path, statement.Arguments[1].Span);
        var fields = statement.Keys.Concat(statement.Parameters.Select(target => target.Field)).Select(field => field.Text);
        var numberFields = statement.Parameters.Where(target => target.Parameter.ValueKind != ValueKind.Symbolic).Select(target => target.Field.Text);
        var input = new TableInput(statement, CsvTable.Read(source, [.. fields], [.. numberFields]));
        var members = statement.Set is null ? input._keys : input.FillSet(evaluator.StateOf(statement.Set));
        if (statement.Set is not null && members == input._keys)
        {
            CsvFooter.Warn(input._table, [.. statement.Keys.Select(input.FindField).Where(field => field != RecordNumber)], statement.Set.Name, diagnostics);
        }

        foreach (var (parameter, field) in statement.Parameters)
        {
            input.FillParameter(evaluator.StateOf(parameter), input.FindField(field), members);
        }

        evaluator.ForgetProofs();
    }

    private int FindField(Token name) => _table.FindField(name.Text) is var field && (field >= 0 || name.Text == "RECNO")
        ? field
        : throw new DiagnosticException(Diagnostic.Error(Codes.BadTable, $"the table has no field '{name.Text}'", name.Span, Suggestions.DidYouMean(name.Text, _table.Fields))
            .WithNote("its header", _table.HeaderSpan));

    private Symbol SymbolAt(int row, int field) => field == RecordNumber ? new Symbol(row + 1) : _table.SymbolAt(row, field);

    private SourceSpan SpanAt(int row, int field) => _table.SpanAt(row, Math.Max(0, field));

    private TupleSet FillSet(SetState set)
    {
        RequireFresh(set, set.TopLayer == 0);
        if (set.Data is null)
        {
            set.Data = new SetData(0) { Values = [new MemberList(_keys, _keySpans, new Origin(_table.HeaderSpan, 0))] };
            set.Data.Indices.Add([]);
        }

        return set.Data.Values[0].Members;
    }

    private void FillParameter(ParameterState parameter, int field, TupleSet members)
    {
        var overrides = parameter.Data;
        RequireFresh(parameter, overrides?.Values.Any(datum => datum.Origin.Layer == 0) == true);
        var data = new ParameterData(_keys.Dimension) { Default = overrides?.Default };
        for (var row = 0; row < _keys.Count; row++)
        {
            // A scenario that replaced the set has removed the rows of the members it left out.
            if (members == _keys || members.Contains(_keys[row]))
            {
                var origin = new Origin(SpanAt(row, field), 0);
                data.Indices.AddDistinct(_keys[row]);
                data.Values.Add(parameter.IsSymbolic ? new Datum(0, SymbolAt(row, field), origin) : new Datum(field == RecordNumber ? row + 1 : _table.NumberAt(row, field), default, origin));
            }
        }

        for (var entry = 0; entry < overrides?.Values.Count; entry++)
        {
            if (data.Indices.GetOrAdd(overrides.Indices[entry]) is var position && position < data.Values.Count)
            {
                data.Values[position] = overrides.Values[entry];
            }
            else
            {
                data.Values.Add(overrides.Values[entry]);
            }
        }

        parameter.Data = data;
    }

    private void RequireFresh(InputState target, bool hasData)
    {
        if (hasData || target.HasServedDefault)
        {
            var (fault, hint) = hasData ? ("already has data", "give it in one place only") : ("has already been used with its default", "move the table up, before the first use");
            throw new DiagnosticException(Codes.BadTable, $"this table fills '{target.Declaration.Name}', which {fault}", _statement.Span, hint);
        }
    }
}
