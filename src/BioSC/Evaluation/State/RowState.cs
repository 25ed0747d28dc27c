using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation.Nodes;
using BioSC.Evaluation.Planning;
using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Evaluation.State;

/// <summary>The rows of a constraint or an objective.</summary>
internal sealed class RowState(Evaluator evaluator, RowDeclaration rows) : DeclarationState(evaluator, rows)
{
    private Plan? _plan;
    private TupleSet? _dropped;

    /// <summary>The indices that <c>drop</c> removed.</summary>
    public TupleSet? Dropped => Evaluator.Model.Drops.Count == 0 ? null : _dropped ?? PlanOnce(ref _dropped, _ => FindDropped());

    /// <summary>Its rows in the finished problem.</summary>
    public Family? Family { get; set; }

    public (Locator Variable, ValueNode Value)[] Premises => Nodes.Premises;

    private Plan Nodes => _plan ?? PlanOnce(ref _plan, MakePlan);

    /// <summary>Pushes the terms of the row whose index is bound, and returns its bounds. An objective's row is free.</summary>
    public Bounds Emit(Frame frame, out double constant)
    {
        var plan = Nodes;
        constant = plan.Form.Emit(frame);
        if (rows is not ConstraintDeclaration constraint)
        {
            return double.IsFinite(constant)
                ? new Bounds(double.NegativeInfinity, double.PositiveInfinity)
                : throw frame.Error(Codes.NotFinite, "the constant of this objective is infinite", rows.Body);
        }

        var lower = constraint.Lower is null ? double.NegativeInfinity : Arithmetic.Add(plan.Lower?.AsNumber(frame) ?? 0, -constant, frame, plan.Whole);
        var upper = constraint.Upper is null ? double.PositiveInfinity : Arithmetic.Add(plan.Upper?.AsNumber(frame) ?? 0, -constant, frame, plan.Whole);
        return double.IsPositiveInfinity(lower) || double.IsNegativeInfinity(upper)
            ? throw frame.Error(Codes.NotFinite, "no solution can meet the infinite side of this row", plan.Whole)
            : new Bounds(lower == double.MinValue ? double.NegativeInfinity : lower, upper == double.MaxValue ? double.PositiveInfinity : upper);
    }

    public DiagnosticException Error(Frame frame, string code, string message, string? hint = null) => frame.Error(code, message, Nodes.Whole, hint);

    public DiagnosticException Error(Frame frame, Diagnostic diagnostic) => frame.Error(diagnostic, Nodes.Whole);

    /// <summary>The number of a member's row in the problem, or -1 for one that is dropped or is the objective.</summary>
    public int RowOf(long ordinal)
    {
        Span<Symbol> index = stackalloc Symbol[Layout.Dimension];
        Layout.CopyTo(ordinal, index);
        var position = Family?.Indices switch { null => -1, TupleSet listed => listed.IndexOf(index), _ => (int)ordinal };
        return position < 0 ? -1 : Family!.First + position;
    }

    public bool IsDropped(long ordinal) => rows.IsDropped || Dropped?.Contains(IndexOf(ordinal)) == true;

    private TupleSet FindDropped()
    {
        var (dropped, planner) = (new TupleSet(rows.Domain.Dimension), new Planner(Evaluator, []));
        foreach (var drop in Evaluator.Model.Drops.Where(drop => drop.Target.Declaration == rows))
        {
            var locator = planner.Inside(drop.Domain).Locator(drop.Target);
            planner.Loop(drop.Domain, ActionStep.Each(frame => dropped.Add(IndexOf(locator.Locate(frame)))), LoopUse.Stores).Run(new Frame(Evaluator));
        }

        return dropped;
    }

    private Plan MakePlan(Planner planner)
    {
        if (rows is not ConstraintDeclaration constraint)
        {
            return new Plan(planner.Linear(rows.Body), null, null, [], rows.Body);
        }

        Expression[] sides = constraint is { Lower: { } lower, Upper: { } upper } && lower != upper
            ? [lower, constraint.Body, upper]
            : [constraint.Body, (constraint.Lower ?? constraint.Upper)!];
        var whole = new Operation(ExpressionType.Linear, Operator.Add, sides, rows.NameSpan);
        (Locator, ValueNode)[] premises = [.. constraint.Premises.Select(premise => (planner.Locator(premise.Variable), planner.Value(premise.Value)))];
        if (sides.Length == 3)
        {
            return new Plan(planner.Linear(constraint.Body), planner.Value(constraint.Lower!), planner.Value(constraint.Upper!), premises, whole);
        }

        var right = sides[1];
        var negated = new Operation(right.Type == ExpressionType.Linear ? right.Type : ExpressionType.Number, Operator.Negate, [right], right.Span);
        return new Plan(new LinearAddNode([planner.Linear(constraint.Body), planner.Linear(negated)], whole), null, null, premises, whole);
    }

    /// <param name="Lower">With Upper, the ends of a double inequality; otherwise the form is left side minus right.</param>
    private sealed record Plan(LinearNode Form, ValueNode? Lower, ValueNode? Upper, (Locator Variable, ValueNode Value)[] Premises, Expression Whole);
}
