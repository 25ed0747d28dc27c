using BioSC.Binding;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Evaluation.State;
using BioSC.Files;
using BioSC.Formats;
using BioSC.Generation;
using BioSC.Problems;
using BioSC.Solving;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Studies;

/// <summary>
/// Gives the results of any of a study's points: kept ones by the hash of what they depend on, and the rest solved and then
/// kept. Runs share nothing but the cache, so several processes can each take some points and a last one gather them.
/// </summary>
/// <param name="diagnostics">For faults of the run as a whole; each point has its own.</param>
internal sealed class PointRunner(Study study, IReadOnlyList<Target> outputs, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, PointResult> _stored = ReadStored(study, diagnostics);
    private readonly string _commonKey = CommonKey(study, outputs);
    private readonly Lock _gate = new();
    private bool _isSolving;

    /// <summary>Solves every point, whatever is kept.</summary>
    public bool IsFresh { get; init; }

    /// <summary>Solves none of the points: one that is not kept gets only its key.</summary>
    public bool OnlyFinds { get; init; }

    /// <summary>Called once, before the first point that has to be solved.</summary>
    public Action? BeforeSolving { get; init; }

    private StudyContext Context => study.Context;

    /// <summary>Each diagnostic once, with the points that have it.</summary>
    public static IEnumerable<Diagnostic> DiagnosticsOf(IEnumerable<PointOutcome> outcomes) => outcomes
        .SelectMany(outcome => outcome.Diagnostics.Select(diagnostic => (outcome.Point, Diagnostic: diagnostic)))
        .GroupBy(entry => (entry.Diagnostic.Code, entry.Diagnostic.Message, entry.Diagnostic.Span))
        .Select(same => same.First() is var (point, diagnostic) && point.Inputs.Count == 0 ? diagnostic
            : diagnostic.WithNote($"at {point}{(same.Count() > 1 ? $" and {Numbers.Count(same.Count() - 1, "other point")}" : "")}"));

    /// <summary>An outcome for each point, in order. After an interruption some have neither a result nor an error.</summary>
    public List<PointOutcome> Run(IReadOnlyList<Point> points)
    {
        List<PointOutcome> outcomes = [.. points.Select(point => new PointOutcome(point))];
        var (next, jobs) = (-1, Math.Clamp(points.Count, 1, Context.Jobs));
        var progress = new SweepProgress(study.Name, 0, 0, 0, points.Count);
        DeepStack.Run(jobs, () =>
        {
            while (!Context.Cancellation.IsCancellationRequested && Interlocked.Increment(ref next) is var number && number < points.Count)
            {
                var outcome = Run(points[number], isAlone: jobs == 1);
                lock (_gate)
                {
                    outcomes[number] = outcome;
                    progress = progress with { Done = progress.Done + 1, Reused = progress.Reused + (outcome.IsReused ? 1 : 0), Failed = progress.Failed + (outcome.HasFailed ? 1 : 0) };
                    if (_isSolving && !Context.Cancellation.IsCancellationRequested)
                    {
                        Context.Progress?.Invoke(progress);
                    }
                }
            }
        });
        return outcomes;
    }

    private static Dictionary<string, PointResult> ReadStored(Study study, DiagnosticBag diagnostics)
    {
        if (study.Sweep?.Stored is not var (path, span))
        {
            return [];
        }

        try
        {
            return ResultFile.Read(study.Project.Files.ReadAllBytes(path)) ?? throw new IOException($"it does not hold results of format {ResultFile.Format}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            if (error is not (FileNotFoundException or DirectoryNotFoundException))
            {
                diagnostics.Warning(Codes.StoredResults, $"'{path}' is ignored: {error.Message}", span, "'biosc sweep --store' writes it anew");
            }

            return [];
        }
    }

    private static string CommonKey(Study study, IReadOnlyList<Target> outputs)
    {
        var digest = new Digest().Add(ResultFile.Format).Add(study.Solver.Gap ?? SolverOptions.DefaultGap).Add(study.Solver.TimeLimit).Add(study.Model.Sources.Count);
        foreach (var source in study.Model.Sources)
        {
            digest.AddLines(source.Content);
        }

        digest = study.Solver.Highs.Aggregate(digest.Add(study.Solver.Highs.Count), (all, option) => all.Add(option.Name).Add(option.Value));
        return outputs.Aggregate(digest, (all, output) => all.Add(output.Heading)).Finish();
    }

    // Tables after solve are not read here, so a default would pass for what such a table holds.
    private static void RefuseUnreadTables(Instance instance, DiagnosticBag found)
    {
        foreach (var table in instance.Model.AfterSolve.OfType<TableInputStatement>())
        {
            var filled = table.Parameters.Select(InputState (target) => instance.Evaluator.StateOf(target.Parameter));
            if ((table.Set is null ? filled : filled.Append(instance.Evaluator.StateOf(table.Set))).FirstOrDefault(state => state.HasServedDefault) is { } used)
            {
                found.Error(Codes.BadTable, $"'{used.Declaration.Name}' is needed for the results, but a table after 'solve' is not read for them", table.Span, "move the table up, before 'solve'");
            }
        }
    }

    private PointOutcome Run(Point point, bool isAlone)
    {
        var found = new DiagnosticBag();
        var outcome = new PointOutcome(point);
        try
        {
            found.Attempt(() => outcome = FindOrSolve(outcome, isAlone, found));
        }
        catch (OperationCanceledException)
        {
            return outcome;
        }

        return outcome with { Diagnostics = found.Items };
    }

    private PointOutcome FindOrSolve(PointOutcome outcome, bool isAlone, DiagnosticBag found)
    {
        var (data, start) = (study.DataAt(outcome.Point, found), study.StartAt(outcome.Point, found));
        var files = new RecordingFileSystem(study.Project.Files);
        var options = new GenerationOptions { Threads = isAlone ? Context.Jobs : 1, MaximumSize = Context.MaximumSize, CancellationToken = Context.Cancellation };
        Instance? Generate() => (study.Project with { Files = files }).Generate(data, options, found);

        // Only running a model tells which files its tables read.
        var instance = study.Model.BeforeSolve.OfType<TableInputStatement>().Any() ? Generate() : null;
        if (found.HasErrors)
        {
            return outcome;
        }

        var key = start.Keys.Aggregate(files.Digest.Add(_commonKey).Add(Digest.Of(data)), (all, solution) => all.Add(solution)).Finish();
        if (!IsFresh && Find(key) is { } kept)
        {
            return outcome with { Key = key, Result = kept, IsReused = true };
        }

        if (OnlyFinds)
        {
            return outcome with { Key = key };
        }

        NoteSolving();
        instance ??= Generate();
        if (instance is null)
        {
            return outcome;
        }

        NumberLimits.Check(instance.Problem, found);
        if (found.HasErrors)
        {
            return outcome;
        }

        var solver = study.Solver with { Threads = study.Solver.Threads ?? (isAlone ? null : 1), Start = start.For(instance.Problem, found) };
        var solved = Solver.Solve(instance.Problem, solver, cancellation: Context.Cancellation);
        var values = solved.Solution is { } solution ? Evaluate(instance, solution, found) : [];
        if (found.HasErrors || solved.Status == SolveStatus.Interrupted)
        {
            return outcome;
        }

        outcome = outcome with { Key = key, Result = new PointResult(solved.Status, solved.Objective, solved.Bound, values) };
        Keep(outcome);
        return outcome;
    }

    private Dictionary<string, List<OutputValue>> Evaluate(Instance instance, Solution solution, DiagnosticBag found)
    {
        Dictionary<string, List<OutputValue>> values = [];
        foreach (var wanted in outputs.GroupBy(output => output.Name))
        {
            var table = instance.Evaluate(wanted.Key, solution, found);
            values[wanted.Key] = [];
            for (var position = 0; position < table?.Values.Length; position++)
            {
                var index = table.Indices.IndexAt(position);
                if (wanted.Any(output => output.Covers(index)))
                {
                    values[wanted.Key].Add(new OutputValue(index, Math.Clamp(table.Values[position], double.MinValue, double.MaxValue) + 0.0));
                }
            }
        }

        RefuseUnreadTables(instance, found);
        instance.CheckAfterSolve(solution, found);
        return values;
    }

    private PointResult? Find(string key) =>
        _stored.GetValueOrDefault(key) ?? (Context.Cache.Find(key) is { } bytes ? ResultFile.Read(bytes)?.GetValueOrDefault(key) : null);

    private void NoteSolving()
    {
        lock (_gate)
        {
            if (!_isSolving)
            {
                _isSolving = true;
                BeforeSolving?.Invoke();
            }
        }
    }

    private void Keep(PointOutcome outcome)
    {
        try
        {
            Context.Cache.Keep(outcome.Key!, ResultFile.Write([outcome]));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            lock (_gate)
            {
                if (diagnostics.Items.All(diagnostic => diagnostic.Code != Codes.CannotKeep))
                {
                    diagnostics.Warning(Codes.CannotKeep, $"results cannot be kept for next time: {error.Message}", hint: "set BIOSC_CACHE to a folder that can be written");
                }
            }
        }
    }

    private sealed class RecordingFileSystem(IFileSystem files) : IFileSystem
    {
        public Digest Digest { get; } = new();

        public byte[] ReadAllBytes(string path)
        {
            var bytes = files.ReadAllBytes(path);
            Digest.AddLines(TextDecoding.Decode(bytes));
            return bytes;
        }
    }
}
