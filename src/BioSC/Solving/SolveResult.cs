using BioSC.Problems;

namespace BioSC.Solving;

internal enum SolveStatus
{
    Optimal,
    TimeLimit,
    Infeasible,
    Unbounded,
    Interrupted,

    /// <summary>Stopped by one of HiGHS's own limits, such as on nodes.</summary>
    Limit,

    /// <summary>Another solver's solution, which satisfies the problem.</summary>
    Feasible,

    /// <summary>Another solver's solution, which breaks a row, a bound or integrality.</summary>
    Violated,
}

/// <summary>How far a solve has come. The numbers are in the model's own sense, and null until known.</summary>
internal readonly record struct SolveProgress(TimeSpan Elapsed, double? Objective, double? Bound, long Nodes)
{
    public double? Gap => SolveResult.GapBetween(Objective, Bound);
}

/// <summary>How a solve ended. The numbers are in the model's own sense, and null when unknown.</summary>
internal sealed record SolveResult(SolveStatus Status)
{
    /// <summary>The best solution found, also when the solve stopped early. Integer columns hold whole numbers.</summary>
    public Solution? Solution { get; init; }

    public double? Objective { get; init; }

    /// <summary>No solution is better than this.</summary>
    public double? Bound { get; init; }

    public double? Gap => GapBetween(Objective, Bound);

    public long Nodes { get; init; }

    public TimeSpan Elapsed { get; init; }

    /// <summary>The status as JSON, CSV and the summary spell it.</summary>
    public string StatusName => Status == SolveStatus.TimeLimit ? "time_limit" : Status.ToString().ToLowerInvariant();

    /// <summary>Relative to the objective, as HiGHS measures it.</summary>
    public static double? GapBetween(double? objective, double? bound) =>
        objective is { } best && bound is { } limit ? Finite(best == limit ? 0 : Math.Abs(best - limit) / Math.Abs(best)) : null;

    public static double? Finite(double number) => double.IsFinite(number) ? number + 0.0 : null;
}
