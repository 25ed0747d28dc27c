using BioSC.Problems;
using BioSC.Solving;
using BioSC.Values;

namespace BioSC.Results;

internal enum ResultKind
{
    Variable,
    Expression,
    Constraint,
}

/// <summary>The values of one declaration. They are empty when there is no solution, and the duals unless it is an LP's optimum.</summary>
internal sealed record ResultTable(
    ResultKind Kind, string Name, IReadOnlyList<string> IndexNames, IIndexList Indices, ReadOnlyMemory<double> Values, ReadOnlyMemory<double> Duals)
{
    /// <summary>What JSON and CSV call the duals.</summary>
    public string DualName => Kind == ResultKind.Variable ? "reduced_cost" : "dual";

    public Symbol[] IndexAt(int position) => Indices.IndexAt(position);

    public string NameAt(int position) => Symbol.Subscripted(Name, IndexAt(position));
}

/// <summary>All that is known after a solve: what the summary, the JSON and the CSV tell.</summary>
internal sealed record Outcome(Problem Problem, SolveResult Result)
{
    public IReadOnlyList<ValueTable> Expressions { get; init; } = [];

    /// <summary>For a solution read from a file: who wrote it.</summary>
    public string? ReportedBy { get; init; }

    /// <summary>The file claims an LP's optimum, but its duals do not prove it.</summary>
    public bool IsInDoubt { get; init; }

    /// <summary>Whose word the status is, if BioSC could not confirm it.</summary>
    public string? ClaimedBy => Result.Status is SolveStatus.Violated or SolveStatus.Feasible || Result.Bound is not null ? null : ReportedBy;

    /// <summary>For a solution read from a file: what is claimed and what was checked.</summary>
    public string? Provenance => ReportedBy is null || Result.Status == SolveStatus.Violated ? null
        : Result.Solution is null ? $"says {ReportedBy}; BioSC did not check that"
        : IsInDoubt ? $"says {ReportedBy}, but its duals do not prove it for this problem; BioSC checked only that it is feasible"
        : ClaimedBy is not null ? $"says {ReportedBy}; BioSC checked only that it is feasible"
        : $"from {ReportedBy}; BioSC checked every row and bound{(Result.Bound is null ? "" : ", and the duals prove it")}";

    public IReadOnlyList<Violation> Violations { get; init; } = [];

    public Conflict? Conflict { get; init; }

    /// <summary>For an unbounded problem: the columns that run away, and how fast.</summary>
    public IReadOnlyList<(int Column, double Step)> Ray { get; init; } = [];

    /// <summary>Whether there is a solution that can be used.</summary>
    public bool IsAnswer => Result.Solution is not null && Result.Status != SolveStatus.Violated;

    /// <summary>The model's own declarations of a kind, without the rows and columns added to linearise them.</summary>
    public IEnumerable<ResultTable> Tables(ResultKind kind) => kind switch
    {
        ResultKind.Variable => Tables(kind, Problem.ColumnFamilies, Result.Solution?.ColumnValues, Result.Solution?.ColumnDuals),
        ResultKind.Constraint => Tables(kind, Problem.RowFamilies, Result.Solution?.RowValues, Result.Solution?.RowDuals),
        _ => Expressions.Select(table => new ResultTable(kind, table.Name, table.IndexNames, table.Indices, table.Values, default)),
    };

    private static IEnumerable<ResultTable> Tables(ResultKind kind, IReadOnlyList<Family> families, double[]? values, double[]? duals) =>
        families.Where(family => family.HelperOf is null).Select(family => new ResultTable(
            kind, family.Name, family.IndexNames, family.Indices, values?.AsMemory(family.First, family.Count) ?? default, duals?.AsMemory(family.First, family.Count) ?? default));
}
