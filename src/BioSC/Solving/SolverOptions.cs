using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Solving;

/// <summary>One of HiGHS's own options, passed through as text.</summary>
internal sealed record HighsOption(string Name, string Value, SourceSpan Span = default);

/// <summary>How to solve. What is null keeps HiGHS's default.</summary>
internal sealed record SolverOptions
{
    public const double DefaultGap = 1e-4;

    /// <summary>The relative gap at which a mixed-integer solution counts as optimal.</summary>
    public double? Gap { get; init; }

    /// <summary>In seconds, for the whole solve.</summary>
    public double? TimeLimit { get; init; }

    public int? Threads { get; init; }

    /// <summary>Solves the LP relaxation: integrality is dropped and bounds stay as written.</summary>
    public bool Relax { get; init; }

    /// <summary>A value for each column to start a mixed-integer search from; NaN leaves that column to the solver.</summary>
    public double[]? Start { get; init; }

    public IReadOnlyList<HighsOption> Highs { get; init; } = [];

    /// <summary>Warns of a gap that looks like a percentage.</summary>
    public static void CheckGap(double gap, DiagnosticBag diagnostics, SourceSpan span = default)
    {
        if (gap >= 1 && double.IsFinite(gap))
        {
            var (written, meant) = (Numbers.Format(gap), Numbers.Format(gap / 100));
            diagnostics.Warning(
                Codes.WideGap, $"a gap of {written} is {Numbers.Format(100 * gap)}%, so a poor solution may count as optimal", span, $"for {written}%, write {meant}");
        }
    }
}
