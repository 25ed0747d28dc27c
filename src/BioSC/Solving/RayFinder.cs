using BioSC.Diagnostics;
using BioSC.Problems;

namespace BioSC.Solving;

/// <summary>Finds a direction in which an unbounded problem improves for ever, moving as few columns as it can.</summary>
internal static class RayFinder
{
    /// <summary>Each moving column with its step, the largest being 1 or -1. Empty if none was found in time.</summary>
    public static List<(int Column, double Step)> Find(Problem problem, double seconds, CancellationToken cancellation = default)
    {
        double[]? moves;
        try
        {
            moves = Solver.Solve(Directions(problem), new SolverOptions { TimeLimit = seconds }, null, cancellation).Solution?.ColumnValues;
        }
        catch (DiagnosticException error) when (error.Diagnostic.Code == Codes.SolverFailed)
        {
            moves = null;
        }

        double[] steps = moves is null ? [] : [.. moves.Chunk(2).Select(pair => pair[0] - pair[1])];
        var largest = steps.Select(Math.Abs).DefaultIfEmpty().Max();
        return [.. steps.Index().Where(move => Math.Abs(move.Item) > 1e-12 * largest).Select(move => (move.Index, move.Item / largest))];
    }

    // Each column becomes a rise and a fall. No finite bound may be approached, a last row makes the objective improve, and
    // the least total movement is a vertex, which leaves the bystanders still.
    private static Problem Directions(Problem problem)
    {
        var gains = problem.Cost.Index().Where(term => term.Item != 0).ToList();
        var sizes = gains.ConvertAll(term => Math.Abs(term.Item));
        var scale = (problem.Maximize ? 1 : -1) * Math.Sqrt(sizes.DefaultIfEmpty(1).Min() * sizes.DefaultIfEmpty(1).Max());
        static double Cone(double bound) => double.IsFinite(bound) ? 0 : bound;
        return problem with
        {
            Maximize = false,
            ObjectiveConstant = 0,
            Cost = [.. Enumerable.Repeat(1.0, 2 * problem.ColumnCount)],
            ColumnLower = new double[2 * problem.ColumnCount],
            ColumnUpper = [.. problem.ColumnUpper.Zip(problem.ColumnLower).SelectMany(bounds => new[] { Cone(bounds.First), Cone(-bounds.Second) })],
            IsInteger = new bool[2 * problem.ColumnCount],
            RowLower = [.. problem.RowLower.Select(Cone), 1],
            RowUpper = [.. problem.RowUpper.Select(Cone), double.PositiveInfinity],
            RowStart = [.. problem.RowStart.Select(start => 2 * start), 2 * (problem.EntryCount + gains.Count)],
            EntryColumn = [.. problem.EntryColumn.Take(problem.EntryCount).Concat(gains.Select(term => term.Index)).SelectMany(column => new[] { 2 * column, (2 * column) + 1 })],
            EntryValue = [.. problem.EntryValue.Take(problem.EntryCount).Concat(gains.Select(term => term.Item / scale)).SelectMany(value => new[] { value, -value })],
            RowFamilies = [],
            ColumnFamilies = [],
        };
    }
}
