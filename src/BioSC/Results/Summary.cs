using BioSC.Problems;
using BioSC.Solving;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Results;

/// <summary>The few lines that tell a person how a solve ended.</summary>
internal static class Summary
{
    private const int ExpressionsShown = 30;
    private const int ValuesShown = 20;
    private const int WidestName = 40;

    // A solver's zero can be this far off.
    private const double Noise = 1e-9;

    public static string Size(Problem problem) =>
        $"{Numbers.Count(problem.RowCount, "row")}, {Numbers.Count(problem.ColumnCount, "column")}"
        + (problem.IsInteger.Count(true) is > 0 and var integers ? $" ({integers:N0} integer)" : "")
        + $", {Numbers.Count(problem.EntryCount, "nonzero")}";

    /// <summary>The status, the objective and the size; then the scalar named expressions, or what went wrong.</summary>
    public static void Write(Outcome outcome, TextWriter output)
    {
        var (problem, result) = (outcome.Problem, outcome.Result);
        var remark = result.Status switch
        {
            SolveStatus.Violated => "",
            _ when outcome.Provenance is { } provenance => $" ({provenance})",
            SolveStatus.Infeasible or SolveStatus.Unbounded => "",
            _ => result.Solution is null ? " (no solution found)" : "",
        };
        List<(string, string)> lines = [("status", result.StatusName + remark)];
        if (result.Objective is { } objective)
        {
            var goal = problem.ObjectiveName is null ? "" : $" {problem.ObjectiveName}";
            lines.Add(("objective", $"{ResultText.Number(objective)} ({(problem.Maximize ? "maximize" : "minimize")}{goal})"));
        }

        if (result.Bound is { } bound && problem.IsInteger.Contains(true))
        {
            lines.Add(("bound", ResultText.Number(bound)));
            lines.AddRange(result.Gap is { } gap ? [("gap", ResultText.Percent(gap))] : []);
        }

        lines.Add(("size", Size(problem)));
        WriteAligned(lines, output);
        WriteValues(outcome.Tables(ResultKind.Expression).Where(table => table.Indices.Dimension == 0), _ => true, ExpressionsShown, output);
        Explanation.Write(outcome, output);
    }

    /// <summary>The first variables that are not zero, for a model that prints nothing itself.</summary>
    public static void WriteVariables(Outcome outcome, TextWriter output) =>
        WriteValues(outcome.Tables(ResultKind.Variable), value => Math.Abs(value) > Noise, ValuesShown, output);

    private static void WriteValues(IEnumerable<ResultTable> tables, Func<double, bool> isShown, int limit, TextWriter output)
    {
        List<(string, string)> lines = [];
        var count = 0;
        foreach (var table in tables)
        {
            for (var position = 0; position < table.Values.Length; position++)
            {
                if (isShown(table.Values.Span[position]) && count++ < limit)
                {
                    lines.Add((table.NameAt(position), ResultText.Number(table.Values.Span[position])));
                }
            }
        }

        output.Write(count > 0 ? "\n" : "");
        WriteAligned(lines, output);
        output.Write(count > limit ? $"... and {count - limit:N0} more; --csv or --json writes them all\n" : "");
    }

    private static void WriteAligned(List<(string Name, string Value)> lines, TextWriter output)
    {
        var width = Math.Min(WidestName, lines.Select(line => line.Name.Length).DefaultIfEmpty().Max());
        lines.ForEach(line => output.Write($"{TerminalText.Printable($"{line.Name.PadRight(width)}  {line.Value}")}\n"));
    }
}
