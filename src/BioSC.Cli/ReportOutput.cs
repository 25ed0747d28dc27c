using System.Text;
using BioSC.Compiling;
using BioSC.Diagnostics;
using BioSC.Problems;
using BioSC.Reports;
using BioSC.Results;

namespace BioSC.Cli;

/// <summary>The page that <c>solve --report</c> asks for. Its views are read before the solve, so that a slip in one costs no time.</summary>
internal sealed class ReportOutput(string path, Inputs inputs, LoadedProblem loaded, Invocation invocation)
{
    private readonly IReadOnlyList<View> _views = ReadViews(loaded.Project, invocation.Diagnostics);

    public static IReadOnlyList<View> ReadViews(Project? project, DiagnosticBag diagnostics) =>
        project is null ? [] : ViewReader.Read(project.Scenario, project.Model.Schema, diagnostics);

    /// <summary>What was solved, without the folders of this machine.</summary>
    public static string Title(Inputs inputs) => string.Join(", ", inputs.Paths.Select(Path.GetFileName).Concat(inputs.Settings));

    public void Write(Outcome outcome)
    {
        using var explanation = new StringWriter { NewLine = "\n" };
        Explanation.Write(outcome, explanation);
        var report = new SolutionReport(Title(inputs), outcome.Problem, outcome.Result)
        {
            Expressions = outcome.Expressions,
            Provenance = outcome.Provenance,
            Views = _views,
            Evaluate = name => outcome.Expressions.FirstOrDefault(table => table.Name == name) ?? Evaluate(name, outcome.Result.Solution!),
            Explanation = explanation.ToString().Trim('\n'),
        };
        var page = report.Render(invocation.Diagnostics);
        invocation.WriteOutput(path, stream => stream.Write(Encoding.UTF8.GetBytes(page)));
    }

    // A parameter that only a view needs may lack data or divide by zero. That spoils the view, not the run.
    private ValueTable? Evaluate(string name, Solution solution)
    {
        var faults = new DiagnosticBag();
        var table = loaded.Instance!.Evaluate(name, solution, faults);
        return faults.HasErrors ? throw new DiagnosticException(faults.Items.First(fault => fault.Severity == Severity.Error)) : table;
    }
}
