using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Evaluation.Nodes;
using BioSC.Evaluation.Planning;
using BioSC.Values;

namespace BioSC.Generation;

/// <summary>Carries out <c>fix</c>.</summary>
internal static class Fixing
{
    public static void Apply(FixStatement fix, Evaluator evaluator, DiagnosticBag diagnostics)
    {
        var (variable, planner, frame) = (evaluator.StateOf((VariableDeclaration)fix.Target.Declaration), new Planner(evaluator, []), new Frame(evaluator));
        var node = planner.Inside(fix.Domain).Value(fix.Value);
        var hasWarned = false;
        if (fix.Target.Subscripts.Count < variable.Layout.Dimension)
        {
            variable.Ordinals(variable.ListMembers(), frame).ToList().ForEach(Fix);
        }
        else
        {
            var locator = planner.Inside(fix.Domain).Locator(fix.Target);
            planner.Loop(fix.Domain, ActionStep.Each(_ => Fix(locator.Locate(frame))), LoopUse.Stores).Run(frame);
        }

        void Fix(long ordinal)
        {
            var value = (variable.Fixed ??= [])[ordinal] = node.AsNumber(frame);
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
        }
    }
}
