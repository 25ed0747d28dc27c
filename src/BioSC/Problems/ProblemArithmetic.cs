namespace BioSC.Problems;

/// <summary>What a problem's numbers come to: at a point, and as bounds.</summary>
internal static class ProblemArithmetic
{
    // A computed bound such as 0.3 / 0.1 is meant to be 3.
    private const double WholeTolerance = 1e-9;

    public static double ObjectiveAt(this Problem problem, double[] values)
    {
        var sum = 0.0;
        for (var column = 0; column < values.Length; column++)
        {
            sum += problem.Cost[column] * values[column];
        }

        return sum + problem.ObjectiveConstant;
    }

    public static Solution SolutionAt(this Problem problem, double[] values)
    {
        var rows = new double[problem.RowCount];
        for (var row = 0; row < rows.Length; row++)
        {
            for (var entry = problem.RowStart[row]; entry < problem.RowStart[row + 1]; entry++)
            {
                rows[row] += problem.EntryValue[entry] * values[problem.EntryColumn[entry]];
            }
        }

        return new Solution(values, rows);
    }

    /// <summary>A column's bounds, rounded inward if it is integer.</summary>
    public static (double Lower, double Upper) TightBounds(this Problem problem, int column)
    {
        var (lower, upper) = (problem.ColumnLower[column], problem.ColumnUpper[column]);
        return problem.IsInteger[column] ? (Math.Ceiling(lower - WholeTolerance) + 0.0, Math.Floor(upper + WholeTolerance)) : (lower, upper);
    }

    public static bool IsFreeRow(this Problem problem, int row) =>
        double.IsNegativeInfinity(problem.RowLower[row]) && double.IsPositiveInfinity(problem.RowUpper[row]);
}
