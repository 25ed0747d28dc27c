using BioSC.Problems;

namespace BioSC.Solving;

/// <summary>Checks that duals prove an LP's solution optimal: each that is not zero must press on a bound that is reached.</summary>
internal static class DualCheck
{
    /// <summary>The solution with these duals and the reduced costs that follow from them, or null if they prove nothing.</summary>
    public static Solution? WithDuals(Problem problem, Solution solution, double[] duals, double tolerance)
    {
        var values = solution.ColumnValues;
        double[] reduced = [.. problem.Cost];
        double[] scale = [.. problem.Cost.Select(Math.Abs)];
        var (gap, size) = (0.0, 1 + values.Zip(scale, (value, cost) => Math.Abs(value * cost)).Sum());
        var largestCost = scale.DefaultIfEmpty().Max();
        var rowDuals = new double[duals.Length];
        for (var row = 0; row < duals.Length; row++)
        {
            var slack = Slack(duals[row], solution.RowValues[row], problem.RowLower[row], problem.RowUpper[row]);
            var dual = rowDuals[row] = double.IsInfinity(slack) && Math.Abs(duals[row]) < 1e-7 ? 0 : duals[row] + 0.0;
            gap += dual == 0 ? 0 : Math.Abs(dual) * slack;
            for (var entry = problem.RowStart[row]; entry < problem.RowStart[row + 1]; entry++)
            {
                var column = problem.EntryColumn[entry];
                reduced[column] -= dual * problem.EntryValue[entry];
                scale[column] += Math.Abs(dual * problem.EntryValue[entry]);
                size += Math.Abs(dual * problem.EntryValue[entry] * values[column]);
            }
        }

        for (var column = 0; column < values.Length; column++)
        {
            var slack = Slack(reduced[column], values[column], problem.ColumnLower[column], problem.ColumnUpper[column]);
            var isNoise = Math.Abs(reduced[column]) <= tolerance * scale[column] || (double.IsInfinity(slack) && Math.Abs(reduced[column]) < largestCost * 1e-12);
            reduced[column] = isNoise ? 0 : reduced[column];
            gap += isNoise ? 0 : Math.Abs(reduced[column]) * slack;
        }

        return double.IsFinite(size) && gap <= tolerance * size ? solution with { RowDuals = rowDuals, ColumnDuals = reduced } : null;

        double Slack(double dual, double value, double lower, double upper) => Math.Abs(dual > 0 != problem.Maximize ? value - lower : upper - value);
    }
}
