using System.Globalization;
using BioSC.Diagnostics;
using BioSC.Studies;

namespace BioSC.Cli.Slurm;

/// <summary>One task of a job array: it solves its share of the points into the cache.</summary>
internal static class SlurmTask
{
    public static List<PointOutcome> Run(SlurmFolder folder, Study study, IReadOnlyList<Point> points, DiagnosticBag diagnostics)
    {
        if (!int.TryParse(Environment.GetEnvironmentVariable("SLURM_ARRAY_TASK_ID"), CultureInfo.InvariantCulture, out var task) || folder.PointsOf(task) is not { } numbers)
        {
            throw new DiagnosticException(Codes.Usage, $"'{folder.Path}' lists no points for this task");
        }

        // HiGHS would take the whole node's cores for its own. The scenario may have lost points since the job was submitted.
        study = study with { Solver = study.Solver with { Threads = study.Solver.Threads ?? 1 } };
        List<Point> share = [.. numbers.Select(points.ElementAtOrDefault).OfType<Point>()];
        var outcomes = new PointRunner(study, study.Sweep!.Outputs, diagnostics).Run(share);
        var failures = outcomes.FindAll(outcome => outcome.HasFailed);
        var keyed = new PointRunner(study, study.Sweep.Outputs, diagnostics) { OnlyFinds = true }.Run(failures.ConvertAll(failure => failure.Point));
        foreach (var (failure, found) in failures.Zip(keyed).Where(pair => pair.Second.Key is not null))
        {
            folder.NoteFailure(found.Key!, failure.Diagnostics.First(diagnostic => diagnostic.Severity == Severity.Error));
        }

        return outcomes;
    }
}
