using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Evaluation.Nodes;
using BioSC.Evaluation.Planning;
using BioSC.Values;

namespace BioSC.Generation;

/// <summary>Carries out <c>drop</c> and <c>fix</c>.</summary>
internal static class Amendments
{
    public static void Drop(DropStatement drop, Evaluator evaluator)
    {
        var rows = evaluator.StateOf((RowDeclaration)drop.Target.Declaration);
        var index = new Symbol[rows.Layout.Dimension];
        ForEachTarget(drop.Domain, drop.Target, evaluator, (_, ordinal) =>
        {
            rows.Layout.CopyTo(ordinal, index);
            rows.Dropped.Add(index);
        });
    }

    public static void Fix(FixStatement fix, Evaluator evaluator, DiagnosticBag diagnostics)
    {
        var variable = evaluator.StateOf((VariableDeclaration)fix.Target.Declaration);
        var node = new Planner(evaluator, fix.Domain.Dummies).Value(fix.Value);
        var hasWarned = false;
        ForEachTarget(fix.Domain, fix.Target, evaluator, (frame, ordinal) =>
        {
            var value = variable.Fixed[ordinal] = node.AsNumber(frame);
            if (!double.IsFinite(value))
            {
                throw frame.Error(Codes.NotFinite, $"{variable.NameOf(ordinal)} cannot be fixed at an infinite value", fix.Value);
            }

            if (!hasWarned && variable.TightBounds(frame, ordinal) is var bounds && bounds.Lower > bounds.Upper)
            {
                hasWarned = true;
                var warning = Diagnostic.Warning(Codes.FixedOutsideBounds,
                    $"{variable.NameOf(ordinal)} is fixed at {Numbers.Describe(value)}, which its declaration does not allow, so there is no solution", fix.Value.Span,
                    "to lift a bound, redeclare the variable");
                diagnostics.Add(Explanation.Add(warning.WithNote("declared here", variable.Declaration.NameSpan), fix.Value, frame));
            }
        });
    }

    private static void ForEachTarget(Domain domain, Reference target, Evaluator evaluator, Action<Frame, long> visit)
    {
        var (state, frame) = (evaluator.StateOf(target.Declaration), new Frame(evaluator));
        if (target.Subscripts.Count < state.Layout.Dimension)
        {
            foreach (var ordinal in state.Ordinals(state.ListMembers(), frame))
            {
                visit(frame, ordinal);
            }

            return;
        }

        var planner = new Planner(evaluator, []);
        var locator = planner.Inside(domain).Locator(target);
        planner.Loop(domain, ActionStep.Each(current => visit(current, locator.Locate(current))), LoopUse.Stores).Run(frame);
    }
}
