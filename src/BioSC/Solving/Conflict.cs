using BioSC.Problems;

namespace BioSC.Solving;

internal enum ConditionKind
{
    Row,
    Integrality,
    LowerBound,
    UpperBound,
}

/// <summary>One thing that a problem asks: a row, or a column's bound or integrality.</summary>
internal readonly record struct Condition(ConditionKind Kind, int Number);

/// <summary>Conditions that cannot all hold.</summary>
/// <param name="IsMinimal">Whether it was shown that the rest can hold once any one is dropped.</param>
internal sealed record Conflict(IReadOnlyList<Condition> Conditions, bool IsMinimal)
{
    public IEnumerable<int> Rows => Conditions.Where(condition => condition.Kind == ConditionKind.Row).Select(condition => condition.Number).Order();

    /// <summary>The columns that its products and implications take to be binary.</summary>
    public IEnumerable<int> Binaries(Problem problem) => Rows.SelectMany(row => StatedRow.Of(problem, row).Binaries(problem)).Distinct().Order();

    /// <summary>Each column with a condition here; a bound that plays no part is infinite.</summary>
    public IEnumerable<(int Column, double Lower, double Upper, bool IsInteger)> Columns(Problem problem) =>
        Conditions.Where(condition => condition.Kind != ConditionKind.Row).GroupBy(condition => condition.Number, condition => condition.Kind).OrderBy(kinds => kinds.Key)
            .Select(kinds => (
                kinds.Key,
                kinds.Contains(ConditionKind.LowerBound) ? problem.ColumnLower[kinds.Key] : double.NegativeInfinity,
                kinds.Contains(ConditionKind.UpperBound) ? problem.ColumnUpper[kinds.Key] : double.PositiveInfinity,
                kinds.Contains(ConditionKind.Integrality)));
}
