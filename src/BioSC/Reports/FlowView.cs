namespace BioSC.Reports;

/// <summary>A network whose flows run from left to right, as wide as they are large, each with its value where it ends.</summary>
internal static class FlowView
{
    public const int FlowLimit = 80;

    private const double HeadingHeight = 22;
    private const double NameRoom = 150;
    private const double SmallestScale = 0.7;
    private const double Thinnest = 1.5;

    public static void Draw(Page page, ViewData data)
    {
        var view = data.View;
        var panels = data.Panels()
            .Select(panel => (panel.Title, Flows: data.Largest(panel.Entries, FlowLimit, "flows", flow => Math.Abs(ViewData.Drawable(flow, flow.Value)))))
            .ToList();
        var flows = panels.SelectMany(panel => panel.Flows).ToList();
        var largest = flows.Max(flow => Math.Abs(ViewData.Drawable(flow, flow.Value)));
        var widest = Math.Min(56, 300 * largest / panels.Max(panel => panel.Flows.Sum(flow => Math.Abs(flow.Value))));
        string KindOf(Entry flow) => flow.Caption(view.Colour) is { Length: > 0 } kind ? kind : view.Terms.Count > 1 ? flow.Term.Label : "";
        var colourOf = page.Legend(data.Groups(flows, view.Colour).SelectMany(group => group).Select(KindOf));
        foreach (var (title, panel) in panels)
        {
            var layout = new FlowLayout(data, panel, value => Math.Max(Thinnest, widest * Math.Abs(value) / largest));
            page.Subheading(title);
            DrawPanel(page, view, layout, flow => colourOf(KindOf(flow)));
            if (layout.IsFolded)
            {
                data.Notes.Add("The network has a cycle or a long chain, so each place is drawn on the left as a sender and on the right as a receiver.");
            }
        }

        if (flows.Any(flow => flow.Value < 0))
        {
            data.Notes.Add("A negative flow runs from right to left.");
        }
    }

    private static void DrawPanel(Page page, View view, FlowLayout layout, Func<Entry, string> colourOf)
    {
        var nodes = layout.Columns.SelectMany(column => column).ToList();
        var links = nodes.SelectMany(node => node.Incoming).ToList();
        var run = links.Max(link => Labels.Width(Labels.Brief(link.Entry.Value))) + 18;
        var steps = layout.Columns.Count - 1;

        // A chart wider than the page shrinks, and its text with it, so names give way before that gets too small to read.
        var nameRoom = Math.Clamp((((Page.ChartWidth / SmallestScale) - (steps * (run + 70))) / (steps + 1)) - 12, NameRoom / 2, NameRoom);
        var fitted = Labels.FitApart(nodes.Select(node => node.Label ?? ""), nameRoom);
        var nodeWidth = Math.Clamp(nodes.Max(node => Labels.Width(node.Label ?? "")), 56, nameRoom) + 12;
        var width = Math.Max(Page.ChartWidth, (steps * (nodeWidth + run + 70)) + nodeWidth + 2);
        double Left(FlowNode node) => 1 + (node.Column * (width - nodeWidth - 2) / steps);
        page.Chart(view.Title, width, layout.Height + HeadingHeight, () =>
        {
            foreach (var link in links.OrderByDescending(link => link.Thickness))
            {
                var (start, bend) = (Left(link.From) + nodeWidth, Left(link.To) - run);
                var (startY, endY, half) = (link.StartY + HeadingHeight, link.EndY + HeadingHeight, (start + bend) / 2);
                var end = Left(link.To) + (link.To.Label is null ? nodeWidth : 0);
                page.Body.Add($"""<path d="M{start} {startY}C{half} {startY} {half} {endY} {bend} {endY}H{end}" fill="none" stroke="{colourOf(link.Entry)}" stroke-width="{link.Thickness}" opacity="0.7"><title>{link.Entry.ToString()}: {Labels.Number(link.Entry.Value)}</title></path>""");
            }

            foreach (var node in nodes.Where(node => node.Label is not null))
            {
                page.Body.Add($"""<rect x="{Left(node)}" y="{node.Top + HeadingHeight}" width="{nodeWidth}" height="{node.Height}" rx="3" class="node"/>""");
                page.Label(Left(node) + (nodeWidth / 2), node.Middle + HeadingHeight, node.Label!, "middle", fitted[node.Label!]);
                foreach (var link in node.Incoming)
                {
                    // On a white patch, or a thin flow would read as a minus sign.
                    var (value, y) = (Labels.Brief(link.Entry.Value), link.EndY + HeadingHeight);
                    var patch = Labels.Width(value) + 8;
                    page.Body.Add($"""<rect x="{Left(node) - patch - 4}" y="{y - 7}" width="{patch}" height="14" rx="3" fill="#fff" stroke="{colourOf(link.Entry)}"/>""");
                    page.Label(Left(node) - 4 - (patch / 2), y, value, "middle");
                }
            }

            foreach (var column in layout.Columns)
            {
                var kinds = string.Join(", ", column.Where(node => node.Label is not null).Select(node => node.Kind).Distinct());
                page.Label(Left(column[0]) + (nodeWidth / 2), HeadingHeight / 2, kinds, "middle", nodeWidth);
            }
        });
    }
}
