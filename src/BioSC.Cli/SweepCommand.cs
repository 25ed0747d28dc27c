using System.CommandLine;
using System.Text;
using BioSC.Cli.Slurm;
using BioSC.Compiling;
using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Reports;
using BioSC.Scenarios;
using BioSC.Studies;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Cli;

internal sealed class SweepCommand
{
    private readonly Option<string> _output = new("--output", "-o") { Description = "Write the CSV table here and not to standard output", HelpName = "FILE" };
    private readonly Option<string> _report = new("--report") { Description = "Also write a page of plots", HelpName = "FILE.html" };
    private readonly Option<bool> _fresh = new("--fresh") { Description = "Solve every point again, whatever is kept" };
    private readonly Option<bool> _store = new("--store") { Description = "Write the results to the file that the sweep's 'stored' names" };
    private readonly Command _command;
    private readonly SolvingOptions _solving;
    private readonly InputOptions _inputs;
    private readonly SlurmOptions _slurm;
    private readonly Invocation _invocation;

    private SweepCommand(Invocation invocation)
    {
        _command = new Command("sweep", "Solve a scenario over a grid of data values into one table") { _output, _report, _fresh, _store };
        (_slurm, _solving, _inputs, _invocation) = (new SlurmOptions(_command), new SolvingOptions(_command), new InputOptions(_command), invocation);
        _command.SetAction(parsed => invocation.Terminal.Interruptible(cancellation => Run(parsed, cancellation)));
    }

    private DiagnosticBag Diagnostics => _invocation.Diagnostics;

    public static Command Create(Invocation invocation) => new SweepCommand(invocation)._command;

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var inputs = _inputs.Read(parsed);
        _solving.Check(parsed, Diagnostics);
        var request = _slurm.Read(parsed, inputs, _output, _report);
        if (request is not null && parsed.GetValue(_fresh))
        {
            throw new DiagnosticException(Codes.Usage, "--slurm gathers what is kept, so it takes no --fresh", hint: "set BIOSC_CACHE to a new folder");
        }

        if (Project.Load(inputs.Paths, _invocation, Diagnostics) is not { } project)
        {
            return ExitCode.BadInput;
        }

        var study = Study.Load(project, inputs.Settings, StudyConsole.Context(inputs, _invocation.Terminal) with { Cancellation = cancellation }, Diagnostics);
        var plan = study.Sweep ?? throw new DiagnosticException(Codes.NoSweep, $"'{study.Name}' has no sweep", hint: "add 'sweep: {grid: {name: [1, 2]}}' to a scenario");
        var solver = _solving.Read(parsed, study.Solver);
        var isOverridden = inputs.Settings.Count > 0 || solver.Highs.Count > 0 || (solver.Gap, solver.TimeLimit) != (study.Solver.Gap, study.Solver.TimeLimit);
        var stored = parsed.GetValue(_store) ? StoredPath(plan, isOverridden) : null;
        RefuseSweptSettings(inputs.Settings, plan);
        study.OpenSources(Diagnostics);
        var points = study.Points(Diagnostics);
        if (Diagnostics.HasErrors)
        {
            return ExitCode.BadInput;
        }

        study = study with { Solver = solver };
        if (_slurm.TaskFolder(parsed) is { } folder)
        {
            ReportPoints(SlurmTask.Run(folder, study, points, Diagnostics));
            return ExitCode.Done;
        }

        var table = parsed.GetValue(_output) ?? (stored is null ? "-" : null);
        _invocation.ProbeOutput(table);
        _invocation.ProbeOutput(parsed.GetValue(_report));
        _invocation.ReportDiagnostics();
        var cluster = request is null ? null : new SlurmSweep(request, study, _invocation);
        var outcomes = cluster?.Run(points) ?? new PointRunner(study, plan.Outputs, Diagnostics) { IsFresh = parsed.GetValue(_fresh) }.Run(points);
        ReportPoints(outcomes);
        if (cancellation.IsCancellationRequested)
        {
            _invocation.Terminal.Error.WriteLine($"interrupted after {outcomes.Count(outcome => outcome.Result is not null):N0} of {Numbers.Count(points.Count, "point")}; the same command goes on from there");
            return ExitCode.Interrupted;
        }

        if (cluster?.Lost(outcomes) is { } lost)
        {
            _invocation.Terminal.Error.Write(DiagnosticFormatter.Format(lost));
            return ExitCode.Negative;
        }

        Write(inputs, plan, outcomes, table, parsed.GetValue(_report));
        if (stored is not null)
        {
            Store(stored, outcomes);
        }

        return outcomes.All(outcome => outcome.HasFailed) ? ExitCode.BadInput
            : outcomes.All(outcome => outcome.Result is { HasSolution: true }) ? ExitCode.Done
            : ExitCode.Negative;
    }

    private static string StoredPath(SweepPlan plan, bool isOverridden)
    {
        var (path, span) = plan.Stored ?? throw new DiagnosticException(Codes.NoSweep, "the sweep names no file for --store", plan.Span, "add 'stored: results.jsonl' to it");
        if (isOverridden)
        {
            throw new DiagnosticException(Codes.Usage, "--store writes the scenario's own results, so it takes no --set or solver option");
        }

        OutputFile.Probe(path);
        return !File.Exists(path) || ResultFile.MayReplace(File.ReadAllBytes(path))
            ? path
            : throw new DiagnosticException(Codes.StoredResults, $"'{path}' does not hold results, and writing it would lose it", span, "choose another name, or delete the file");
    }

    private void RefuseSweptSettings(IReadOnlyList<string> settings, SweepPlan plan)
    {
        foreach (var text in settings.TakeWhile(_ => !Diagnostics.HasErrors))
        {
            var setting = Setting.Parse(new SourceText("--set", text).Span(0, text.Length), Diagnostics);
            var heading = new Target(setting.Name.Text, [.. setting.Index.OfType<YamlScalar>()], setting.Name).Heading;
            if (plan.Headings.Contains(heading))
            {
                Diagnostics.Error(Codes.SweepInput, $"'{heading}' is swept, so --set would have no effect", setting.Name, "change its values under 'sweep'");
            }
        }
    }

    // A point's errors are not the command's: the other points are still an answer.
    private void ReportPoints(List<PointOutcome> outcomes)
    {
        _invocation.ReportDiagnostics();
        var found = new DiagnosticBag();
        PointRunner.DiagnosticsOf(outcomes).ToList().ForEach(found.Add);
        _invocation.Terminal.Error.Write(DiagnosticFormatter.Format(found));
    }

    private void Write(Inputs inputs, SweepPlan plan, List<PointOutcome> outcomes, string? tablePath, string? reportPath)
    {
        var table = SweepTable.Of(plan, outcomes, Diagnostics);
        var hasResults = outcomes.Any(outcome => outcome.Result is not null);
        if (tablePath is not null && hasResults)
        {
            Diagnostics.Attempt(() => _invocation.WriteOutput(tablePath, table.WriteCsv));
        }

        if (reportPath is not null && hasResults)
        {
            var page = new SweepReport(ReportOutput.Title(inputs), table.Inputs, table.Outputs, table.Rows).Render();
            Diagnostics.Attempt(() => _invocation.WriteOutput(reportPath, stream => stream.Write(Encoding.UTF8.GetBytes(page))));
        }

        _invocation.ReportDiagnostics();
        var statuses = string.Join(", ", table.Rows.CountBy(row => row.Status).Select(status => $"{status.Value:N0} {status.Key}"));
        var reused = outcomes.Count(outcome => outcome.IsReused);
        _invocation.Terminal.Error.WriteLine($"{Numbers.Count(outcomes.Count, "point")}: {statuses}{(reused > 0 ? $" ({reused:N0} reused)" : "")}");
    }

    private void Store(string path, List<PointOutcome> outcomes)
    {
        var isComplete = outcomes.All(outcome => outcome.Result is not null);
        if (isComplete)
        {
            OutputFile.Write(path, stream => stream.Write(ResultFile.Write(outcomes)));
        }

        _invocation.Terminal.Error.WriteLine(isComplete ? $"wrote {path}" : $"{path} is left as it was, since a point failed");
    }
}
