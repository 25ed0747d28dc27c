using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Generation.Linearisation;

internal static class BigM
{
    /// <summary>HiGHS takes a binary within this of 0 or 1 as whole. Other solvers allow more.</summary>
    private const double IntegralityTolerance = 1e-6;

    /// <summary>A warning if a binary that is whole only within the tolerance could open a gap of 1 or more.</summary>
    public static Diagnostic? Check(double size, Func<string> subject, SourceSpan span) => size * IntegralityTolerance < 1
        ? null
        : Diagnostic.Warning(Codes.LargeBigM,
            $"{subject()} needs a big-M of {Numbers.Describe(size)}, so a solver's integrality tolerance can let it be off by {Numbers.Format(size * IntegralityTolerance)}",
            span, "tighten the declared bounds, or measure in larger units");
}
