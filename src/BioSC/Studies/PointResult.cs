using BioSC.Diagnostics;
using BioSC.Solving;
using BioSC.Values;

namespace BioSC.Studies;

internal readonly record struct OutputValue(Symbol[] Index, double Value);

/// <summary>What is kept of one finished solve. A scenario without a sweep is a single point.</summary>
/// <param name="Values">By declaration name; empty without a solution.</param>
internal sealed record PointResult(SolveStatus Status, double? Objective, double? Bound, IReadOnlyDictionary<string, List<OutputValue>> Values)
{
    public bool HasSolution => Objective is not null;

    public string StatusName => new SolveResult(Status).StatusName;
}

/// <summary>How one point of a run ended: with a result and its key, with errors, or with neither if the run was interrupted.</summary>
internal sealed record PointOutcome(Point Point)
{
    public string? Key { get; init; }

    public PointResult? Result { get; init; }

    public bool IsReused { get; init; }

    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    public bool HasFailed => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);
}
