using System.CommandLine;
using BioSC.Diagnostics;
using BioSC.Formats;
using BioSC.Problems;
using BioSC.Results;
using BioSC.Solving;
using BioSC.Values;

namespace BioSC.Cli;

internal sealed class SolveCommand
{
    private const double DefaultExplainSeconds = 30;

    private readonly Option<string> _json = new("--json") { Description = "Write the results as JSON; - is standard output", HelpName = "FILE" };
    private readonly Option<string> _csv = new("--csv") { Description = "Write the results as a CSV file for each declaration", HelpName = "DIR" };
    private readonly Option<string> _report = new("--report") { Description = "Write the results and the scenario's views as one HTML page", HelpName = "FILE" };
    private readonly Option<string> _solution = new("--solution") { Description = "Check and report another solver's solution instead of solving", HelpName = "FILE" };
    private readonly Option<double?> _explainLimit = NumberOption.Create(
        "--explain-limit", "SECONDS", "Time for finding why a model is infeasible or unbounded (default 30; 0 skips it)", "a number of seconds, 0 or more", seconds => seconds >= 0);

    private readonly Command _command;
    private readonly SolvingOptions _solving;
    private readonly InputOptions _inputs;
    private readonly Invocation _invocation;

    private SolveCommand(Invocation invocation)
    {
        _command = new Command("solve", "Solve with HiGHS and report in the model's own names") { _json, _csv, _report, _solution, _explainLimit };
        (_solving, _inputs, _invocation) = (new SolvingOptions(_command), new InputOptions(_command), invocation);
        _command.SetAction(Run);
    }

    private Terminal Terminal => _invocation.Terminal;

    private DiagnosticBag Diagnostics => _invocation.Diagnostics;

    public static Command Create(Invocation invocation) => new SolveCommand(invocation)._command;

    private int Run(ParseResult parsed)
    {
        var inputs = _inputs.Read(parsed);
        _solving.Check(parsed, Diagnostics);
        var text = new[] { _json, _report }.Count(option => Invocation.IsStandardOutput(parsed.GetValue(option))) switch
        {
            0 => Terminal.Output,
            1 => Terminal.Error,
            _ => throw new DiagnosticException(Codes.Usage, "--json and --report cannot both go to standard output"),
        };
        using var modelOutput = new WatchedWriter(text, Terminal) { NewLine = "\n" };
        if (LoadedProblem.Load(inputs, modelOutput, _invocation) is not { } loaded)
        {
            return ExitCode.BadInput;
        }

        var solutionPath = parsed.GetValue(_solution);
        var report = parsed.GetValue(_report) is { } reportPath ? new ReportOutput(reportPath, inputs, loaded, _invocation) : null;
        NumberLimits.Check(loaded.Problem, Diagnostics, solutionPath is null ? Severity.Error : Severity.Warning);
        if (Diagnostics.HasErrors)
        {
            return ExitCode.BadInput;
        }

        ProbeOutputs(parsed);
        text.Write(modelOutput.IsMidLine ? "\n" : "");
        text.Flush();
        var asked = solutionPath is null ? loaded.Solver(Diagnostics) : new SolverOptions();
        _invocation.ReportDiagnostics();
        if (Diagnostics.HasErrors)
        {
            return ExitCode.BadInput;
        }

        var options = _solving.Read(parsed, asked with { Threads = inputs.Threads ?? asked.Threads });
        var outcome = solutionPath is null
            ? Solve(loaded.Problem, options, parsed.GetValue(_explainLimit) ?? DefaultExplainSeconds)
            : ReadSolution(loaded.Problem, solutionPath);
        if (outcome.Result.Solution is { } solution && loaded.Instance is { } instance)
        {
            outcome = outcome with { Expressions = instance.EvaluateExpressions(solution, Diagnostics) };
        }

        // Files come first, so that a closed pipe or a failing statement does not cost a long solve's results.
        WriteOutputs(parsed, outcome);
        Diagnostics.Attempt(() => report?.Write(outcome));
        Summary.Write(outcome, text);
        if (!outcome.IsAnswer)
        {
            return ExitCode.Negative;
        }

        loaded.Instance?.RunAfterSolve(outcome.Result.Solution!, Diagnostics);
        if (!modelOutput.HasWritten && text == Terminal.Output)
        {
            Summary.WriteVariables(outcome, text);
        }

        return ExitCode.Done;
    }

    private void ProbeOutputs(ParseResult parsed)
    {
        if (parsed.GetValue(_csv) is { } folder)
        {
            Invocation.MakeFolder(folder != "-" ? folder : throw new DiagnosticException(Codes.Usage, "--csv takes a folder", hint: "'--json -' writes to standard output"));
            _invocation.ProbeOutput(Path.Combine(folder, CsvResults.SummaryFile));
        }

        _invocation.ProbeOutput(parsed.GetValue(_json));
        _invocation.ProbeOutput(parsed.GetValue(_report));
    }

    private void WriteOutputs(ParseResult parsed, Outcome outcome)
    {
        if (parsed.GetValue(_csv) is { } folder)
        {
            Diagnostics.Attempt(() => _invocation.WriteFolder(folder, CsvResults.Files(outcome)));
        }

        if (parsed.GetValue(_json) is { } path)
        {
            Diagnostics.Attempt(() => _invocation.WriteOutput(path, stream => JsonResults.Write(outcome, stream)));
        }
    }

    private Outcome ReadSolution(Problem problem, string path)
    {
        var read = SolutionReader.Read(problem, path, _invocation);
        return new Outcome(problem, read.Result) { ReportedBy = read.Solver ?? "the solution file", IsInDoubt = read.IsInDoubt, Violations = read.Violations };
    }

    private Outcome Solve(Problem problem, SolverOptions options, double explainSeconds) => Terminal.Interruptible(cancellation =>
    {
        var result = Solver.Solve(problem, options, Terminal.ErrorIsTerminal ? progress => ShowProgress(progress, cancellation) : null, cancellation);
        if (result.Solution is { } solution && SolutionCheck.Violations(problem, solution) is [var worst, ..])
        {
            var name = worst.Kind == ViolationKind.Row ? problem.RowName(worst.Number) : problem.ColumnName(worst.Number);
            Diagnostics.Add(InexactSolution(name, worst.Amount));
        }

        var outcome = new Outcome(problem, result);
        return explainSeconds == 0 ? outcome : result.Status switch
        {
            SolveStatus.Infeasible => outcome with { Conflict = ConflictFinder.Find(problem, explainSeconds, ShowConflictSize, cancellation) },
            SolveStatus.Unbounded => outcome with { Ray = RayFinder.Find(problem, explainSeconds, cancellation) },
            _ => outcome,
        };
    });

    private static Diagnostic InexactSolution(string name, double amount) => Diagnostic.Warning(
        Codes.InexactSolution,
        $"in HiGHS's solution {name} is off by {ResultText.Number(amount)}",
        hint: "this is usually numerical trouble: choose units that bring the coefficients closer together");

    private void ShowConflictSize(int conditions) => Terminal.ShowProgress(() => $"infeasible; looking for the cause among {Numbers.Count(conditions, "condition")}");

    private void ShowProgress(SolveProgress progress, CancellationToken cancellation)
    {
        static string Part(string label, double? number, Func<double, string> format) => number is { } value ? $"  {label} {format(value)}" : "";
        static string Short(double number) => $"{number:g8}";
        if (!cancellation.IsCancellationRequested)
        {
            Terminal.ShowProgress(() => $"solving {progress.Elapsed.TotalSeconds:0.0} s{Part("best", progress.Objective, Short)}{Part("bound", progress.Bound, Short)}"
                + Part("gap", progress.Gap, ResultText.Percent) + (progress.Nodes > 0 ? $"  {Numbers.Count(progress.Nodes, "node")}" : ""));
        }
    }
}
