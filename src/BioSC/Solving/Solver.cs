using System.Diagnostics;
using System.Globalization;
using BioSC.Diagnostics;
using BioSC.Problems;

namespace BioSC.Solving;

/// <summary>Solves a problem with HiGHS, in memory. Any number of threads may each run a solve at once.</summary>
internal sealed class Solver
{
    private const double FeasibilityTolerance = 1e-7;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly SolverOptions _options;
    private readonly Action<SolveProgress>? _progress;
    private readonly CancellationToken _cancellation;

    private Solver(SolverOptions options, Action<SolveProgress>? progress, CancellationToken cancellation) =>
        (_options, _progress, _cancellation) = (options, progress, cancellation);

    /// <summary>
    /// Cancelling gives <see cref="SolveStatus.Interrupted"/> and the best solution so far. Progress is reported at most ten
    /// times a second. Throws <see cref="DiagnosticException"/> when HiGHS is missing, refuses an option or fails.
    /// </summary>
    public static SolveResult Solve(
        Problem problem, SolverOptions? options = null, Action<SolveProgress>? progress = null, CancellationToken cancellation = default)
    {
        var solver = new Solver(options ?? new SolverOptions(), progress, cancellation);
        var prepared = solver._options.Relax ? problem with { IsInteger = new bool[problem.ColumnCount] } : WithTightBounds(problem);
        return solver.Solve(prepared) with { Elapsed = solver._clock.Elapsed };
    }

    /// <summary>Whether no number lies between two bounds, even within the solver's tolerance.</summary>
    public static bool AreCrossed(double lower, double upper) => !(lower - upper <= FeasibilityTolerance);

    private static Problem WithTightBounds(Problem problem)
    {
        if (!problem.IsInteger.Contains(true))
        {
            return problem;
        }

        var (lower, upper) = (new double[problem.ColumnCount], new double[problem.ColumnCount]);
        for (var column = 0; column < lower.Length; column++)
        {
            (lower[column], upper[column]) = problem.TightBounds(column);
        }

        return problem with { ColumnLower = lower, ColumnUpper = upper };
    }

    private static bool AnyCrossed(double[] lower, double[] upper)
    {
        for (var number = 0; number < lower.Length; number++)
        {
            if (AreCrossed(lower[number], upper[number]))
            {
                return true;
            }
        }

        return false;
    }

    // HiGHS calls any problem without columns empty, whatever its rows ask.
    private static SolveResult WithoutColumns(Problem problem)
    {
        if (problem.RowLower.Any(lower => lower > FeasibilityTolerance) || problem.RowUpper.Any(upper => upper < -FeasibilityTolerance))
        {
            return new SolveResult(SolveStatus.Infeasible);
        }

        var solution = problem.SolutionAt([]) with
        {
            ColumnDuals = [],
            RowDuals = new double[problem.RowCount],
            ColumnBasis = [],
            RowBasis = [.. Enumerable.Repeat(BasisStatus.Basic, problem.RowCount)],
        };
        return new SolveResult(SolveStatus.Optimal) { Solution = solution, Objective = problem.ObjectiveAt([]), Bound = problem.ObjectiveAt([]) };
    }

    // A bound past the solution in hand can only be rounding.
    private static SolveResult Holding(SolveResult result, Problem problem, Solution solution)
    {
        var objective = problem.ObjectiveAt(solution.ColumnValues);
        var isReached = result.Bound is { } bound && (problem.Maximize ? bound - objective : objective - bound) <= 1e-12 * (1 + Math.Abs(bound));
        return result with { Solution = solution, Objective = objective, Bound = isReached ? objective : result.Bound };
    }

    private SolveResult Solve(Problem problem)
    {
        if (AnyCrossed(problem.ColumnLower, problem.ColumnUpper) || AnyCrossed(problem.RowLower, problem.RowUpper))
        {
            return new SolveResult(SolveStatus.Infeasible);
        }

        if (problem.ColumnCount == 0)
        {
            return WithoutColumns(problem);
        }

        var found = Run(problem, _options.Start);
        if (found.Solution is null || !problem.IsInteger.Contains(true))
        {
            return found;
        }

        // Beside a big coefficient, a value within the integer tolerance of zero can switch a row on for free.
        var whole = MakeWhole(problem, found);
        if (found.Status == SolveStatus.Optimal && (whole is null || LostOptimality(found, whole)))
        {
            var strict = Run(problem, whole?.Solution?.ColumnValues, new HighsOption("mip_feasibility_tolerance", "1e-10"));
            return strict.Status == SolveStatus.Infeasible && whole is null ? strict
                : strict.Solution is null ? (whole ?? found) with { Status = strict.Status == SolveStatus.Infeasible ? found.Status : strict.Status }
                : MakeWhole(problem, strict) ?? strict;
        }

        return whole ?? found;
    }

    private bool LostOptimality(SolveResult found, SolveResult whole) =>
        Math.Abs(whole.Objective!.Value - found.Objective!.Value)
        > Math.Max(_options.Gap ?? SolverOptions.DefaultGap, SolutionCheck.Tolerance) * (1 + Math.Abs(found.Objective.Value));

    /// <summary>Rounds the integer columns and, if that breaks a row, solves for the others again. Null if nothing fits.</summary>
    private SolveResult? MakeWhole(Problem problem, SolveResult found)
    {
        var rounded = problem.SolutionAt(SolutionCheck.Rounded(problem, found.Solution!.ColumnValues));
        if (SolutionCheck.Violations(problem, rounded).Count == 0)
        {
            return Holding(found, problem, rounded);
        }

        double[] Fixing(double[] bounds) =>
            [.. bounds.Select((bound, column) => problem.IsInteger[column] ? Math.Round(rounded.ColumnValues[column]) : bound)];
        var rest = problem with
        {
            IsInteger = new bool[problem.ColumnCount],
            ColumnLower = Fixing(problem.ColumnLower),
            ColumnUpper = Fixing(problem.ColumnUpper),
        };

        // After a time limit or an interruption it gets a short time of its own. An optimum must not depend on the machine's speed.
        var (elapsed, isOptimal) = (_clock.Elapsed.TotalSeconds, found.Status == SolveStatus.Optimal);
        var extra = Math.Max(1, elapsed / 10);
        var limit = !isOptimal ? extra : _options.TimeLimit is { } whole ? Math.Max(extra, whole - elapsed) : (double?)null;
        var repaired = Solve(rest, new SolverOptions { Threads = _options.Threads, TimeLimit = limit }, null, isOptimal ? _cancellation : default).Solution;
        return repaired is null ? null : Holding(found, problem, problem.SolutionAt(repaired.ColumnValues));
    }

    private SolveResult Run(Problem problem, double[]? start, params HighsOption[] extra)
    {
        var (status, result) = Attempt(problem, start, extra);
        if (result is null && status != HighsStatus.UnboundedOrInfeasible)
        {
            (status, result) = Attempt(problem, start, [.. extra, new HighsOption("presolve", "off")]);
        }

        if (status == HighsStatus.UnboundedOrInfeasible && problem.Cost.Any(cost => cost != 0))
        {
            var any = Run(problem with { Cost = new double[problem.ColumnCount] }, start, extra);
            return new SolveResult(any.Solution is null ? any.Status : SolveStatus.Unbounded);
        }

        return status == HighsStatus.UnboundedOrInfeasible ? new SolveResult(SolveStatus.Infeasible)
            : result ?? throw new DiagnosticException(
                Codes.SolverFailed,
                $"HiGHS could not solve the problem (its status is {status})",
                hint: "this is usually numerical trouble: choose units that bring the coefficients closer together");
    }

    private (HighsStatus, SolveResult?) Attempt(Problem problem, double[]? start, HighsOption[] extra)
    {
        using var model = new HighsModel();
        Configure(model, extra);
        model.Load(problem);
        if (start is not null && model.IsMip)
        {
            model.Start(start);
        }

        var status = model.Run(_progress is null ? null : progress => _progress(progress with { Elapsed = _clock.Elapsed }), _cancellation);
        SolveStatus? ending = status switch
        {
            HighsStatus.Optimal => SolveStatus.Optimal,
            HighsStatus.Infeasible => SolveStatus.Infeasible,
            HighsStatus.Unbounded => SolveStatus.Unbounded,
            HighsStatus.TimeLimit => SolveStatus.TimeLimit,
            HighsStatus.Interrupted => SolveStatus.Interrupted,
            HighsStatus.ObjectiveBound or HighsStatus.ObjectiveTarget or HighsStatus.IterationLimit or HighsStatus.SolutionLimit => SolveStatus.Limit,
            _ => _cancellation.IsCancellationRequested ? SolveStatus.Interrupted : null,
        };
        if (ending is null or SolveStatus.Infeasible or SolveStatus.Unbounded)
        {
            return (status, ending is null ? null : new SolveResult(ending.Value));
        }

        var result = new SolveResult(ending.Value) { Bound = model.IsMip ? SolveResult.Finite(model.Bound) : null, Nodes = model.Nodes };
        if (!model.IsMip && ending == SolveStatus.Optimal)
        {
            var optimum = Holding(result, problem, model.Optimum());
            return (status, optimum with { Bound = optimum.Objective });
        }

        return (status, model.HasPoint || ending == SolveStatus.Optimal ? Holding(result, problem, problem.SolutionAt(model.ColumnValues())) : result);
    }

    private void Configure(HighsModel model, HighsOption[] extra)
    {
        foreach (var option in _options.Highs.Concat(extra))
        {
            model.Set(option);
        }

        if (_options.Gap is { } gap)
        {
            model.Set("mip_rel_gap", gap);
        }

        if (_options.TimeLimit is { } limit)
        {
            model.Set("time_limit", Math.Max(0, limit - _clock.Elapsed.TotalSeconds));
        }

        if (_options.Threads is { } threads)
        {
            model.Set("threads", threads.ToString(CultureInfo.InvariantCulture));
        }
    }
}
