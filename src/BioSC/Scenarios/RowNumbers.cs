using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Values;

namespace BioSC.Scenarios;

/// <summary>pandas and R write row numbers before the data. With a column to spare, they could pass for the first index.</summary>
internal static class RowNumbers
{
    public static void Refuse(CsvTable table, TableHeadings headings, int[] fields, int valueField, DataDeclaration declaration, DataSchema schema)
    {
        var (place, spare) = (Array.IndexOf(fields, 0), Enumerable.Range(0, table.Fields.Count).Except(fields).FirstOrDefault(valueField));
        if (place < 0 || spare == valueField || headings.Heads(0, place) || table.RowCount == 0
            || (schema.Declarations.Keys.Contains(table.Fields[spare], StringComparer.OrdinalIgnoreCase) && !headings.Heads(spare, place)))
        {
            return;
        }

        // Without a heading they may be in any order, as after a sort or a filter.
        var (rows, first) = (Enumerable.Range(0, table.RowCount), table.TextAt(0, 0) is "0" ? 0 : 1);
        var next = Enumerable.Range(1, table.Fields.Count).First(field => field == spare || (fields.Contains(field) && headings.NamedField(Array.IndexOf(fields, field)) != field));
        var couldBe = table.Fields[0].Length == 0
            ? rows.All(row => !table.TextAt(row, 0).ContainsAnyExceptInRange('0', '9')) && rows.Any(row => headings.Holds(place, row, next) != false)
            : rows.All(row => table.TextAt(row, 0).SequenceEqual($"{first + row}") && headings.Holds(place, row, next) == true) && AreKeys(table, [.. fields.Except([0]), spare]);
        if (couldBe)
        {
            var name = place < declaration.Arity ? declaration.IndexNames[place] : declaration.Name;
            var (what, hint) = place < declaration.Arity
                ? ($"the index {name} of '{declaration.Name}'", $"head the column of that index '{name}', or remove the row numbers")
                : ($"members of '{name}'", "give the column a heading if it holds members, or remove the row numbers");
            throw new DiagnosticException(Codes.CsvHeader, $"cannot tell whether this column holds row numbers or {what}", table.SpanAt(0, 0), hint);
        }
    }

    private static bool AreKeys(CsvTable table, int[] fields)
    {
        var keys = new TupleSet(fields.Length);
        return Enumerable.Range(0, table.RowCount).All(row => keys.Add(Array.ConvertAll(fields, field => Symbol.Of(table.TextAt(row, field)))));
    }
}
