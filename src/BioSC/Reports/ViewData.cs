using BioSC.Diagnostics;
using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Reports;

/// <summary>The values of one view, cut down to what a page can hold.</summary>
internal sealed class ViewData
{
    public const int PanelLimit = 12;

    private readonly Func<Term, ValueTable> _evaluate;
    private readonly List<Series> _series;
    private readonly Dictionary<string, Dictionary<Symbol, int>> _ranks = [];

    public ViewData(View view, Func<Term, ValueTable> evaluate)
    {
        (View, _evaluate) = (view, evaluate);
        _series = [.. view.Terms.Select(Evaluate)];
        Entries = [.. _series.SelectMany(series => series.Nonzero)];
    }

    public View View { get; }

    public List<Entry> Entries { get; }

    /// <summary>What was left out, to be said below the view.</summary>
    public List<string> Notes { get; } = [];

    public Series Evaluate(Term term) => new(term, _evaluate(term));

    /// <summary>One list of entries for each value of the <c>split</c> indices.</summary>
    public List<(string Title, List<Entry> Entries)> Panels() =>
        [.. First(Groups(Entries, View.Split), PanelLimit, "panels").Select(panel => (panel[0].Caption(View.Split), panel))];

    /// <summary>Entries that agree on some indices, with the groups in the model's order of those indices.</summary>
    public List<List<Entry>> Groups(IEnumerable<Entry> entries, IReadOnlyList<string> names)
    {
        var groups = entries.GroupBy(entry => entry.Key(names)).Select(group => group.ToList()).OrderBy(_ => 0);
        foreach (var name in names)
        {
            groups = groups.ThenBy(group => group[0].Members([name]).Select(member => Rank(name, member)).FirstOrDefault(-1));
        }

        return [.. groups];
    }

    public int Rank(string name, Symbol member)
    {
        if (!_ranks.TryGetValue(name, out var ranks))
        {
            _ranks[name] = ranks = _series.SelectMany(series => series.MembersOf(name)).Distinct().Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        }

        return ranks[member];
    }

    public List<T> First<T>(List<T> items, int limit, string what)
    {
        if (items.Count > limit)
        {
            Notes.Add($"Left out: {Labels.Number(items.Count - limit)} of {Labels.Number(items.Count)} {what}, after the first {Labels.Number(limit)}.");
        }

        return items[..Math.Min(limit, items.Count)];
    }

    /// <summary>The largest items, still in their order.</summary>
    public List<T> Largest<T>(List<T> items, int limit, string what, Func<T, double> size)
    {
        if (items.Count <= limit)
        {
            return items;
        }

        var ranked = items.Index().OrderByDescending(pair => size(pair.Item)).ToList();
        var share = ranked.Skip(limit).Sum(pair => size(pair.Item)) / items.Sum(size);
        Notes.Add($"Left out: the {Labels.Number(items.Count - limit)} smallest of {Labels.Number(items.Count)} {what}, together {Labels.Number(100 * share, 3)}% of the total.");
        return [.. ranked.Take(limit).OrderBy(pair => pair.Index).Select(pair => pair.Item)];
    }

    public static double Drawable(Entry entry, double value) =>
        Axis.CanShow(value) ? value : throw new DiagnosticException(Codes.ViewNotDrawn, $"{entry} has the value {Labels.Brief(value)}, which has no place on a chart", entry.Term.Span);
}
