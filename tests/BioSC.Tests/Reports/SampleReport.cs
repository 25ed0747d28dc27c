using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Problems;
using BioSC.Reports;
using BioSC.Scenarios;
using BioSC.Solving;
using BioSC.Tests.Support;
using BioSC.Values;

namespace BioSC.Tests.Reports;

/// <summary>Renders reports from given values, as if each table were a variable of a solved model.</summary>
internal static class SampleReport
{
    /// <param name="indexNames">Parted by spaces.</param>
    /// <param name="entries">Each index has its members parted by bars.</param>
    public static ValueTable Table(string name, string indexNames, params IEnumerable<(string Index, double Value)> entries)
    {
        var names = indexNames.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var (indices, values) = (new TupleSet(names.Length), new List<double>());
        foreach (var (index, value) in entries)
        {
            Assert.True(indices.Add([.. index.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(member => DataText.Member(member))]));
            values.Add(value);
        }

        return new ValueTable(name, names, indices, [.. values]);
    }

    /// <summary>The page, unless there are errors, and the diagnostics.</summary>
    public static (string Page, string Diagnostics) Render(string views, IReadOnlyList<ValueTable> tables, string title = "case.yaml", SolveStatus status = SolveStatus.Optimal)
    {
        var diagnostics = new DiagnosticBag();
        var files = new MemoryFileSystem(("case.yaml", $"extends: base.yaml\nviews:\n  Gone:\n  {views.ReplaceLineEndings("\n  ")}"), ("base.yaml", "views: {Gone: {bars: absent}}"));
        var declarations = tables.Select(table => new DataDeclaration(table.Name, DataKind.Other, table.IndexNames, 0, default)).Append(new("PLANT", DataKind.Set, [], 1, default));
        var read = ViewReader.Read(ScenarioLoader.Load(["model.mod", "case.yaml"], files, diagnostics)!, new DataSchema(declarations.ToDictionary(item => item.Name), []), diagnostics);
        double[] values = [.. tables.SelectMany(table => table.Values)];
        var first = 0;
        var problem = new Problem
        {
            Name = "sample",
            ObjectiveName = "cost",
            Cost = values,
            ColumnLower = values,
            ColumnUpper = values,
            IsInteger = new bool[values.Length],
            RowLower = [],
            RowUpper = [],
            RowStart = [0],
            EntryColumn = [],
            EntryValue = [],
            RowFamilies = [],
            ColumnFamilies = [.. tables.Select(table => new Family(table.Name, (first += table.Values.Length) - table.Values.Length, table.Indices) { IndexNames = table.IndexNames })],
        };
        var result = status == SolveStatus.Infeasible ? new SolveResult(status) : new SolveResult(status) { Objective = 1000, Bound = 990, Solution = new Solution(values, []) };
        var report = new SolutionReport(title, problem, result) { Views = read, Evaluate = name => tables.First(table => table.Name == name) };
        return (diagnostics.HasErrors ? "" : report.Render(diagnostics), DiagnosticFormatter.Format(diagnostics));
    }
}
