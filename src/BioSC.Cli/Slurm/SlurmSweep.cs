using BioSC.Diagnostics;
using BioSC.Studies;
using BioSC.Values;

namespace BioSC.Cli.Slurm;

/// <summary>Has a job array solve the points that are not kept, waits for it, and gathers all from the cache.</summary>
internal sealed class SlurmSweep(SlurmRequest request, Study study, Invocation invocation)
{
    private const double FirstPauseSeconds = 0.5;
    private const double LongestPauseSeconds = 30;

    // A busy controller drops a request now and then.
    private const int MostFailedPolls = 5;

    // The same inputs and options lead to the same folder, which is how a second call finds the first one's job.
    private readonly SlurmFolder _folder = new(Path.Combine(Cache, "slurm", request.Paths.Select(Path.GetFullPath).Concat(request.Options)
        .Aggregate(new Digest().Add(SlurmFolder.Format), (digest, word) => digest.Add(word)).Finish()));

    private static string Cache => Path.GetFullPath(DiskResultCache.ForUser().Folder);

    private Terminal Terminal => invocation.Terminal;

    private CancellationToken Cancellation => study.Context.Cancellation;

    /// <summary>As <see cref="PointRunner.Run"/>. A point that the job lost has neither a result nor an error.</summary>
    public List<PointOutcome> Run(IReadOnlyList<Point> points)
    {
        var finder = new PointRunner(study, study.Sweep!.Outputs, invocation.Diagnostics) { OnlyFinds = true };
        var outcomes = finder.Run(points);
        List<int> Missing() => [.. Enumerable.Range(0, outcomes.Count).Where(number => IsMissing(outcomes[number]))];
        void Await(SlurmJob job)
        {
            Wait(job);
            var missing = Missing();
            foreach (var (number, found) in missing.Zip(finder.Run(missing.ConvertAll(number => points[number]))))
            {
                outcomes[number] = found with { IsReused = false };
            }
        }

        if (!Cancellation.IsCancellationRequested && Missing().Count > 0 && _folder.Job is { } earlier)
        {
            Terminal.Error.WriteLine($"waiting for job {earlier.Number}, which was submitted earlier");
            Await(earlier);
        }

        if (Cancellation.IsCancellationRequested || Missing() is not { Count: > 0 } wanted)
        {
            return outcomes;
        }

        Await(Submit(wanted));
        return Cancellation.IsCancellationRequested ? outcomes : outcomes.ConvertAll(WithFailure);
    }

    /// <summary>The error for a sweep that the cluster left unfinished, or null if it did not.</summary>
    public Diagnostic? Lost(List<PointOutcome> outcomes) => outcomes.FindAll(IsMissing) is [var first, ..] lost
        ? Diagnostic.Error(Codes.SlurmLostPoints, $"the job ended without a result for {lost.Count:N0} of {Numbers.Count(outcomes.Count, "point")}, such as {first.Point}",
                hint: "the same command submits only those; if their tasks ran out of time or memory, ask for more with --sbatch")
            .WithNote($"the tasks' logs are in '{_folder.Path}'; if there are none, set BIOSC_CACHE to a folder that the nodes share")
        : null;

    private static bool IsMissing(PointOutcome outcome) => outcome is { Result: null, HasFailed: false };

    // Under `dotnet BioSC.Cli.dll` the process is the runtime's host and not the command.
    private static string[] ThisProgram() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? [Environment.ProcessPath!, Path.Combine(AppContext.BaseDirectory, "BioSC.Cli.dll")]
        : [Environment.ProcessPath!];

    private PointOutcome WithFailure(PointOutcome outcome) => IsMissing(outcome) && _folder.FailureOf(outcome.Key!) is { } failure
        ? outcome with { Diagnostics = [Diagnostic.Error(Codes.SlurmPointFailed, $"a task could not solve its point: {failure}", hint: $"the whole message is in a log in '{_folder.Path}'")] }
        : outcome;

    private SlurmJob Submit(List<int> points)
    {
        var count = Math.Min(Math.Min(points.Count, request.MostTasks ?? int.MaxValue), SlurmClient.ArrayLimit());
        if (_folder.Path.Contains('\\', StringComparison.Ordinal))
        {
            throw new DiagnosticException(Codes.SlurmRefused, $"Slurm cannot write logs under '{Cache}', which has a backslash", hint: "set BIOSC_CACHE to another folder");
        }

        // Dealt in turn, since neighbouring points tend to be equally hard.
        _folder.Prepare(points.Index().GroupBy(point => point.Index % count, point => point.Item));

        // Of two options for one thing sbatch takes the later, so the user's come after our defaults.
        var job = SlurmClient.Submit(
        [
            "--job-name=biosc", $"--output={_folder.LogPattern}", .. request.Sbatch, $"--array=0-{count - 1}", _folder.ScriptPath,
            Environment.CurrentDirectory, Cache, .. ThisProgram(), "sweep", $"{SlurmOptions.TaskOption}={_folder.Path}", .. request.Options, "--", .. request.Paths,
        ]);
        Terminal.Error.WriteLine($"submitted job {job.Number}: {Numbers.Count(points.Count, "point")} in {Numbers.Count(count, "task")}");
        _folder.Remember(job);
        return job;
    }

    private void Wait(SlurmJob job)
    {
        var failures = 0;
        for (var pause = FirstPauseSeconds; ; pause = Math.Min(pause * 1.25, LongestPauseSeconds))
        {
            try
            {
                if (SlurmClient.Unfinished(job) is not { Count: > 0 } states)
                {
                    Terminal.ClearStatus();
                    _folder.ForgetJob();
                    return;
                }

                Terminal.ShowStatus($"job {job.Number}: {string.Join(", ", states.CountBy(state => state).Select(state => $"{state.Value:N0} {state.Key}"))}");
                failures = 0;
            }
            catch (DiagnosticException error) when (error.Diagnostic.Code == Codes.SlurmRefused)
            {
                if (++failures == MostFailedPolls)
                {
                    throw new DiagnosticException(error.Diagnostic with { Hint = $"job {job.Number} may still be running; the same command waits for it again" });
                }
            }

            if (Cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(pause)))
            {
                Terminal.ClearStatus();
                Terminal.Error.WriteLine($"job {job.Number} goes on; 'scancel {job.Number}' stops it");
                return;
            }
        }
    }
}
