namespace BioSC.Reports;

/// <summary>A place in a flow network, or, without a label, a point where a long flow crosses a column.</summary>
internal sealed class FlowNode(string kind, string? label, int rank)
{
    public string Kind { get; } = kind;

    public string? Label { get; } = label;

    public int Rank { get; } = rank;

    public int Column { get; set; }

    public double Top { get; set; }

    public List<FlowLink> Incoming { get; } = [];

    public List<FlowLink> Outgoing { get; } = [];

    public double Height => Math.Max(Label is null ? 0 : 24, Math.Max(Incoming.Sum(link => link.Room), Outgoing.Sum(link => link.Thickness + 1)));

    public double Middle => Top + (Height / 2);
}

/// <summary>A flow between neighbouring columns.</summary>
internal sealed class FlowLink(FlowNode from, FlowNode to, Entry entry, double thickness)
{
    public FlowNode From { get; } = from;

    public FlowNode To { get; } = to;

    public Entry Entry { get; } = entry;

    public double Thickness { get; } = thickness;

    /// <summary>Its share of the node it enters, where its value is written.</summary>
    public double Room => Math.Max(Thickness, To.Label is null ? 0 : 15) + 2;

    public double StartY { get; set; }

    public double EndY { get; set; }
}

/// <summary>Lays a network out in columns so that every flow runs from left to right and no two labels meet.</summary>
internal sealed class FlowLayout
{
    private const int ColumnLimit = 7;
    private const double Gap = 12;

    public FlowLayout(ViewData data, List<Entry> flows, Func<double, double> thickness)
    {
        var ends = Connect(data, flows, joinsEnds: true);
        IsFolded = !AssignColumns(ends);
        if (IsFolded)
        {
            ends = Connect(data, flows, joinsEnds: false);
            AssignColumns(ends);
        }

        var nodes = ends.SelectMany(end => new[] { end.From, end.To }).Distinct().ToList();
        foreach (var source in nodes.Where(node => node.Column == 0).ToList())
        {
            source.Column = ends.Where(end => end.From == source).Min(end => end.To.Column) - 1;
        }

        var kinds = nodes.Select(node => node.Kind).Distinct().ToList();
        nodes = [.. nodes.OrderBy(node => kinds.IndexOf(node.Kind)).ThenBy(node => node.Rank)];
        foreach (var (flow, (from, to)) in flows.Zip(ends))
        {
            for (var node = from; node != to;)
            {
                var next = node.Column + 1 == to.Column ? to : new FlowNode("", null, 0) { Column = node.Column + 1 };
                var link = new FlowLink(node, next, flow, thickness(flow.Value));
                node.Outgoing.Add(link);
                next.Incoming.Add(link);
                nodes.AddRange(next == to ? [] : [next]);
                node = next;
            }
        }

        Columns = [.. nodes.GroupBy(node => node.Column).OrderBy(column => column.Key).Select(column => column.ToList())];
        Height = Columns.Max(column => column.Sum(node => node.Height + Gap));
        Arrange();
    }

    /// <summary>The network has a cycle or a very long path, so senders are drawn on the left and receivers again on the right.</summary>
    public bool IsFolded { get; }

    public List<List<FlowNode>> Columns { get; }

    public double Height { get; }

    private static List<(FlowNode From, FlowNode To)> Connect(ViewData data, List<Entry> flows, bool joinsEnds)
    {
        Dictionary<(string, Values.Symbol, int), FlowNode> nodes = [];
        FlowNode End(Entry flow, int side)
        {
            var names = data.View.Rest(flow.Term);
            var (kind, member) = (names[side], flow.Members(names).ElementAt(side));
            var key = (kind, member, joinsEnds ? 0 : side);
            return nodes.TryGetValue(key, out var node) ? node : nodes[key] = new FlowNode(kind, Labels.Name(member.Text), data.Rank(kind, member));
        }

        return [.. flows.Select(flow => (End(flow, 0), End(flow, 1)))];
    }

    // Each node goes right of all that feed it. A cycle pushes its nodes right for ever, and so past the limit.
    private static bool AssignColumns(List<(FlowNode From, FlowNode To)> ends)
    {
        while (ends.Find(end => end.To.Column <= end.From.Column) is ({ } from, var to))
        {
            to.Column = from.Column + 1;
            if (to.Column >= ColumnLimit)
            {
                return false;
            }
        }

        return true;
    }

    // Sorting each column by where its flows come from, and then by where they go, removes most crossings.
    private void Arrange()
    {
        Columns.ForEach(Stack);
        for (var pass = 0; pass < 3; pass++)
        {
            var isForward = pass % 2 == 0;
            foreach (var place in isForward ? Enumerable.Range(0, Columns.Count) : Enumerable.Range(0, Columns.Count).Reverse())
            {
                Columns[place] = [.. Columns[place].OrderBy(node => (isForward ? node.Incoming : node.Outgoing) is { Count: > 0 } links
                    ? Math.Round(links.Sum(link => link.Thickness * (isForward ? link.From : link.To).Middle) / links.Sum(link => link.Thickness), 3)
                    : node.Middle)];
                Stack(Columns[place]);
            }
        }

        foreach (var node in Columns.SelectMany(column => column))
        {
            var y = node.Middle - (node.Incoming.Sum(link => link.Room) / 2);
            foreach (var link in node.Incoming.OrderBy(link => link.From.Middle))
            {
                (link.EndY, y) = (y + (link.Room / 2), y + link.Room);
            }

            y = node.Middle - (node.Outgoing.Sum(link => link.Thickness + 1) / 2);
            foreach (var link in node.Outgoing.OrderBy(link => link.To.Middle))
            {
                (link.StartY, y) = (y + ((link.Thickness + 1) / 2), y + link.Thickness + 1);
            }
        }
    }

    private void Stack(List<FlowNode> column)
    {
        var space = (Height - column.Sum(node => node.Height)) / column.Count;
        var top = space / 2;
        foreach (var node in column)
        {
            (node.Top, top) = (top, top + node.Height + space);
        }
    }
}
