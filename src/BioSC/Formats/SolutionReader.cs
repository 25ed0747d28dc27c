using BioSC.Files;
using BioSC.Formats.Reading;
using BioSC.Formats.Solutions;
using BioSC.Problems;
using BioSC.Solving;

namespace BioSC.Formats;

/// <param name="Solver">Who wrote the file, if its format tells.</param>
/// <param name="Violations">What the solution breaks, worst first.</param>
internal sealed record OutsideSolution(SolveResult Result, string? Solver, IReadOnlyList<Violation> Violations)
{
    /// <summary>The file claims an LP's optimum and gives duals, but they do not prove it.</summary>
    public bool IsInDoubt { get; init; }
}

/// <summary>Reads the solution that another solver found for our MPS or LP file, and checks it.</summary>
internal static class SolutionReader
{
    private const double RowTolerance = 1e-4;

    /// <summary>Throws <see cref="Diagnostics.DiagnosticException"/> if the file is malformed or is for another problem.</summary>
    public static OutsideSolution Read(Problem problem, string path, IFileSystem files)
    {
        var file = SolutionParser.Parse(new MatrixText(path, files.ReadBytes(path)));
        var matcher = new SolutionMatcher(problem, file);
        file.IsComplete &= file.Columns.Count > 0;
        var (values, duals, rows) = matcher.Match();
        if (!file.HasValues || file.Claim is SolveStatus.Infeasible or SolveStatus.Unbounded)
        {
            return new(new SolveResult(file.Claim is SolveStatus.Feasible or SolveStatus.Optimal ? SolveStatus.Limit : file.Claim), file.Solver, []);
        }

        // Solvers leave whole numbers a little off. The rows are checked once those are whole, which exposes a leaking big-M.
        var solution = problem.SolutionAt(SolutionCheck.Rounded(problem, values));
        var violations = SolutionCheck.Violations(problem, solution, file.Tolerance);
        var result = new SolveResult(violations.Count > 0 ? SolveStatus.Violated : file.Claim)
        {
            Solution = solution,
            Objective = SolveResult.Finite(problem.ObjectiveAt(solution.ColumnValues)),
        };
        if (violations.Count > 0)
        {
            return new(result, file.Solver, violations);
        }

        if (file.Objective is var (stated, at) && !IsOurObjective(problem, values, stated, file.Tolerance))
        {
            throw matcher.Foreign($"its values give our objective {ProblemText.Number(problem.ObjectiveAt(values))}", at);
        }

        // A solver may put an empty row anywhere between its bounds.
        foreach (var (entry, row) in rows.Where(listed => problem.RowStart[listed.Row] < problem.RowStart[listed.Row + 1]))
        {
            if (Math.Abs(entry.Value - solution.RowValues[row]) > AllowedInRow(problem, row, values))
            {
                throw matcher.Foreign($"it has {problem.RowName(row)} at {ProblemText.Number(entry.Value)}, but its values give our row {ProblemText.Number(solution.RowValues[row])}", entry.Name);
            }
        }

        // The sign of the duals depends on the solver and on whether it read MPS or LP; only one sign proves the optimum.
        duals = problem.IsInteger.Contains(true) ? null : duals;
        var proven = duals is null ? null
            : DualCheck.WithDuals(problem, solution, duals, file.Tolerance) ?? DualCheck.WithDuals(problem, solution, [.. duals.Select(dual => -dual)], file.Tolerance);
        return proven is null
            ? new(result, file.Solver, []) { IsInDoubt = file.Claim == SolveStatus.Optimal && duals is not null && file.Rows.Count > 0 }
            : new(result with { Status = SolveStatus.Optimal, Solution = proven, Bound = result.Objective }, file.Solver, []);
    }

    // Well above six digits' rounding, and what a solver's own tolerances on each value come to.
    private static double AllowedInRow(Problem problem, int row, double[] values) => Enumerable.Range(problem.RowStart[row], problem.RowStart[row + 1] - problem.RowStart[row])
        .Sum(entry => Math.Abs(problem.EntryValue[entry]) * (1 + Math.Abs(values[problem.EntryColumn[entry]])) * RowTolerance) + RowTolerance;

    private static bool IsOurObjective(Problem problem, double[] values, double stated, double tolerance)
    {
        var objective = problem.ObjectiveAt(values);

        // cbc leaves out values below 1e-8, which a large cost can make count.
        var allowed = (tolerance * (1 + Math.Abs(problem.ObjectiveConstant) + values.Zip(problem.Cost, (value, cost) => Math.Abs(value * cost)).Sum()))
            + (1e-8 * problem.Cost.Select(Math.Abs).DefaultIfEmpty().Max());
        return Math.Abs(stated - objective) <= allowed || (problem.Maximize && Math.Abs(stated + objective) <= allowed);
    }
}
