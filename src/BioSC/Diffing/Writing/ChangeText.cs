using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Diffing.Writing;

/// <summary>Writes out both sides of a change; null for a side that lacks it.</summary>
internal static class ChangeText
{
    public static (string? Old, string? New) Rows(MatrixDiff matrix, Change change) =>
        (change.Old == Change.None ? null : ProblemText.Row(matrix.Old, change.Old), change.New == Change.None ? null : ProblemText.Row(matrix.New, change.New));

    /// <summary>Where terms are left out, those that differ come first.</summary>
    public static (string? Old, string? New) Rows(MatrixDiff matrix, Change change, int mostTerms)
    {
        var (old, @new) = (TermsOf(matrix.Old, change.Old), TermsOf(matrix.New, change.New));
        string? Write(Problem problem, int row, Dictionary<int, double> terms, Dictionary<int, double> others, int[] partners)
        {
            var ordered = terms.OrderBy(term => terms.Count > mostTerms && matrix.Tolerance.Equates(term.Value, others.GetValueOrDefault(partners[term.Key])))
                .ThenBy(term => term.Key).Select(term => (term.Key, term.Value));
            return row == Change.None ? null : $"{problem.RowName(row)}: {ProblemText.Bounded(ProblemText.Sum(problem, ordered, mostTerms), problem.RowLower[row], problem.RowUpper[row])}";
        }

        return (Write(matrix.Old, change.Old, old, @new, matrix.Columns.NewOf), Write(matrix.New, change.New, @new, old, matrix.Columns.OldOf));
    }

    public static (string? Old, string? New) Columns(MatrixDiff matrix, Change change) =>
        (change.Old == Change.None ? null : ProblemText.Column(matrix.Old, change.Old), change.New == Change.None ? null : ProblemText.Column(matrix.New, change.New));

    public static (double Old, double New) Costs(MatrixDiff matrix, Change change) =>
        (change.Old == Change.None ? 0 : matrix.Old.Cost[change.Old], change.New == Change.None ? 0 : matrix.New.Cost[change.New]);

    public static string Cost(MatrixDiff matrix, Change change)
    {
        var (old, @new) = Costs(matrix, change);
        return $"{(change.New == Change.None ? matrix.Old.ColumnName(change.Old) : matrix.New.ColumnName(change.New))}: {Arrow(old, @new)}";
    }

    /// <summary>Ten digits, or all of them if ten would not tell the two apart.</summary>
    public static string Arrow(double old, double @new) => $"{old + 0.0:g10}" is var before && $"{@new + 0.0:g10}" is var after && before != after
        ? $"{before} -> {after}"
        : $"{Numbers.Describe(old)} -> {Numbers.Describe(@new)}";

    private static Dictionary<int, double> TermsOf(Problem problem, int row) => row == Change.None ? []
        : Enumerable.Range(problem.RowStart[row], problem.RowStart[row + 1] - problem.RowStart[row]).ToDictionary(entry => problem.EntryColumn[entry], entry => problem.EntryValue[entry]);
}
