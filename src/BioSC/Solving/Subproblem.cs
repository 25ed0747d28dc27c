using BioSC.Problems;

namespace BioSC.Solving;

/// <summary>The problem of just meeting some of another problem's conditions.</summary>
internal static class Subproblem
{
    /// <summary>Its rows are in the order given. It has no objective and no families, and only the columns that those rows use.</summary>
    public static Problem Of(Problem problem, IReadOnlyList<Condition> conditions)
    {
        int[] rows = [.. conditions.Where(condition => condition.Kind == ConditionKind.Row).Select(condition => condition.Number)];
        var numbers = new Dictionary<int, int>();
        var (start, columns, values) = (new int[rows.Length + 1], new List<int>(), new List<double>());
        for (var place = 0; place < rows.Length; start[++place] = columns.Count)
        {
            for (var entry = problem.RowStart[rows[place]]; entry < problem.RowStart[rows[place] + 1]; entry++)
            {
                numbers.TryAdd(problem.EntryColumn[entry], numbers.Count);
                columns.Add(numbers[problem.EntryColumn[entry]]);
                values.Add(problem.EntryValue[entry]);
            }
        }

        var part = new Problem
        {
            Name = problem.Name,
            Cost = new double[numbers.Count],
            ColumnLower = [.. Enumerable.Repeat(double.NegativeInfinity, numbers.Count)],
            ColumnUpper = [.. Enumerable.Repeat(double.PositiveInfinity, numbers.Count)],
            IsInteger = new bool[numbers.Count],
            RowLower = Array.ConvertAll(rows, row => problem.RowLower[row]),
            RowUpper = Array.ConvertAll(rows, row => problem.RowUpper[row]),
            RowStart = start,
            EntryColumn = [.. columns],
            EntryValue = [.. values],
            RowFamilies = [],
            ColumnFamilies = [],
        };
        foreach (var (kind, original) in conditions)
        {
            if (kind != ConditionKind.Row && numbers.TryGetValue(original, out var column))
            {
                part.IsInteger[column] |= kind == ConditionKind.Integrality;
                part.ColumnLower[column] = kind == ConditionKind.LowerBound ? problem.ColumnLower[original] : part.ColumnLower[column];
                part.ColumnUpper[column] = kind == ConditionKind.UpperBound ? problem.ColumnUpper[original] : part.ColumnUpper[column];
            }
        }

        return part;
    }
}
