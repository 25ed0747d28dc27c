using System.Globalization;
using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Tests.Oracle;

/// <summary>A problem by name, to the 15 digits that glpsol writes, so that ours and glpsol's can be compared as text.</summary>
internal static class Matrix
{
    /// <summary>Rows in order, each with its terms sorted; then the columns, sorted.</summary>
    public static List<string> Describe(Problem problem)
    {
        var names = Enumerable.Range(0, problem.ColumnCount).Select(problem.ColumnName).ToArray();
        var costs = Enumerable.Range(0, problem.ColumnCount).Where(column => problem.Cost[column] != 0).Select(column => (names[column], problem.Cost[column]));
        return
        [
            Objective(problem.ObjectiveName, problem.Maximize, problem.ObjectiveConstant, costs),
            .. Enumerable.Range(0, problem.RowCount).Select(row => Row(problem.RowName(row), problem.RowLower[row], problem.RowUpper[row],
                Enumerable.Range(problem.RowStart[row], problem.RowStart[row + 1] - problem.RowStart[row])
                    .Select(entry => (names[problem.EntryColumn[entry]], problem.EntryValue[entry])))),
            .. names.Select((name, column) => Column(name, problem.IsInteger[column], problem.ColumnLower[column], problem.ColumnUpper[column])).Order(StringComparer.Ordinal),
        ];
    }

    /// <summary>The same from a file of <c>glpsol --wglp</c>.</summary>
    public static List<string> DescribeGlp(string path)
    {
        var lines = File.ReadLines(path).Select(line => line.Split(' ')).ToLookup(words => words[0] == "n" ? $"n{words[1]}" : words[0]);
        var header = lines["p"].Single();
        var isMip = header[1] == "mip";
        Dictionary<string, string> Names(string kind) => lines[kind].ToDictionary(words => words[2], words => string.Join(' ', words[3..]));
        var (rowNames, columnNames) = (Names("ni"), Names("nj"));
        var (rows, columns) = (lines["i"].ToDictionary(words => words[1]), lines["j"].ToDictionary(words => words[1]));
        var entries = lines["a"].ToLookup(words => words[1]);
        IEnumerable<(string, double)> Terms(string row) => entries[row].Where(words => words[2] != "0").Select(words => (columnNames[words[2]], Number(words[3])));
        var objective = lines["nz"].Select(words => string.Join(' ', words[2..])).SingleOrDefault();
        return
        [
            Objective(objective, header[2] == "max", entries["0"].Where(words => words[2] == "0").Sum(words => Number(words[3])), Terms("0")),
            .. rowNames.Where(row => row.Value != objective).Select(row =>
            {
                var (lower, upper) = rows.TryGetValue(row.Key, out var words) ? Bounds(words[2..]) : (0, 0);
                return Row(row.Value, lower, upper, Terms(row.Key));
            }),
            .. columnNames.Select(column =>
            {
                var (lower, upper) = columns.TryGetValue(column.Key, out var words) ? Bounds(words[(isMip ? 3 : 2)..]) : (0, isMip ? 1 : double.PositiveInfinity);
                return Column(column.Value, isMip && words?[2] != "c", lower, upper);
            }).Order(StringComparer.Ordinal),
        ];
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static (double, double) Bounds(string[] words) => words[0] switch
    {
        "f" => (double.NegativeInfinity, double.PositiveInfinity),
        "l" => (Number(words[1]), double.PositiveInfinity),
        "u" => (double.NegativeInfinity, Number(words[1])),
        _ => (Number(words[1]), Number(words[^1])),
    };

    private static string Text(double number) => double.IsFinite(number) ? Numbers.Format(number + 0.0) : Numbers.Describe(number);

    private static string Terms(IEnumerable<(string Name, double Value)> terms) =>
        string.Join(" + ", terms.OrderBy(term => term.Name, StringComparer.Ordinal).Select(term => $"{Text(term.Value)} {term.Name}"));

    private static string Objective(string? name, bool maximize, double constant, IEnumerable<(string, double)> terms) =>
        $"{(maximize ? "maximize" : "minimize")} {name}: {Terms(terms)} + {Text(constant)}";

    private static string Row(string name, double lower, double upper, IEnumerable<(string, double)> terms) => $"{name}: {Text(lower)} <= {Terms(terms)} <= {Text(upper)}";

    private static string Column(string name, bool isInteger, double lower, double upper) => $"{Text(lower)} <= {name} <= {Text(upper)}{(isInteger ? " integer" : "")}";
}
