using System.Text;
using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Evaluation.Nodes;
using BioSC.Evaluation.Planning;
using BioSC.Files;
using BioSC.Generation;
using BioSC.Printing;
using BioSC.Values;

namespace BioSC.Statements;

/// <summary>Runs <c>check</c>, <c>display</c>, <c>printf</c>, <c>for</c> and <c>table</c>.</summary>
internal sealed class StatementRunner(Evaluator evaluator, IFileSystem fileSystem, GenerationOptions options, DiagnosticBag diagnostics)
{
    private readonly ModelFiles _files = new(fileSystem, options);

    public void Run(Statement statement)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        evaluator.InFrame(isSpeculative: false, Plan(statement, new Planner(evaluator, [])));
    }

    public void SaveFiles() => _files.Save();

    private static Action<Frame> ForEach(Domain domain, Planner planner, Action<Frame> body)
    {
        var loop = planner.Loop(domain, ActionStep.Each(body), LoopUse.Visits);
        return frame => loop.Run(frame);
    }

    private static Action<Frame> InTurn(Action<Frame>[] actions) => frame =>
    {
        foreach (var action in actions)
        {
            action(frame);
        }
    };

    private Action<Frame> Plan(Statement statement, Planner planner)
    {
        var inside = planner.Inside(statement.Domain);
        return statement switch
        {
            CheckStatement check => ForEach(check.Domain, planner, Check(check, inside.Value(check.Condition))),
            ForStatement loop => ForEach(loop.Domain, planner, InTurn([.. loop.Body.Select(inner => Plan(inner, inside))])),
            PrintfStatement printf => Printf(printf, planner),
            DisplayStatement display => InTurn(
            [
                _ => _files.Output.Write($"Display statement at line {display.Span.Line}\n"),
                ForEach(display.Domain, planner, InTurn([.. display.Items.Select(item => new Display(evaluator, _files.Output).Plan(item, inside))])),
            ]),
            TableInputStatement table => frame => TableInput.Read(table, TableFile(table.Arguments, planner, frame), _files, evaluator, diagnostics),
            _ => frame => WriteTable((TableOutputStatement)statement, planner, frame),
        };
    }

    private static Action<Frame> Check(CheckStatement check, ValueNode condition) => frame =>
    {
        if (!condition.IsTrue(frame))
        {
            throw frame.Error(Codes.CheckFailed, $"{Symbol.Subscripted("check", frame.Read(check.Domain.Slots))} failed", check.Condition);
        }
    };

    private Action<Frame> Printf(PrintfStatement printf, Planner planner)
    {
        var inside = planner.Inside(printf.Domain);
        var (formatNode, file) = (inside.Value(printf.Format), printf.File is null ? null : planner.Value(printf.File));
        var nodes = printf.Arguments.Select(argument => (argument.Type, Node: inside.Value(argument))).ToArray();
        var (arguments, line, target) = (new PrintfArgument[nodes.Length], new StringBuilder(), _files.Output);
        (string Text, PrintfFormat Parsed)? format = null;
        var print = ForEach(printf.Domain, planner, frame =>
        {
            try
            {
                var text = formatNode.AsText(frame);
                format = format?.Text == text ? format : (text, PrintfFormat.Parse(text));

                // An argument with no place in the format is never evaluated.
                var count = Math.Min(nodes.Length, format.Value.Parsed.SpecifierCount);
                for (var place = 0; place < count; place++)
                {
                    arguments[place] = Argument(nodes[place].Type, nodes[place].Node, frame);
                }

                format.Value.Parsed.Append(line.Clear(), arguments.AsSpan(0, count));
                target.Write(line);
            }
            catch (FormatException error)
            {
                throw frame.Error(Codes.BadArgument, error.Message, new Operation(ExpressionType.Tuple, Operator.Tuple, printf.Arguments, printf.Format.Span));
            }
        });
        return frame =>
        {
            target = file is null ? _files.Output : _files.Open(file.AsText(frame), printf.Appends, printf.File!.Span);
            print(frame);
        };
    }

    private static PrintfArgument Argument(ExpressionType type, ValueNode node, Frame frame) => type switch
    {
        ExpressionType.Logical => PrintfArgument.Of(node.IsTrue(frame)),
        ExpressionType.Number => PrintfArgument.Of(node.AsNumber(frame)),
        _ when node is TextNode => PrintfArgument.Of(node.AsText(frame)),
        _ => node.AsSymbol(frame) is var symbol && symbol.IsNumber ? PrintfArgument.Of(symbol.Number) : PrintfArgument.Of(symbol.Text),
    };

    private static string TableFile(IReadOnlyList<Expression> arguments, Planner planner, Frame frame)
    {
        if (planner.Value(arguments[0]).AsText(frame) is not "CSV" and var driver)
        {
            throw frame.Error(Codes.BadTable, $"the table driver '{driver}' is not supported", arguments[0], "export the data as CSV, and use the driver \"CSV\"");
        }

        return arguments.Count > 1 ? planner.Value(arguments[1]).AsText(frame) : throw frame.Error(Codes.BadTable, "a file name must follow the driver", arguments[0]);
    }

    // Strings are quoted and numbers are not, so that reading the table back gives the same members.
    private void WriteTable(TableOutputStatement table, Planner planner, Frame outer)
    {
        var target = _files.Open(TableFile(table.Arguments, planner, outer), appends: false, table.Arguments[^1].Span);
        var fields = table.Fields.Select(field => (field.Value.Type, Node: planner.Inside(table.Domain).Value(field.Value))).ToArray();
        target.Write($"{string.Join(',', table.Fields.Select(field => field.Field))}\n");
        ForEach(table.Domain, planner, frame => target.Write($"{string.Join(',', fields.Select(field => Cell(field.Type, field.Node, frame)))}\n"))(outer);
    }

    private static string Cell(ExpressionType type, ValueNode node, Frame frame) => type == ExpressionType.Number
        ? node.AsText(frame)
        : node.AsSymbol(frame) is var symbol && symbol.IsNumber ? symbol.Text : $"\"{symbol.Text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
