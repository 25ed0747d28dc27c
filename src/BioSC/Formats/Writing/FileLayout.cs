using System.Text;
using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Formats.Writing;

/// <summary>How a row appears in a file.</summary>
internal enum RowForm
{
    Omitted,
    Equal,
    AtLeast,
    AtMost,
    Range,
    TwoRows,
}

/// <summary>Which rows and columns a problem has in a file, and under what names. Writers and solution readers share it.</summary>
internal sealed class FileLayout
{
    private const int SmallProblem = 20_000;

    private readonly ByteBuffer _objectiveName = new(0);
    private readonly ByteBuffer _objectiveLegend = new(0);

    public FileLayout(Problem problem, MatrixFormat format)
    {
        (Problem, Format) = (problem, format);
        Rows = new NameTable(problem.RowFamilies, problem.RowCount, 'r');
        Columns = new NameTable(problem.ColumnFamilies, problem.ColumnCount, 'v');
        List<Symbol> index = [];
        var objective = problem.ObjectiveName is null
            ? FileConventions.UnnamedObjective
            : Encoding.ASCII.GetBytes(NameEscaping.Escape(NameParts.Split(problem.ObjectiveName, index), [.. index]));
        NameTable.AppendShortened(_objectiveName, objective, "~o1", _objectiveLegend);
    }

    public Problem Problem { get; }

    public MatrixFormat Format { get; }

    public NameTable Rows { get; }

    public NameTable Columns { get; }

    public ReadOnlySpan<byte> ObjectiveName => _objectiveName.Written;

    public string ProblemName => NameEscaping.EscapeCharacters(Problem.Name) is { Length: > 0 and <= NameTable.LongestName } name ? name : "model";

    /// <summary>Columns whose upper bound becomes a row, after all the others: some readers refuse crossed bounds.</summary>
    public List<int> CrossedColumns { get; } = [];

    public bool HasRanges { get; private set; }

    public bool HasDummyRow { get; private set; }

    public bool HasConstantColumn { get; private set; }

    /// <summary>For an LP file: the columns that the objective lists, which are those with a cost and those in no row.</summary>
    public bool[] IsInObjective { get; private set; } = [];

    /// <summary>Works out the layout and the names, with one more job of the caller's beside them.</summary>
    public FileLayout Build(int threads, Action? alongside = null)
    {
        Jobs.Run(2 + Rows.BlockCount + Columns.BlockCount, threads, () =>
        {
            var scratch = new NameTable.Scratch();
            return job =>
            {
                if (job < 2)
                {
                    (job == 0 ? alongside : Survey)?.Invoke();
                }
                else if (job - 2 < Rows.BlockCount)
                {
                    Rows.Build(job - 2, scratch);
                }
                else
                {
                    Columns.Build(job - 2 - Rows.BlockCount, scratch);
                }
            };
        });
        return this;
    }

    public int ThreadsFor(int allowed) => (long)Problem.RowCount + Problem.ColumnCount + Problem.EntryCount < SmallProblem ? 1 : allowed;

    public RowForm FormOf(int row)
    {
        var (lower, upper) = (Problem.RowLower[row], Problem.RowUpper[row]);
        return lower == double.NegativeInfinity ? (upper == double.PositiveInfinity ? RowForm.Omitted : RowForm.AtMost)
            : upper == double.PositiveInfinity ? RowForm.AtLeast
            : lower == upper ? RowForm.Equal
            : Format == MatrixFormat.Mps && FitsRange(lower, upper) ? RowForm.Range
            : RowForm.TwoRows;
    }

    /// <summary>The bounds that go in the bounds section.</summary>
    public (double Lower, double Upper) BoundsOf(int column)
    {
        var (lower, upper) = Problem.TightBounds(column);
        return (lower, lower > upper ? double.PositiveInfinity : upper);
    }

    /// <summary>Adds a comment for each piece of each name that was shortened.</summary>
    public void AddLegend(ChunkedText file, char commentMark)
    {
        foreach (var legend in Rows.Legends.Concat(Columns.Legends).Prepend(_objectiveLegend.Written.ToArray()).Where(lines => lines.Length > 0))
        {
            file.Add(text =>
            {
                foreach (var line in legend.AsSpan(..^1).Split((byte)'\n'))
                {
                    text.Append(commentMark).Append(' ').Append(legend.AsSpan(line)).Append('\n');
                }
            });
        }
    }

    // Solvers work out either end from the other, and a very wide range would round the smaller one away.
    private static bool FitsRange(double lower, double upper) => upper - lower is > 0 and < NumberLimits.Infinite and var width
        && Math.Abs(upper - width - lower) <= 1e-9 * (1 + Math.Abs(lower)) && Math.Abs(lower + width - upper) <= 1e-9 * (1 + Math.Abs(upper));

    private void Survey()
    {
        var problem = Problem;
        for (var column = 0; column < problem.ColumnCount; column++)
        {
            if (problem.TightBounds(column) is var (lower, upper) && lower > upper)
            {
                CrossedColumns.Add(column);
            }
        }

        var isUsed = new bool[Format == MatrixFormat.Lp ? problem.ColumnCount : 0];
        var (hasRows, hasEmptyRow) = (CrossedColumns.Count > 0, false);
        for (var row = 0; row < problem.RowCount; row++)
        {
            var form = FormOf(row);
            HasRanges |= form == RowForm.Range;
            if (form != RowForm.Omitted && Format == MatrixFormat.Lp)
            {
                hasRows = true;
                hasEmptyRow |= problem.RowStart[row] == problem.RowStart[row + 1];
                foreach (var column in problem.EntryColumn.AsSpan(problem.RowStart[row]..problem.RowStart[row + 1]))
                {
                    isUsed[column] = true;
                }
            }
        }

        IsInObjective = [.. isUsed.Select((used, column) => !used || problem.Cost[column] != 0)];
        HasDummyRow = Format == MatrixFormat.Lp && !hasRows;
        HasConstantColumn = problem.ObjectiveConstant != 0 || problem.ColumnCount == 0
            || (Format == MatrixFormat.Lp && (HasDummyRow || hasEmptyRow || !IsInObjective.Contains(true)));
    }
}
