namespace BioSC.Reports;

/// <summary>Terms as a table: side by side if they have the same indices, and otherwise one below another.</summary>
internal static class TableView
{
    public const int RowLimit = 200;
    public const int ColumnLimit = 24;

    public static void Draw(Page page, ViewData data)
    {
        var view = data.View;
        var names = view.Rest(view.Terms[0]);
        var areAlike = view.Terms.All(term => view.Rest(term).SequenceEqual(names));
        var isSideBySide = view.Columns.Count == 0 && areAlike && (names.Count > 0 || view.Terms.Count == 1);
        var showsTerm = !isSideBySide && (view.Terms.Count > 1 || names.Count == 0);
        IEnumerable<string> Lead(Entry entry) => [
            .. showsTerm ? [entry.Term.Label] : Array.Empty<string>(),
            .. areAlike ? entry.Members(names).Select(member => member.Text) : [entry.Text(view.Rest(entry.Term))]];
        string[] leadHeadings = [.. showsTerm ? [""] : Array.Empty<string>(), .. areAlike ? names.Distinct().SelectMany(name => names.Where(other => other == name)) : [""]];

        foreach (var (title, entries) in data.Panels())
        {
            var rows = isSideBySide
                ? data.Groups(entries, names)
                : [.. entries.GroupBy(entry => entry.Term).SelectMany(term => data.Groups(term, view.Rest(term.Key)))];
            List<(string Heading, Func<Entry, bool> Holds)> columns = isSideBySide
                ? [.. view.Terms.Select(term => (term.Label, (Func<Entry, bool>)(entry => entry.Term == term)))]
                : [.. data.Groups(entries, view.Columns).Select(group => Column(view, group[0]))];
            columns = data.First(columns, ColumnLimit, $"columns {In(title)}".TrimEnd());
            page.Subheading(title);
            page.Table(
                [.. leadHeadings, .. columns.Select(column => column.Heading)],
                leadHeadings.Length,
                data.First(rows, RowLimit, $"rows {In(title)}".TrimEnd())
                    .Select(row => Lead(row[0]).Concat(columns.Select(column => Labels.Number(row.FirstOrDefault(column.Holds)?.Value ?? 0) is not "0" and var text ? text : "–"))));
        }
    }

    private static string In(string title) => title.Length == 0 ? "" : $"in {title}";

    private static (string, Func<Entry, bool>) Column(View view, Entry sample)
    {
        var key = sample.Key(view.Columns);
        return (key.Length == 0 ? "value" : sample.Text(view.Columns), entry => entry.Key(view.Columns) == key);
    }
}
