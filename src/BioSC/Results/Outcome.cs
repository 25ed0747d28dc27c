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

    /// <summary>For a solution read from a file: whose word the status is.</summary>
    public string? ReportedBy { get; init; }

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
