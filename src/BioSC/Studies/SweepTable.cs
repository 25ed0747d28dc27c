using System.Text;
using BioSC.Diagnostics;
using BioSC.Reports;
using BioSC.Results;
using BioSC.Values;

namespace BioSC.Studies;

/// <summary>A sweep's outcomes as one table: the inputs, the status, the objective, and each member of each output.</summary>
internal sealed record SweepTable(IReadOnlyList<string> Inputs, IReadOnlyList<string> Outputs, IReadOnlyList<SweepRow> Rows)
{
    public static SweepTable Of(SweepPlan plan, IReadOnlyList<PointOutcome> outcomes, DiagnosticBag diagnostics)
    {
        // Points may differ in their sets, so the columns are those of any point, in the order first met.
        OrderedDictionary<string, double?[]> columns = [];
        foreach (var output in plan.Outputs)
        {
            var isEmpty = true;
            foreach (var (row, outcome) in outcomes.Index())
            {
                foreach (var (index, value) in (outcome.Result?.Values.GetValueOrDefault(output.Name) ?? []).Where(entry => output.Covers(entry.Index)))
                {
                    var heading = Symbol.Subscripted(output.Name, index);
                    (columns.GetValueOrDefault(heading) ?? (columns[heading] = new double?[outcomes.Count]))[row] = value;
                    isEmpty = false;
                }
            }

            if (isEmpty && outcomes.Any(outcome => outcome.Result is { HasSolution: true }))
            {
                diagnostics.Warning(Codes.EmptyOutput, $"no point has a value for '{output.Heading}'", output.Span, "check its index; a variable that is in no row has no value");
            }
        }

        return new SweepTable([.. plan.Headings], ["objective", .. columns.Keys], [.. outcomes.Select((outcome, row) => new SweepRow(
            [.. outcome.Point.Inputs.Select(input => input.Value)],
            outcome.Result?.StatusName ?? "error",
            [outcome.Result?.Objective, .. columns.Values.Select(column => column[row])]))]);
    }

    public void WriteCsv(Stream stream)
    {
        using var writer = new StreamWriter(stream, Encoding.Default, bufferSize: 1 << 14, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(string.Join(',', Inputs.Append("status").Concat(Outputs).Select(ResultText.CsvCell)));
        foreach (var (inputs, status, outputs) in Rows)
        {
            var numbers = outputs.Select(output => output is { } number ? ResultText.Exact(number) : "");
            writer.WriteLine(string.Join(',', inputs.Select(ResultText.CsvCell).Append(status).Concat(numbers)));
        }
    }
}
