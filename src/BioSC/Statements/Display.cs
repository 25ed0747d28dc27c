using BioSC.Binding;
using BioSC.Evaluation;
using BioSC.Evaluation.Nodes;
using BioSC.Evaluation.Planning;
using BioSC.Evaluation.State;
using BioSC.Values;

namespace BioSC.Statements;

/// <summary>Prints the items of a <c>display</c> statement in glpsol's form.</summary>
internal sealed class Display(Evaluator evaluator, TextWriter output)
{
    private const string Indent = "   ";

    public Action<Frame> Plan(Expression item, Planner planner) => item switch
    {
        Reference { Subscripts: [], Declaration.Domain.Dimension: > 0 } whole => frame => AllMembers(whole, frame),
        Reference { Subscripts: [], Declaration: InputDeclaration { Value: null } } scalar => frame => AllMembers(scalar, frame),
        Reference member when planner.Locator(member) is var locator => frame => Member(member, locator.Locate(frame), frame),
        DummyReference dummy => frame => Line($"{dummy.Dummy.Name} = {frame.Slots[dummy.Dummy.Slot]}"),
        { Type: ExpressionType.Set } when planner.Set(item) is var set => frame => Set(set.Evaluate(frame), null),
        { Type: ExpressionType.Linear } when planner.Linear(item) is var form => frame => Form(form, frame),
        { Type: ExpressionType.Logical } when planner.Value(item) is var condition => frame => Line(condition.IsTrue(frame) ? "true" : "false"),
        { Type: ExpressionType.Number } when planner.Value(item) is var number => frame => Line(number.AsText(frame)),
        _ => Tuple(planner.Member(item)),
    };

    private Action<Frame> Tuple(ValueNode[] parts) => frame => Line(Symbol.Tuple([.. parts.Select(part => part.AsSymbol(frame))]));

    private void Line(string text) => output.Write($"{text}\n");

    private void AllMembers(Reference whole, Frame frame)
    {
        var state = evaluator.StateOf(whole.Declaration);
        List<long> ordinals = [.. state switch
        {
            InputState { Declaration: InputDeclaration { Value: null } } input => Known(input, frame),
            VariableState variable => variable.Columns.Concat(variable.UsedWithoutColumn).Order(Comparer<long>.Create(state.Layout.Compare)),
            _ => state.Ordinals(state.ListMembers(), frame),
        }];
        if (ordinals.Count == 0)
        {
            Line($"{whole.Declaration.Name} has empty content");
        }

        ordinals.ForEach(ordinal => Member(whole, ordinal, frame));
    }

    // The members that were given, then those that have taken the default so far.
    private static IEnumerable<long> Known(InputState input, Frame frame)
    {
        input.Open();
        return input.Layout.Dimension == 0
            ? [0]
            : input.Ordinals(input.GivenIndices ?? new TupleSet(input.Layout.Dimension), frame).Where(ordinal => ordinal >= 0).Concat(input.Defaulted);
    }

    private void Member(Reference reference, long ordinal, Frame frame)
    {
        var state = evaluator.StateOf(reference.Declaration);
        var name = state.NameOf(ordinal);
        switch (state)
        {
            case SetState set:
                Set(set.Get(frame, ordinal, reference), name);
                break;
            case ParameterState parameter:
                var value = parameter.Get(frame, ordinal, reference);
                Line($"{name} = {(parameter.IsSymbolic ? new Symbol((int)value).ToString() : Numbers.Format(value))}");
                break;
            default:
                var suffix = reference.Suffix switch { Suffix.Lower => "lb", Suffix.Upper => "ub", Suffix.Dual => "dual", Suffix.Status => "status", _ => "val" };
                Line($"{name}.{suffix} = {Numbers.Format(Suffixes.Read(state, ordinal, reference.Suffix, frame))}");
                break;
        }
    }

    private void Set(SetValue set, string? name)
    {
        if (set.Count == 0 || name is not null)
        {
            Line(set.Count == 0 ? $"{name ?? "set"} is empty" : $"{name}:");
        }

        for (var position = 0; position < set.Count; position++)
        {
            Line(Indent + Symbol.Tuple(set.IndexAt(position)));
        }
    }

    private void Form(LinearNode form, Frame frame)
    {
        var start = frame.Terms.Count;
        var constant = form.Emit(frame);
        var terms = frame.Terms.Pop(start);
        if (constant != 0 || terms.Count == 0)
        {
            Line(constant == 0 ? "linear form is empty" : Indent + Numbers.Format(constant));
        }

        terms.ForEach(term => Line($"{Indent}{Numbers.Format(term.Value)} {evaluator.NameOf(term.Key)}"));
    }
}
