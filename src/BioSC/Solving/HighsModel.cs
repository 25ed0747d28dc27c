using System.Diagnostics;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using BioSC.Diagnostics;
using BioSC.Problems;

namespace BioSC.Solving;

/// <summary>One problem inside one HiGHS instance. HiGHS keeps its workers by thread, so use and dispose it on one thread.</summary>
internal sealed unsafe class HighsModel : IDisposable
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(100);

    private readonly nint _highs;
    private readonly Stopwatch _clock = new();
    private Problem? _problem;
    private Action<SolveProgress>? _progress;
    private CancellationToken _cancellation;
    private ExceptionDispatchInfo? _callbackFailure;
    private TimeSpan _nextProgress;

    public HighsModel()
    {
        _ = HighsLibrary.Handle;
        _highs = HighsApi.Create();
        Set("output_flag", "false");
    }

    public bool IsMip { get; private set; }

    public bool HasPoint => Info("primal_solution_status") == HighsApi.FeasiblePoint;

    public double Bound => HighsApi.GetInfo(_highs, "mip_dual_bound", out double bound) == HighsApi.Error ? double.NaN : bound;

    public long Nodes => HighsApi.GetInfo(_highs, "mip_node_count", out long nodes) == HighsApi.Error ? 0 : Math.Max(0, nodes);

    private Problem Problem => _problem ?? throw new InvalidOperationException("No problem is loaded.");

    public void Set(string name, string value) => Require(HighsApi.SetOption(_highs, name, value), name);

    public void Set(string name, double value) => Require(HighsApi.SetOption(_highs, name, value), name);

    public void Set(HighsOption option)
    {
        // A scenario may come from anyone, and results may be going down a pipe.
        if (option.Name.Contains("file", StringComparison.Ordinal) || option.Name is "output_flag" or "log_to_console")
        {
            throw new DiagnosticException(
                Codes.BadSolverOption, $"the HiGHS option '{option.Name}' is not allowed, since it prints or uses files", option.Span);
        }

        if (HighsApi.GetOptionType(_highs, option.Name, out _) == HighsApi.Error)
        {
            throw new DiagnosticException(Codes.BadSolverOption, $"HiGHS has no option '{option.Name}'", option.Span);
        }

        if (HighsApi.SetOption(_highs, option.Name, option.Value) == HighsApi.Error)
        {
            throw new DiagnosticException(
                Codes.BadSolverOption, $"HiGHS does not take '{option.Value}' for its option '{option.Name}'", option.Span);
        }
    }

    public void Load(Problem problem)
    {
        _problem = problem;
        IsMip = problem.IsInteger.Contains(true);
        var integrality = IsMip ? Array.ConvertAll(problem.IsInteger, isInteger => isInteger ? 1 : 0) : null;
        var status = HighsApi.PassMip(
            _highs, problem.ColumnCount, problem.RowCount, problem.EntryCount, HighsApi.RowWise, problem.Maximize ? -1 : 1,
            problem.ObjectiveConstant, problem.Cost, problem.ColumnLower, problem.ColumnUpper, problem.RowLower, problem.RowUpper,
            problem.RowStart, problem.EntryColumn, problem.EntryValue, integrality);
        if (status == HighsApi.Error)
        {
            throw new DiagnosticException(
                Codes.SolverFailed, "HiGHS refused the problem", hint: "'biosc check' names the rows whose numbers are out of its range");
        }
    }

    /// <summary>Offers a first solution. HiGHS completes the values that are NaN, and ignores a start that it cannot use.</summary>
    public void Start(double[] values)
    {
        int[] known = [.. Enumerable.Range(0, values.Length).Where(column => double.IsFinite(values[column]))];
        var within = Array.ConvertAll(known, column => Math.Clamp(values[column], Problem.ColumnLower[column], Problem.ColumnUpper[column]));
        if (known.Length > 0)
        {
            _ = known.Length == values.Length
                ? HighsApi.SetSolution(_highs, within, 0, 0, 0)
                : HighsApi.SetSparseSolution(_highs, known.Length, known, within);
        }
    }

    public HighsStatus Run(Action<SolveProgress>? progress, CancellationToken cancellation)
    {
        (_progress, _cancellation) = (progress, cancellation);
        _clock.Restart();
        using var self = new GCHandle<HighsModel>(this);
        if (progress is not null || cancellation.CanBeCanceled)
        {
            _ = HighsApi.SetCallback(_highs, &OnCallback, GCHandle<HighsModel>.ToIntPtr(self));
            _ = HighsApi.StartCallback(_highs, HighsApi.SimplexInterrupt);
            _ = HighsApi.StartCallback(_highs, HighsApi.InteriorPointInterrupt);
            _ = HighsApi.StartCallback(_highs, HighsApi.MipInterrupt);
        }

        NativeOutput.Silence();
        try
        {
            _ = HighsApi.Run(_highs);
        }
        finally
        {
            NativeOutput.Restore();
            _ = HighsApi.SetCallback(_highs, null, 0);
        }

        _callbackFailure?.Throw();
        return HighsApi.GetModelStatus(_highs);
    }

    public double[] ColumnValues()
    {
        var values = new double[Problem.ColumnCount];
        _ = HighsApi.GetSolution(_highs, values, default, default, default);
        return WithoutNegativeZero(values);
    }

    /// <summary>An LP's optimum, with the duals and the basis if the algorithm left them.</summary>
    public Solution Optimum()
    {
        var problem = Problem;
        var solution = new Solution(ColumnValues(), new double[problem.RowCount]);
        var (columnDuals, rowDuals) = (new double[problem.ColumnCount], new double[problem.RowCount]);
        _ = HighsApi.GetSolution(_highs, default, columnDuals, solution.RowValues, rowDuals);
        WithoutNegativeZero(solution.RowValues);
        if (Info("dual_solution_status") != 0)
        {
            solution = solution with { ColumnDuals = WithoutNegativeZero(columnDuals), RowDuals = WithoutNegativeZero(rowDuals) };
        }

        if (Info("basis_validity") == 0)
        {
            return solution;
        }

        var (columns, rows) = (new int[problem.ColumnCount], new int[problem.RowCount]);
        _ = HighsApi.GetBasis(_highs, columns, rows);
        return solution with
        {
            ColumnBasis = Basis(columns, problem.ColumnLower, problem.ColumnUpper),
            RowBasis = Basis(rows, problem.RowLower, problem.RowUpper),
        };
    }

    /// <summary>For an LP found infeasible: a multiplier for each row, whose sum proves it. Null if HiGHS has none.</summary>
    public double[]? DualRay()
    {
        var ray = new double[Problem.RowCount];
        return HighsApi.GetDualRay(_highs, out var exists, ray) != HighsApi.Error && exists != 0 ? ray : null;
    }

    public void Dispose() => HighsApi.Destroy(_highs);

    private static void Require(int status, string option)
    {
        if (status == HighsApi.Error)
        {
            throw new DiagnosticException(Codes.BadSolverOption, $"HiGHS does not take the value given for '{option}'");
        }
    }

    private static double[] WithoutNegativeZero(double[] values)
    {
        foreach (ref var value in values.AsSpan())
        {
            value = value == 0 ? 0 : value;
        }

        return values;
    }

    private static BasisStatus[] Basis(int[] statuses, double[] lower, double[] upper) =>
    [
        .. statuses.Select((status, number) => status switch
        {
            1 => BasisStatus.Basic,
            _ when lower[number] == upper[number] => BasisStatus.Fixed,
            _ when double.IsInfinity(lower[number]) => double.IsInfinity(upper[number]) ? BasisStatus.Free : BasisStatus.AtUpper,
            2 when double.IsFinite(upper[number]) => BasisStatus.AtUpper,
            _ => BasisStatus.AtLower,
        }),
    ];

    [UnmanagedCallersOnly]
    private static void OnCallback(int kind, byte* message, HighsApi.CallbackData* data, int* interrupt, nint state)
    {
        var model = GCHandle<HighsModel>.FromIntPtr(state).Target;
        try
        {
            model.Report(kind, data);
        }
        catch (Exception error)
        {
            // An exception must not unwind through HiGHS.
            model._callbackFailure = ExceptionDispatchInfo.Capture(error);
        }

        if (interrupt is not null)
        {
            *interrupt = model._cancellation.IsCancellationRequested || model._callbackFailure is not null ? 1 : 0;
        }
    }

    private void Report(int kind, HighsApi.CallbackData* data)
    {
        if (_progress is null || IsMip != (kind == HighsApi.MipInterrupt) || _clock.Elapsed < _nextProgress)
        {
            return;
        }

        _nextProgress = _clock.Elapsed + ProgressInterval;
        _progress(IsMip
            ? new SolveProgress(_clock.Elapsed, SolveResult.Finite(data->PrimalBound), SolveResult.Finite(data->DualBound), data->Nodes)
            : new SolveProgress(_clock.Elapsed, null, null, 0));
    }

    private int Info(string name) => HighsApi.GetInfo(_highs, name, out int value) == HighsApi.Error ? 0 : value;
}
