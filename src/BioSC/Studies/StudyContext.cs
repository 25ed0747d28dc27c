namespace BioSC.Studies;

/// <summary>How far the points of one scenario have come. <paramref name="Done"/> includes the reused and the failed.</summary>
internal readonly record struct SweepProgress(string Scenario, int Done, int Reused, int Failed, int Total);

/// <summary>What every solve of a study shares. The callbacks come from any thread.</summary>
internal sealed record StudyContext(IResultCache Cache)
{
    /// <summary>How many points are solved at once.</summary>
    public int Jobs { get; init; } = Environment.ProcessorCount;

    public long MaximumSize { get; init; } = Limits.Size;

    /// <summary>Told when the results of another scenario have to be computed.</summary>
    public Action<string>? Announce { get; init; }

    /// <summary>Called after each point, once a run has had to solve one.</summary>
    public Action<SweepProgress>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }
}
