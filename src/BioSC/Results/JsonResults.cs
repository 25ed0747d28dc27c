using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using BioSC.Problems;
using BioSC.Solving;
using BioSC.Values;

namespace BioSC.Results;

/// <summary>Writes an outcome as JSON, with one member of a declaration to a line so that it can be searched and compared.</summary>
internal static class JsonResults
{
    public const int FormatVersion = 1;

    public static void Write(Outcome outcome, Stream stream)
    {
        var (problem, result) = (outcome.Problem, outcome.Result);
        using var json = new StreamWriter(stream, Encoding.Default, bufferSize: 1 << 16, leaveOpen: true);
        json.Write($"{{\n  \"format\": {FormatVersion}");
        void Key(string key, string value = "") => json.Write($",\n  \"{key}\": {value}");
        Key("status", Text(result.StatusName));
        if (outcome.ClaimedBy is { } claimant)
        {
            Key("claimed_by", Text(claimant));
        }

        Key("sense", problem.Maximize ? "\"maximize\"" : "\"minimize\"");
        Key("objective_name", Text(problem.ObjectiveName));
        Key("objective", Number(result.Objective));
        Key("bound", Number(result.Bound));
        Key("gap", Number(result.Gap));
        Key("size", $$"""{"rows": {{problem.RowCount}}, "columns": {{problem.ColumnCount}}, "integers": {{problem.IsInteger.Count(true)}}, "nonzeros": {{problem.EntryCount}}}""");
        foreach (var (key, kind) in new[] { ("variables", ResultKind.Variable), ("expressions", ResultKind.Expression), ("constraints", ResultKind.Constraint) })
        {
            // A file from another tool may use one name with several numbers of subscripts.
            Key(key);
            WriteList(json, "{}", 1, outcome.Tables(kind).Where(_ => result.Solution is not null).GroupBy(table => table.Name), tables =>
            {
                json.Write($"{Text(tables.Key)}: ");
                WriteList(json, "[]", 2, tables.SelectMany(Members), json.Write);
            });
        }

        if (outcome.Conflict is { } conflict)
        {
            Key("conflict", $"{{\n    \"minimal\": {(conflict.IsMinimal ? "true" : "false")},\n    \"rows\": ");
            WriteList(json, "[]", 2, conflict.Rows.Select(row => Member(problem.FamilyOfRow(row), row, $"\"text\": {Text(ProblemText.Stated(problem, row))}")), json.Write);
            json.Write(",\n    \"columns\": ");
            WriteList(json, "[]", 2, conflict.Columns(problem), column => json.Write(Member(
                problem.FamilyOfColumn(column.Column),
                column.Column,
                $"\"lower\": {Number(column.Lower)}, \"upper\": {Number(column.Upper)}, \"integer\": {(column.IsInteger ? "true" : "false")}")));
            json.Write(",\n    \"binaries\": ");
            WriteList(json, "[]", 2, conflict.Binaries(problem), column => json.Write(Member(problem.FamilyOfColumn(column), column)));
            json.Write("\n  }");
        }

        if (outcome.Ray.Count > 0)
        {
            Key("ray");
            WriteList(json, "[]", 1, outcome.Ray, move => json.Write(Member(problem.FamilyOfColumn(move.Column), move.Column, $"\"step\": {Number(move.Step)}")));
        }

        if (outcome.Violations.Count > 0)
        {
            Key("violations");
            WriteList(json, "[]", 1, outcome.Violations, broken => json.Write(Member(
                broken.Kind == ViolationKind.Row ? problem.FamilyOfRow(broken.Number) : problem.FamilyOfColumn(broken.Number),
                broken.Number,
                $"\"kind\": \"{broken.Kind.ToString().ToLowerInvariant()}\", \"value\": {Number(broken.Value)}, \"amount\": {Number(broken.Amount)}")));
        }

        json.Write("\n}\n");
    }

    /// <summary>JSON has no infinite number, so such a member is text.</summary>
    public static string Index(Symbol[] index) => $"[{string.Join(", ", Array.ConvertAll(index, symbol => symbol.IsSmallInteger
        ? symbol.Identity.ToString(CultureInfo.InvariantCulture)
        : symbol.IsNumber && double.IsFinite(symbol.Number) ? Number(symbol.Number) : Text(symbol.Text)))}]";

    private static IEnumerable<string> Members(ResultTable table) => Enumerable.Range(0, table.Values.Length).Select(position =>
        $"{{\"index\": {Index(table.IndexAt(position))}, \"value\": {Number(table.Values.Span[position])}"
        + (table.Duals.IsEmpty ? "}" : $", \"{table.DualName}\": {Number(table.Duals.Span[position])}}}"));

    private static string Member(Family family, int number, string? details = null) =>
        $"{{\"name\": {Text(family.Name)}, \"index\": {Index(family.IndexAt(number))}{(details is null ? "" : ", ")}{details}"
        + (family.HelperOf is null ? "" : $", \"helper_of\": {Text(family.HelperOf)}")
        + (family.Span.Source is { } source ? $", \"file\": {Text(source.Path)}, \"line\": {family.Span.Line}}}" : "}");

    private static void WriteList<T>(TextWriter json, string brackets, int depth, IEnumerable<T> items, Action<T> write)
    {
        var (indent, count) = (new string(' ', 2 * depth), 0);
        var separator = $",\n{indent}  ";
        json.Write(brackets[0]);
        foreach (var item in items)
        {
            json.Write(separator.AsSpan(count++ == 0 ? 1 : 0));
            write(item);
        }

        json.Write(count == 0 ? $"{brackets[1]}" : $"\n{indent}{brackets[1]}");
    }

    private static string Number(double? number) => number is { } value && double.IsFinite(value) ? ResultText.Exact(value) : "null";

    private static string Text(string? text) => text is null ? "null" : $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";
}
