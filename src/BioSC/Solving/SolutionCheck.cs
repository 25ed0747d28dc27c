using BioSC.Problems;

namespace BioSC.Solving;

internal enum ViolationKind
{
    Row,
    Bound,
    Integrality,
}

/// <summary>A row or column, by its number, whose value is off by <paramref name="Amount"/>.</summary>
internal readonly record struct Violation(ViolationKind Kind, int Number, double Value, double Amount);

/// <summary>Checks a solution against every row, bound and integrality, trusting no solver.</summary>
internal static class SolutionCheck
{
    /// <summary>What solvers allow themselves: absolute, plus the same share of the numbers involved.</summary>
    public const double Tolerance = 1e-6;

    public const double IntegerTolerance = 1e-5;

    /// <summary>What the solution breaks, worst first.</summary>
    public static List<Violation> Violations(Problem problem, Solution solution, double tolerance = Tolerance)
    {
        List<Violation> found = [];
        var values = solution.ColumnValues;
        for (var row = 0; row < problem.RowCount; row++)
        {
            var value = solution.RowValues[row];
            var amount = Math.Max(problem.RowLower[row] - value, value - problem.RowUpper[row]);
            if (!problem.IsFreeRow(row) && (!double.IsFinite(value) || (amount > tolerance && amount > tolerance * (1 + Scale(problem, row, values)))))
            {
                found.Add(new Violation(ViolationKind.Row, row, value, amount));
            }
        }

        for (var column = 0; column < values.Length; column++)
        {
            var value = values[column];
            var amount = Math.Max(problem.ColumnLower[column] - value, value - problem.ColumnUpper[column]);
            if (amount > tolerance * (1 + (problem.IsInteger[column] ? 0 : Math.Abs(value))))
            {
                found.Add(new Violation(ViolationKind.Bound, column, value, amount));
            }

            var fraction = Math.Abs(value - Math.Round(value));
            if (problem.IsInteger[column] && fraction > IntegerTolerance)
            {
                found.Add(new Violation(ViolationKind.Integrality, column, value, fraction));
            }
        }

        return [.. found.OrderByDescending(violation => violation.Amount)];
    }

    /// <summary>The values with each nearly whole integer column made whole.</summary>
    public static double[] Rounded(Problem problem, double[] values) =>
    [
        .. values.Select((value, column) =>
            problem.IsInteger[column] && Math.Abs(value - Math.Round(value)) <= IntegerTolerance ? Math.Round(value) + 0.0 : value),
    ];

    // Whole numbers carry no rounding error, so a big-M term must not excuse the rest of its row.
    private static double Scale(Problem problem, int row, double[] values)
    {
        var scale = 0.0;
        for (var entry = problem.RowStart[row]; entry < problem.RowStart[row + 1]; entry++)
        {
            var column = problem.EntryColumn[entry];
            scale += Math.Abs(problem.EntryValue[entry] * values[column]) * (problem.IsInteger[column] ? 1e-6 : 1);
        }

        return scale;
    }
}
