using System.Diagnostics;
using BioSC.Diagnostics;
using BioSC.Problems;

namespace BioSC.Solving;

/// <summary>
/// Shrinks an infeasible problem to a minimal conflict, by dropping ever smaller runs of conditions for as long as the rest
/// stay infeasible. What it holds is infeasible at every moment, so it can stop at any time. HiGHS's own routine is not
/// used: it cannot see a conflict that only integrality causes.
/// </summary>
internal sealed class ConflictFinder
{
    // A test that runs longer is put off until the set is smaller, when it is usually quick.
    private const double FirstTestSeconds = 0.5;

    // Without one of its bounds an integer column can be branched on for ever, so more time would not help.
    private static readonly HighsOption FewNodes = new("mip_max_nodes", "500");

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly HashSet<Condition> _needed = [];
    private readonly HashSet<Condition> _undecidable = [];
    private readonly Problem _problem;
    private readonly double _seconds;
    private readonly Action<int>? _progress;
    private readonly CancellationToken _cancellation;
    private List<Condition> _kept = [];

    // Whether products and implications are taken as the model states them, rather than through their helper rows.
    private bool _isStated;

    private ConflictFinder(Problem problem, double seconds, Action<int>? progress, CancellationToken cancellation) =>
        (_problem, _seconds, _progress, _cancellation) = (problem, seconds, progress, cancellation);

    private double SecondsLeft => _cancellation.IsCancellationRequested ? 0 : _seconds - _clock.Elapsed.TotalSeconds;

    /// <param name="problem">One that was found infeasible.</param>
    /// <param name="progress">Told how many conditions are left.</param>
    public static Conflict Find(Problem problem, double seconds, Action<int>? progress = null, CancellationToken cancellation = default) =>
        WithinOneColumn(problem) ?? new ConflictFinder(problem, seconds, progress, cancellation).Search();

    private static Conflict? WithinOneColumn(Problem problem)
    {
        for (var column = 0; column < problem.ColumnCount; column++)
        {
            if (problem.TightBounds(column) is var (lower, upper) && Solver.AreCrossed(lower, upper))
            {
                Condition[] bounds = [new(ConditionKind.LowerBound, column), new(ConditionKind.UpperBound, column)];
                var areCrossed = Solver.AreCrossed(problem.ColumnLower[column], problem.ColumnUpper[column]);
                return new Conflict(areCrossed ? bounds : [.. bounds, new(ConditionKind.Integrality, column)], IsMinimal: true);
            }
        }

        return null;
    }

    private Conflict Search()
    {
        List<Condition> rows = [.. Enumerable.Range(0, _problem.RowCount).Where(row => !_problem.IsFreeRow(row)).Select(row => new Condition(ConditionKind.Row, row))];
        _kept = [.. rows, .. OfColumnsIn(rows)];
        var isNarrowed = NarrowByRelaxation();
        _isStated = _problem.ColumnFamilies.Concat(_problem.RowFamilies).Any(family => family.Factors.Count + family.Guards.Count > 0) && _kept.Exists(IsLinearised);
        if (_isStated)
        {
            rows = StatedRows();
            (_kept, isNarrowed) = ([.. rows, .. OfColumnsIn(rows)], false);
        }

        for (var limit = FirstTestSeconds; SecondsLeft > 0 && _kept.Exists(IsOpen); limit *= 4)
        {
            // Rows go first: that takes most columns with them, and an answer with few rows is the easiest to read.
            Shrink(kind => kind == ConditionKind.Row, isNarrowed, limit);
            Shrink(kind => kind == ConditionKind.Integrality, isNarrowed, limit);
            Shrink(kind => kind is ConditionKind.LowerBound or ConditionKind.UpperBound, isNarrowed, limit);
        }

        return new Conflict(_kept, _kept.TrueForAll(_needed.Contains));
    }

    private bool IsLinearised(Condition condition) =>
        condition.Kind == ConditionKind.Row && StatedRow.Of(_problem, condition.Number).Binaries(_problem).Any();

    // The rows that define products give way to the constraints that they take for granted.
    private List<Condition> StatedRows()
    {
        static bool IsStated(Family family) => family.HelperOf is null || family.Guards.Count > 0;
        var rows = _kept.Where(condition => condition.Kind == ConditionKind.Row).Select(row => row.Number).ToList();
        var assumed = rows.Select(_problem.FamilyOfRow).Distinct().SelectMany(family => family.RestsOn).ToHashSet();
        rows.AddRange(_problem.RowFamilies.Where(family => assumed.Contains(family.HelperOf ?? family.Name)).SelectMany(family => Enumerable.Range(family.First, family.Count)));
        return
        [
            .. rows.Distinct().Order().Where(row => IsStated(_problem.FamilyOfRow(row)) && !_problem.IsFreeRow(row) && StatedRow.Of(_problem, row).CanBind)
                .Select(row => new Condition(ConditionKind.Row, row)),
        ];
    }

    private bool IsOpen(Condition condition) => !_needed.Contains(condition) && !_undecidable.Contains(condition);

    private IEnumerable<Condition> OfColumnsIn(IEnumerable<Condition> rows)
    {
        foreach (var column in ColumnsIn(rows).Order())
        {
            (bool Holds, ConditionKind Kind)[] conditions =
            [
                (_problem.IsInteger[column], ConditionKind.Integrality),
                (double.IsFinite(_problem.ColumnLower[column]), ConditionKind.LowerBound),
                (double.IsFinite(_problem.ColumnUpper[column]), ConditionKind.UpperBound),
            ];
            foreach (var (_, kind) in conditions.Where(condition => condition.Holds))
            {
                yield return new Condition(kind, column);
            }
        }
    }

    private HashSet<int> ColumnsIn(IEnumerable<Condition> conditions) =>
    [
        .. conditions.Where(condition => condition.Kind == ConditionKind.Row)
            .SelectMany(row => _isStated
                ? StatedRow.Of(_problem, row.Number).Variables(_problem)
                : _problem.EntryColumn[_problem.RowStart[row.Number].._problem.RowStart[row.Number + 1]]),
    ];

    /// <summary>If integrality is not to blame, drops it, and keeps only the rows that the simplex method's proof combines.</summary>
    private bool NarrowByRelaxation()
    {
        var relaxed = _kept.FindAll(condition => condition.Kind != ConditionKind.Integrality);
        if (relaxed.Count < _kept.Count && Test(relaxed, SecondsLeft / 3) != SolveStatus.Infeasible)
        {
            return false;
        }

        _kept = relaxed;
        if (Ray(Subproblem.Of(_problem, _kept)) is not { } ray)
        {
            return false;
        }

        // Rows are first in the list. A bound matters only if its column does not cancel in the sum of the rows.
        var rows = _kept.Take(ray.Length).Zip(ray).Where(row => row.Second != 0).ToList();
        var sums = new Dictionary<int, (double Sum, double Size)>();
        foreach (var ((_, row), multiplier) in rows)
        {
            for (var entry = _problem.RowStart[row]; entry < _problem.RowStart[row + 1]; entry++)
            {
                var (term, (sum, size)) = (multiplier * _problem.EntryValue[entry], sums.GetValueOrDefault(_problem.EntryColumn[entry]));
                sums[_problem.EntryColumn[entry]] = (sum + term, size + Math.Abs(term));
            }
        }

        var bounds = _kept.Where(bound => bound.Kind != ConditionKind.Row && sums.TryGetValue(bound.Number, out var total)
            && (bound.Kind == ConditionKind.UpperBound ? total.Sum : -total.Sum) > 1e-12 * total.Size);
        List<Condition> proof = [.. rows.Select(row => row.First), .. bounds];
        var isProof = Test(proof, SecondsLeft / 3) == SolveStatus.Infeasible;
        _kept = isProof ? proof : _kept;
        return isProof;
    }

    private double[]? Ray(Problem part)
    {
        if (part.ColumnCount == 0 || SecondsLeft <= 0)
        {
            return null;
        }

        using var model = new HighsModel();
        model.Set("presolve", "off");
        model.Set("time_limit", Math.Max(0, SecondsLeft / 4));
        model.Load(part);
        return model.Run(null, _cancellation) == HighsStatus.Infeasible ? model.DualRay() : null;
    }

    /// <param name="isNarrowed">Most conditions are then needed, so they are tried one by one at once.</param>
    private void Shrink(Func<ConditionKind, bool> isChosen, bool isNarrowed, double limit)
    {
        for (var size = isNarrowed ? 1 : int.MaxValue; size > 0; size /= 2)
        {
            var open = _kept.FindAll(condition => isChosen(condition.Kind) && IsOpen(condition));
            size = Math.Min(size, open.Count);
            for (var first = 0; first < open.Count && SecondsLeft > 0; first += size)
            {
                _progress?.Invoke(_kept.Count);
                HashSet<Condition> run = [.. open.Skip(first).Take(size)];
                var rest = _kept.FindAll(condition => !run.Contains(condition));
                var freesInteger = rest.Exists(condition => condition.Kind == ConditionKind.Integrality
                    && (run.Contains(condition with { Kind = ConditionKind.LowerBound }) || run.Contains(condition with { Kind = ConditionKind.UpperBound })));
                var verdict = Test(rest, limit, freesInteger ? [FewNodes] : []);
                if (verdict == SolveStatus.Infeasible)
                {
                    var used = ColumnsIn(rest);
                    _kept = rest.FindAll(condition => condition.Kind == ConditionKind.Row || used.Contains(condition.Number));
                }
                else if (verdict is SolveStatus.Feasible or SolveStatus.Limit && run.Count == 1)
                {
                    (verdict == SolveStatus.Feasible ? _needed : _undecidable).UnionWith(run);
                }
            }
        }
    }

    /// <summary>Whether conditions are feasible or infeasible, or else what stopped the solver from telling.</summary>
    private SolveStatus Test(List<Condition> conditions, double limit, params HighsOption[] highs)
    {
        var reserve = Math.Max(0, SecondsLeft - limit);
        SolveResult Solve(Problem part) => SecondsLeft - reserve is > 0 and var seconds
            ? Solver.Solve(part, new SolverOptions { TimeLimit = seconds, Threads = 1, Highs = highs }, null, _cancellation)
            : new SolveResult(SolveStatus.TimeLimit);
        try
        {
            return _isStated ? new StatedTest(_problem, conditions).Run(Solve)
                : Solve(Subproblem.Of(_problem, conditions)) is { Solution: null } result ? result.Status : SolveStatus.Feasible;
        }
        catch (DiagnosticException error) when (error.Diagnostic.Code == Codes.SolverFailed)
        {
            return SolveStatus.Limit;
        }
    }
}
