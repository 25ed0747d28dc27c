namespace BioSC;

/// <summary>How to solve. What is null keeps the scenario's choice.</summary>
public sealed class SolveOptions
{
    /// <summary>The relative gap at which a mixed-integer solution counts as optimal.</summary>
    public double? Gap { get; init; }

    /// <summary>When to stop and keep the best solution so far.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The most threads that HiGHS may use.</summary>
    public int? Threads { get; init; }
}
