using System.Text;
using BioSC.Formats;

namespace BioSC.Results;

/// <summary>An outcome as CSV files: one for each indexed declaration, one for all the scalars, and one for the status.</summary>
internal static class CsvResults
{
    public const string SummaryFile = "_summary.csv";

    private const string ScalarsFile = "_scalars.csv";
    private const int LongestStem = 100;

    /// <summary>Each file's name, and how to write it. Without a solution the tables have only their headings.</summary>
    public static IEnumerable<(string Name, Action<Stream> Write)> Files(Outcome outcome)
    {
        var tables = Enum.GetValues<ResultKind>().SelectMany(outcome.Tables).ToLookup(table => table.Indices.Dimension == 0);
        var hasDuals = outcome.Result.Solution?.RowDuals is not null;
        yield return (SummaryFile, Writing(Summary(outcome)));
        yield return (ScalarsFile, Writing(Scalars(tables[true], hasDuals)));

        // Some file systems take x.csv and X.csv for one file.
        HashSet<string> taken = new([SummaryFile, ScalarsFile], StringComparer.OrdinalIgnoreCase);
        foreach (var table in tables[false])
        {
            var stem = NameEscaping.EscapeCharacters(table.Name);
            stem = stem[..Math.Min(stem.Length, LongestStem)];
            var name = $"{stem}.csv";
            for (var copy = 2; !taken.Add(name); copy++)
            {
                name = $"{stem}-{copy}.csv";
            }

            yield return (name, Writing(Rows(table, hasDuals && table.Kind != ResultKind.Expression)));
        }
    }

    private static IEnumerable<IEnumerable<string>> Summary(Outcome outcome) =>
    [
        ["status", "objective", "bound", "gap"],
        [outcome.Result.StatusName, Cell(outcome.Result.Objective), Cell(outcome.Result.Bound), Cell(outcome.Result.Gap)],
    ];

    private static IEnumerable<IEnumerable<string>> Scalars(IEnumerable<ResultTable> tables, bool hasDuals) =>
        tables.Where(table => !table.Values.IsEmpty)
            .Select(table => new[]
            {
                table.Kind.ToString().ToLowerInvariant(), ResultText.CsvCell(table.Name), Cell(table.Values.Span[0]), Cell(table.Duals.IsEmpty ? null : table.Duals.Span[0]),
            })
            .Prepend(["kind", "name", "value", "dual"])
            .Select(cells => cells.Take(hasDuals ? 4 : 3));

    private static IEnumerable<IEnumerable<string>> Rows(ResultTable table, bool hasDuals)
    {
        string[] numbers = hasDuals ? ["value", table.DualName] : ["value"];
        HashSet<string> taken = new(numbers, StringComparer.OrdinalIgnoreCase);
        var headings = Enumerable.Range(0, table.Indices.Dimension).Select(place =>
        {
            var stem = place < table.IndexNames.Count && table.IndexNames[place].Length > 0 ? table.IndexNames[place] : $"index{place + 1}";
            return ResultText.CsvCell(Enumerable.Range(1, taken.Count + 1).Select(copy => copy == 1 ? stem : $"{stem}_{copy}").First(taken.Add));
        });
        yield return headings.Concat(numbers);
        for (var position = 0; position < table.Values.Length; position++)
        {
            var cells = table.IndexAt(position).Select(ResultText.CsvCell).Append(Cell(table.Values.Span[position]));
            yield return hasDuals ? cells.Append(Cell(table.Duals.Span[position])) : cells;
        }
    }

    private static string Cell(double? number) => number is { } value && double.IsFinite(value) ? ResultText.Exact(value) : "";

    private static Action<Stream> Writing(IEnumerable<IEnumerable<string>> rows) => stream =>
    {
        using var writer = new StreamWriter(stream, Encoding.Default, bufferSize: 1 << 14, leaveOpen: true);
        foreach (var row in rows)
        {
            writer.Write(string.Join(',', row));
            writer.Write('\n');
        }
    };
}
