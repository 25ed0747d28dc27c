namespace BioSC.Reports;

/// <summary>Horizontal bars from zero, stacked by colour, on one scale for all panels.</summary>
internal static class BarView
{
    public const int BarLimit = 60;

    private const double RowHeight = 24;
    private const double LabelRoom = 280;

    private sealed record Bar(string Label, List<(string Kind, double Value)> Parts)
    {
        public double Below => Parts.Sum(part => Math.Min(0, part.Value));

        public double Above => Parts.Sum(part => Math.Max(0, part.Value));

        // A bar that goes both ways shows its net value.
        public string Total => (Below < 0 && Above > 0 ? "net " : "") + Labels.Brief(Below + Above);
    }

    public static void Draw(Page page, ViewData data)
    {
        var view = data.View;
        var kinds = data.Groups(data.Entries, view.Colour).Select(group => group[0].Caption(view.Colour)).ToList();
        var isStacked = kinds.Count(kind => kind.Length > 0) <= Page.ColourLimit;
        var panels = data.Panels().Select(panel => (panel.Title, Bars: data.Largest(Bars(data, panel.Entries, isStacked), BarLimit, "bars", bar => bar.Above - bar.Below))).ToList();
        var bars = panels.SelectMany(panel => panel.Bars).ToList();
        var left = Math.Min(LabelRoom, bars.Max(bar => Labels.Width(bar.Label))) + 10;
        var room = Page.ChartWidth - left - bars.Max(bar => Labels.Width(bar.Total)) - 10;
        var (least, most) = (bars.Min(bar => bar.Below), bars.Max(bar => bar.Above));
        double X(double value) => left + (room * (value - least) / Math.Max(double.Epsilon, most - least));
        var fitted = Labels.FitApart(bars.Select(bar => bar.Label), LabelRoom);
        var colourOf = page.Legend(kinds);
        foreach (var (title, panel) in panels)
        {
            page.Subheading(title);
            page.Chart(view.Title, Page.ChartWidth, panel.Count * RowHeight, () =>
            {
                foreach (var (row, bar) in panel.Index())
                {
                    var (below, above, middle) = (0.0, 0.0, (row + 0.5) * RowHeight);
                    page.Label(left - 8, middle, bar.Label, "end", fitted[bar.Label]);
                    foreach (var (kind, value) in bar.Parts)
                    {
                        var start = value < 0 ? below += value : (above += value) - value;
                        page.Box(X(start), middle - 9, X(start + Math.Abs(value)) - X(start), 18, colourOf(kind), $"{bar.Label} {kind}".Trim() + $": {Labels.Number(value)}");
                    }

                    page.Label(X(above) + 6, middle, bar.Total, "start");
                }

                page.Line(X(0), 0, X(0), panel.Count * RowHeight, "base");
            });
        }
    }

    private static List<Bar> Bars(ViewData data, List<Entry> entries, bool isStacked)
    {
        var view = data.View;
        return [.. entries.GroupBy(entry => entry.Term).SelectMany(term => data.Groups(term, view.Rest(term.Key))).Select(group =>
        {
            var term = group[0].Term;
            var index = group[0].Caption(view.Rest(term), ", ");
            var label = index.Length == 0 ? term.Label : view.Terms.Count == 1 ? index : $"{term.Label}, {index}";
            var parts = data.Groups(group, view.Colour).Select(part => (Kind: part[0].Caption(view.Colour), Value: ViewData.Drawable(part[0], part[0].Value)));
            return new Bar(label, isStacked ? [.. parts] : [("", parts.Sum(part => part.Value))]);
        })];
    }
}
