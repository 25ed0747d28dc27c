using BioSC.Binding;
using BioSC.Evaluation.Nodes;
using BioSC.Evaluation.Planning;

namespace BioSC.Evaluation.State;

/// <summary>A named expression, which is written out wherever it is used.</summary>
internal sealed class ExpressionState(Evaluator evaluator, NamedExpression expression) : DeclarationState(evaluator, expression)
{
    private LinearNode? _body;

    // The members of a random expression, each drawn once.
    private readonly Dictionary<long, KeptForm> _drawn = [];

    public double Emit(Frame frame, long ordinal)
    {
        var body = _body ?? PlanOnce(ref _body, Plan);
        frame.Enter(this, ordinal);
        Layout.Bind(frame, ordinal);
        var constant = expression.Body.IsVolatile
            ? (_drawn.TryGetValue(ordinal, out var form) ? form : _drawn[ordinal] = body.Capture(frame)).Emit(frame)
            : body.Emit(frame);
        frame.Leave();
        return constant;
    }

    public double ValueAt(Frame frame, long ordinal)
    {
        var start = frame.Terms.Count;
        return Emit(frame, ordinal) + Evaluator.PopValue(frame, start);
    }

    // Expressions that each use another twice would double the work at every level.
    private LinearNode Plan(Planner planner) =>
        !expression.Body.IsVolatile && expression.Body.Descendants().Count(part => part is Reference { Declaration: NamedExpression }) > 1
            ? planner.RememberedLinear(expression.Body)
            : planner.Linear(expression.Body);
}
