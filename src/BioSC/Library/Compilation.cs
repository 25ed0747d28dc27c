using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Formats;
using BioSC.Generation;
using BioSC.Problems;
using BioSC.Results;
using BioSC.Solving;
using BioSC.Studies;

namespace BioSC;

/// <summary>
/// A generated problem, or the reasons why there is none. Unless it <see cref="Succeeded"/>, every member but
/// <see cref="Messages"/> throws an <see cref="InvalidOperationException"/> that quotes them.
/// </summary>
public sealed class Compilation
{
    private readonly Lock _gate = new();
    private readonly Study? _study;
    private readonly Instance? _instance;

    internal Compilation(DiagnosticBag diagnostics, Study? study = null, Instance? instance = null) =>
        (Messages, _study, _instance) = (CompilerMessage.From(diagnostics), study, instance);

    /// <summary>Whether there was no error.</summary>
    public bool Succeeded => _instance is not null;

    /// <summary>The errors and warnings, up to 50 of each.</summary>
    public IReadOnlyList<CompilerMessage> Messages { get; }

    /// <summary>The number of rows, without the objective.</summary>
    public int RowCount => Problem.RowCount;

    /// <summary>The number of columns.</summary>
    public int ColumnCount => Problem.ColumnCount;

    /// <summary>The number of nonzero coefficients in the rows.</summary>
    public long NonzeroCount => Problem.EntryCount;

    private Problem Problem => _instance?.Problem ?? throw new InvalidOperationException($"The compilation failed:\n{string.Join('\n', Messages)}");

    /// <summary>Writes the bytes that <c>biosc build</c> does. An old file is replaced all at once or not at all.</summary>
    /// <param name="path">Its ending gives the format: <c>.mps</c> or <c>.lp</c>, also with <c>.gz</c>.</param>
    /// <exception cref="IOException">The file could not be written.</exception>
    public void Write(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var (problem, format) = (Problem, MatrixFormats.Of(path) ?? throw new ArgumentException($"'{path}' does not end in .mps, .lp, .mps.gz or .lp.gz.", nameof(path)));
        try
        {
            OutputFile.Write(path, stream => MatrixWriter.Write(problem, format, stream, MatrixFormats.IsCompressed(path)));
        }
        catch (DiagnosticException error)
        {
            throw new IOException(error.Message);
        }
    }

    /// <summary>Solves with HiGHS, from the scenario's start if it has one, and then runs the statements after <c>solve</c>.</summary>
    /// <param name="options">Null for the scenario's own.</param>
    /// <param name="cancellationToken">Stops the solve with <see cref="AnswerStatus.Interrupted"/> and the best solution so far.</param>
    public Answer Solve(SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        var problem = Problem;
        if (options is { Gap: not (null or >= 0) } or { TimeLimit.Ticks: < 0 } or { Threads: < 1 })
        {
            throw new ArgumentOutOfRangeException(nameof(options), "The gap and the time limit must be 0 or more, and the threads 1 or more.");
        }

        var diagnostics = new DiagnosticBag();
        SolveResult? result = null;
        diagnostics.Attempt(() => result = Solve(problem, options, diagnostics, cancellationToken));
        IReadOnlyList<ValueTable> expressions = [];
        if (result?.Solution is { } solution)
        {
            lock (_gate)
            {
                expressions = _instance!.EvaluateExpressions(solution, diagnostics);
                _instance.RunAfterSolve(solution, diagnostics);
            }
        }

        return new Answer(result is null ? null : new Outcome(problem, result) { Expressions = expressions }, diagnostics);
    }

    private SolveResult? Solve(Problem problem, SolveOptions? options, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var limits = new DiagnosticBag();
        NumberLimits.Check(problem, limits);
        if (limits.HasErrors)
        {
            diagnostics.AddInOrder(limits, _ => 0);
            return null;
        }

        var context = _study!.Context with { Cancellation = cancellation };
        var study = _study with { Context = context, Sources = [.. _study.Sources.Select(source => new ResultSource(source.Request, _study.Project, context, []))] };
        try
        {
            cancellation.ThrowIfCancellationRequested();
            var solver = study.Solver with
            {
                Gap = options?.Gap ?? study.Solver.Gap,
                TimeLimit = options?.TimeLimit?.TotalSeconds ?? study.Solver.TimeLimit,
                Threads = options?.Threads ?? study.Solver.Threads,
                Start = study.StartFor(problem, diagnostics),
            };
            return diagnostics.HasErrors ? null : Solver.Solve(problem, solver, cancellation: cancellation);
        }
        catch (OperationCanceledException)
        {
            return new SolveResult(SolveStatus.Interrupted);
        }
    }
}
