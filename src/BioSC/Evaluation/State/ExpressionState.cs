using BioSC.Binding;
using BioSC.Evaluation.Nodes;

namespace BioSC.Evaluation.State;

/// <summary>A named expression, which is written out wherever it is used.</summary>
internal sealed class ExpressionState(Evaluator evaluator, NamedExpression expression) : DeclarationState(evaluator, expression)
{
    private LinearNode? _body;

    // The members of a random expression, each drawn once.
    private Dictionary<long, (List<(long Key, double Value)> Terms, double Constant)>? _drawn;

    public double Emit(Frame frame, long ordinal)
    {
        if (!expression.Body.IsVolatile)
        {
            return Evaluate(frame, ordinal);
        }

        if (!(_drawn ??= []).TryGetValue(ordinal, out var form))
        {
            var start = frame.Terms.Count;
            var constant = Evaluate(frame, ordinal);
            _drawn[ordinal] = form = (frame.Terms.Pop(start), constant);
        }

        form.Terms.ForEach(term => frame.Terms.Add(term.Key, term.Value));
        return form.Constant;
    }

    public double ValueAt(Frame frame, long ordinal)
    {
        var start = frame.Terms.Count;
        return Emit(frame, ordinal) + Evaluator.PopValue(frame, start);
    }

    private double Evaluate(Frame frame, long ordinal)
    {
        var body = _body ?? PlanOnce(ref _body, planner => planner.Linear(expression.Body));
        frame.Enter(this, ordinal);
        Layout.Bind(frame, ordinal);
        var constant = body.Emit(frame);
        frame.Leave();
        return constant;
    }
}
