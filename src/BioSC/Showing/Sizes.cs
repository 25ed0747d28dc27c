using BioSC.Problems;
using BioSC.Results;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Showing;

/// <summary>The size of each declaration, and the range of its numbers. Helper rows and columns count with their source.</summary>
internal static class Sizes
{
    public static string ObjectiveDeclaration(Problem problem) => (problem.ObjectiveName ?? "objective").Split('[')[0];

    public static void Write(Problem problem, TextWriter output)
    {
        OrderedDictionary<string, Tally> rows = [], columns = [];
        Tally objective = new(), allRows = new(), allColumns = new();
        var ofColumn = new Tally[problem.ColumnCount];
        foreach (var family in problem.ColumnFamilies)
        {
            var tally = TallyOf(columns, family, allColumns);
            for (var column = family.First; column < family.First + family.Count; column++)
            {
                (ofColumn[column] = tally).AddMember(problem.ColumnLower[column], problem.ColumnUpper[column], problem.IsInteger[column], family.HelperOf is not null);
                objective.AddCoefficient(problem.Cost[column]);
            }
        }

        foreach (var family in problem.RowFamilies)
        {
            var tally = TallyOf(rows, family, allRows);
            for (var row = family.First; row < family.First + family.Count; row++)
            {
                tally.AddMember(problem.RowLower[row], problem.RowUpper[row], isInteger: false, family.HelperOf is not null);
                for (var entry = problem.RowStart[row]; entry < problem.RowStart[row + 1]; entry++)
                {
                    tally.AddCoefficient(problem.EntryValue[entry]);
                    ofColumn[problem.EntryColumn[entry]].AddCoefficient(problem.EntryValue[entry]);
                }
            }
        }

        output.WriteLine($"{TerminalText.Printable(problem.Name)}: {Summary.Size(problem)}");
        output.WriteLine(problem.ObjectiveName is null && objective.Nonzeros == 0 ? "no objective"
            : $"{(problem.Maximize ? "maximize" : "minimize")} {TerminalText.Printable(problem.ObjectiveName ?? "objective")}: {Numbers.Count(objective.Nonzeros, "nonzero")}"
                + (objective.Nonzeros > 0 ? $", coefficients {objective.Coefficients}" : ""));
        WriteTable(["constraint", "rows", "helpers", "integer", "nonzeros", "coefficients", "right sides"], rows, allRows, output);
        WriteTable(["variable", "columns", "helpers", "integer", "nonzeros", "coefficients", "bounds"], columns, allColumns, output);
    }

    private static Tally TallyOf(OrderedDictionary<string, Tally> tallies, Family family, Tally total) =>
        tallies.TryGetValue(family.HelperOf ?? family.Name, out var known) ? known : tallies[family.HelperOf ?? family.Name] = new Tally(total);

    private static void WriteTable(string[] headings, OrderedDictionary<string, Tally> tallies, Tally total, TextWriter output)
    {
        static string Some(long count) => count == 0 ? "" : $"{count:N0}";
        static string[] Cells(string name, Tally tally) =>
            [TerminalText.Printable(name), $"{tally.Members:N0}", Some(tally.Helpers), Some(tally.Integers), $"{tally.Nonzeros:N0}", $"{tally.Coefficients}", $"{tally.Bounds}"];
        string[][] lines = [headings, .. tallies.Select(tally => Cells(tally.Key, tally.Value)), Cells("(all)", total)];
        output.WriteLine();
        TextLayout.Table([.. lines.Select(cells => cells.Where((_, column) => lines[^1][column].Length > 0).ToArray())], textColumns: 1).ForEach(output.WriteLine);
    }

    /// <summary>The smallest and largest magnitude, leaving out zeros and infinities.</summary>
    private sealed class Magnitudes
    {
        private double _smallest = double.PositiveInfinity, _largest;

        public void Add(double number)
        {
            if (number != 0 && double.IsFinite(number))
            {
                (_smallest, _largest) = (Math.Min(_smallest, Math.Abs(number)), Math.Max(_largest, Math.Abs(number)));
            }
        }

        public override string ToString() => _largest == 0 ? "" : $"{_smallest:g4}" == $"{_largest:g4}" ? $"{_largest:g4}" : $"{_smallest:g4} .. {_largest:g4}";
    }

    private sealed class Tally(Tally? total = null)
    {
        public long Members { get; private set; }

        public long Helpers { get; private set; }

        public long Integers { get; private set; }

        public long Nonzeros { get; private set; }

        public Magnitudes Coefficients { get; } = new();

        public Magnitudes Bounds { get; } = new();

        public void AddMember(double lower, double upper, bool isInteger, bool isHelper)
        {
            (Members, Helpers, Integers) = (Members + 1, Helpers + (isHelper ? 1 : 0), Integers + (isInteger ? 1 : 0));
            Bounds.Add(lower);
            Bounds.Add(upper);
            total?.AddMember(lower, upper, isInteger, isHelper);
        }

        public void AddCoefficient(double value)
        {
            Nonzeros += value == 0 ? 0 : 1;
            Coefficients.Add(value);
            total?.AddCoefficient(value);
        }
    }
}
