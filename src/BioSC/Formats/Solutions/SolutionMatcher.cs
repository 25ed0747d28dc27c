using System.Text;
using BioSC.Diagnostics;
using BioSC.Formats.Reading;
using BioSC.Formats.Writing;
using BioSC.Problems;
using BioSC.Solving;
using BioSC.Values;

namespace BioSC.Formats.Solutions;

/// <summary>Finds which of a problem's columns and rows each line of a solution file is about.</summary>
internal sealed class SolutionMatcher(Problem problem, SolutionFile file)
{
    // A row or column that the file's writer added.
    private const int Added = -1;

    private readonly MatrixText _text = file.Text;

    /// <summary>The columns' values, the rows' duals in the solver's own sign if the file has them, and the rows that it lists.</summary>
    public (double[] Values, double[]? Duals, IEnumerable<(SolutionEntry Entry, int Row)> Rows) Match()
    {
        var (columns, rows) = file.IsByNumber ? ByNumber() : ByName();
        var duals = file.Rows.Exists(row => row.Dual is null) ? null : new double[problem.RowCount];
        for (var line = 0; line < rows.Length && duals is not null; line++)
        {
            if (rows[line] != Added)
            {
                duals[rows[line]] += file.Rows[line].Dual!.Value;
            }
        }

        return (Values(columns), duals, file.Rows.Zip(rows).Where(pair => pair.Second != Added));
    }

    public DiagnosticException Foreign(string evidence, Token? at = null) => new(
        Codes.SolutionOfAnotherModel,
        $"{(at is null ? $"'{_text.Path}'" : "this")} is a solution of another problem: {evidence}",
        at is null ? default : _text.Span(at.Value),
        "solve the file that 'biosc build' writes for these same inputs");

    private double[] Values(int[] columns)
    {
        var (values, isGiven) = (new double[problem.ColumnCount], new bool[problem.ColumnCount]);
        foreach (var (entry, column) in file.Columns.Zip(columns).Where(pair => pair.Second != Added))
        {
            values[column] = isGiven[column] ? throw _text.Error(Codes.MalformedSolution, $"{_text.Quote(entry.Name)} has a value already", entry.Name) : entry.Value + 0.0;
            isGiven[column] = true;
        }

        return file.IsComplete && Array.IndexOf(isGiven, false) is >= 0 and var missing
            ? throw Foreign($"it has no value for {problem.ColumnName(missing)}")
            : values;
    }

    private (int[] Columns, int[] Rows) ByName()
    {
        var layout = new FileLayout(problem, MatrixFormat.Mps).Build(Environment.ProcessorCount);
        var columns = Numbered(layout.Columns, problem.ColumnCount);
        var rows = Numbered(layout.Rows, file.Rows.Count == 0 ? 0 : problem.RowCount);
        columns[FileConventions.ConstantColumn.ToArray()] = rows[FileConventions.DummyRow.ToArray()] = rows[layout.ObjectiveName.ToArray()] = Added;
        return ([.. file.Columns.Select(entry => Find(columns, entry.Name, "column"))], [.. file.Rows.Select(entry => FindRow(entry.Name))]);

        int FindRow(Token name) =>
            _text[name].EndsWith(FileConventions.UpperBoundRow) ? Added
            : _text[name].EndsWith(FileConventions.LowerHalf) || _text[name].EndsWith(FileConventions.UpperHalf)
                ? Find(rows, name with { Length = name.Length - FileConventions.LowerHalf.Length }, "row")
                : Find(rows, name, "row");
    }

    private static Dictionary<ReadOnlyMemory<byte>, int> Numbered(NameTable names, int count) =>
        Enumerable.Range(0, count).ToDictionary(names.Memory, number => number, NameComparer.Instance);

    // People, and solvers given another tool's file, write the name unescaped.
    private int Find(Dictionary<ReadOnlyMemory<byte>, int> numbers, Token name, string kind)
    {
        List<Symbol> index = [];
        return numbers.TryGetValue(_text.Memory(name), out var number)
            || numbers.TryGetValue(Encoding.ASCII.GetBytes(NameEscaping.Escape(NameParts.Split(_text.String(name), index), [.. index])), out number)
            ? number
            : throw Foreign($"ours has no {kind} {_text.Quote(name)}", name);
    }

    // MPS and LP number things differently, and the file does not say which was solved. Its rows' values do.
    private (int[] Columns, int[] Rows) ByNumber()
    {
        (int[] Columns, int[] Rows)[] orders = [.. Enum.GetValues<MatrixFormat>().Select(Order)];
        var fitting = orders.Where(order => order.Columns.Length == file.Columns.Count && order.Rows.Length == file.Rows.Count).ToList();
        return fitting.Count > 0
            ? fitting.MinBy(Disagreement)
            : throw Foreign($"it has {file.Rows.Count} rows and {file.Columns.Count} columns, where our MPS file has {orders[0].Rows.Length} and {orders[0].Columns.Length}");
    }

    private double Disagreement((int[] Columns, int[] Rows) order)
    {
        var solution = problem.SolutionAt(Values(order.Columns));
        var objective = problem.ObjectiveAt(solution.ColumnValues);
        return file.Rows.Zip(order.Rows).Where(pair => pair.Second != Added).Sum(pair => Distance(pair.First.Value, solution.RowValues[pair.Second]))
            + Distance(Math.Abs(file.Objective?.Value ?? objective), Math.Abs(objective))
            + SolutionCheck.Violations(problem, solution).Count;

        static double Distance(double stated, double computed) => Math.Abs(stated - computed) / (1 + Math.Abs(stated) + Math.Abs(computed));
    }

    private (int[] Columns, int[] Rows) Order(MatrixFormat format)
    {
        var layout = new FileLayout(problem, format).Build(Environment.ProcessorCount);
        int[] rows = [.. Enumerable.Range(0, problem.RowCount).SelectMany(row => Enumerable.Repeat(row, layout.FormOf(row) switch { RowForm.Omitted => 0, RowForm.TwoRows => 2, _ => 1 }))];
        var columns = Enumerable.Range(0, problem.ColumnCount).Where(column => format == MatrixFormat.Mps || layout.IsInObjective[column])
            .Concat(layout.HasConstantColumn ? [Added] : [])
            .Concat(rows.SelectMany(row => problem.EntryColumn[problem.RowStart[row]..problem.RowStart[row + 1]]));
        return ([.. columns.Distinct()], [.. rows, .. Enumerable.Repeat(Added, layout.CrossedColumns.Count + (layout.HasDummyRow ? 1 : 0))]);
    }
}
