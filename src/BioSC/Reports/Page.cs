namespace BioSC.Reports;

/// <summary>One self-contained HTML page, and the parts that its charts share.</summary>
internal sealed class Page
{
    public const double ChartWidth = 920;

    private const string Style = """
        :root { color-scheme: light; print-color-adjust: exact; }
        body { font: 14px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 920px; margin: 24px auto; padding: 0 20px; }
        h1, h2, h3, p, li, td, th { overflow-wrap: break-word; }
        h1 { font-size: 24px; margin: 0 0 12px; }
        h2 { font-size: 18px; margin: 30px 0 8px; border-bottom: 1px solid #d5dae1; break-after: avoid; }
        h3 { font-size: 14px; margin: 14px 0 4px; break-after: avoid; }
        small, .note { color: #566070; font-size: 13px; font-weight: normal; }
        .note { margin: 4px 0; }
        .warning { background: #fff4d9; border-left: 4px solid #c78500; padding: 6px 10px; }
        dl { display: flex; flex-wrap: wrap; gap: 8px; margin: 0; }
        dl div { background: #f1f4f8; border-radius: 6px; padding: 6px 14px; min-width: 0; }
        dt { color: #566070; font-size: 12px; overflow-wrap: anywhere; }
        dd { margin: 0; font-size: 17px; font-weight: 600; }
        .scroll { overflow-x: auto; }
        .tables { display: flex; flex-wrap: wrap; gap: 0 36px; align-items: flex-start; }
        .tables > section { max-width: 100%; }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
        th, td { padding: 2px 10px; text-align: left; border-bottom: 1px solid #e6e9ee; max-width: 320px; }
        th { background: #f1f4f8; font-weight: 600; overflow-wrap: anywhere; }
        .number { text-align: right; }
        td.number { white-space: nowrap; }
        tr, figure { break-inside: avoid; }
        figure { margin: 0; }
        pre { white-space: pre-wrap; overflow-wrap: anywhere; }
        svg { display: block; width: 100%; height: auto; font-size: 12px; }
        svg text { fill: #1c2430; dominant-baseline: central; }
        .middle { text-anchor: middle; }
        .end { text-anchor: end; }
        .grid { stroke: #e0e4ea; }
        .base { stroke: #566070; }
        .node { fill: #f1f4f8; stroke: #566070; }
        .legend { display: flex; flex-wrap: wrap; gap: 2px 16px; list-style: none; margin: 4px 0; padding: 0; font-size: 13px; }
        .legend li { min-width: 0; }
        .legend i { display: inline-block; width: 11px; height: 11px; margin-right: 5px; }
        input { font: inherit; width: 320px; max-width: 90%; padding: 4px 8px; }
        [hidden] { display: none !important; }
        @media print { body { margin: 0; } table { font-size: 10px; } th, td { padding: 1px 5px; } input:placeholder-shown { display: none; } .scroll { overflow: visible; } }
        """;

    private const string FilterScript = """
        const filter = document.getElementById('filter');
        filter.hidden = false;
        filter.addEventListener('input', () => {
          const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
          let total = 0;
          for (const section of document.querySelectorAll('section[data-name]')) {
            let shown = 0;
            for (const row of section.querySelectorAll('tbody tr')) {
              const names = [...row.querySelectorAll('td:not(.number)')].map(cell => cell.textContent);
              const text = [section.dataset.name, ...names].join(' ').toLowerCase();
              row.hidden = !words.every(word => text.includes(word));
              shown += row.hidden ? 0 : 1;
            }
            section.hidden = shown === 0;
            total += shown;
          }
          document.getElementById('matches').textContent = words.length ? `${total} of the listed rows match` : '';
        });
        """;

    // Light enough to carry dark text, and apart for the common kinds of colour blindness.
    private static readonly string[] Colours =
        ["#6fa8dc", "#f0a848", "#62c0a0", "#d993bd", "#e4d65a", "#a9a0e0", "#e8846a", "#a7adb5", "#a5dcef", "#b9cf74", "#c9a582", "#f6c6c6"];

    private readonly Dictionary<string, string> _colours = [];
    private bool _hasFilter;

    public Page(string title)
    {
        Body.Add($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            """);
        Body.AddVerbatim($"<style>\n{Style}\n</style>\n</head>\n<body>");
        Body.Add($"<h1>{title}</h1>");
    }

    public static int ColourLimit => Colours.Length;

    /// <summary>Not one of the colours that stand for a name.</summary>
    public static string PlainColour => "#8799b3";

    public Markup Body { get; } = new();

    public void Facts(IEnumerable<(string Name, string Value)> facts)
    {
        Body.Add($"<dl>");
        foreach (var (name, value) in facts)
        {
            Body.Add($"<div><dt>{Labels.Name(name)}</dt><dd>{value}</dd></div>");
        }

        Body.Add($"</dl>");
    }

    /// <summary>Heads a panel, unless it is the only one and has no title.</summary>
    public void Subheading(string title)
    {
        if (title.Length > 0)
        {
            Body.Add($"<h3>{title}</h3>");
        }
    }

    public void Note(string text) => Body.Add($"""<p class="note">{text}</p>""");

    public void Warning(string text) => Body.Add($"""<p class="warning">{text}</p>""");

    public void Preformatted(string text)
    {
        Body.Add($"<pre>");
        foreach (var line in text.Split('\n'))
        {
            Body.Add($"{line}");
        }

        Body.Add($"</pre>");
    }

    /// <summary>A box that filters the rows of every section with a <c>data-name</c>. It shows only where scripts run.</summary>
    public void Filter()
    {
        _hasFilter = true;
        Body.Add($"""<p><input id="filter" type="search" placeholder="Filter by name or index" aria-label="Filter" hidden> <small id="matches"></small></p>""");
    }

    /// <summary>A table whose first columns are names and whose others are numbers.</summary>
    public void Table(IReadOnlyList<string> headings, int nameColumns, IEnumerable<IEnumerable<string>> rows)
    {
        string Cells(string tag, IEnumerable<string> cells) => string.Concat(cells.Select((cell, column) =>
        {
            var markup = new Markup();
            markup.Add($"{Labels.Name(cell)}");
            return $"<{tag}{(column < nameColumns ? "" : " class=\"number\"")}>{markup.ToString()[..^1]}</{tag}>";
        }));
        Body.AddVerbatim($"<div class=\"scroll\"><table>\n<thead><tr>{Cells("th", headings)}</tr></thead>\n<tbody>");
        foreach (var row in rows)
        {
            Body.AddVerbatim($"<tr>{Cells("td", row)}</tr>");
        }

        Body.Add($"</tbody></table></div>");
    }

    /// <summary>Writes a legend and gives each name its colour, the same as in earlier charts where it can be.</summary>
    public Func<string, string> Legend(IEnumerable<string> names)
    {
        List<string> distinct = [.. names.Where(name => name.Length > 0).Distinct()];
        if (distinct.Count > ColourLimit)
        {
            Note($"Not coloured: {Labels.Number(distinct.Count)} kinds are more than the {ColourLimit} colours that can be told apart.");
            return _ => PlainColour;
        }

        if (distinct.Union(_colours.Keys).Count() > ColourLimit)
        {
            _colours.Clear();
        }

        if (distinct.Count > 0)
        {
            Body.Add($"""<ul class="legend">""");
            foreach (var name in distinct)
            {
                _colours.TryAdd(name, Colours[_colours.Count % ColourLimit]);
                Body.Add($"""<li><i style="background:{_colours[name]}"></i>{name}</li>""");
            }

            Body.Add($"</ul>");
        }

        return name => name.Length > 0 ? _colours[name] : distinct.Count > 0 ? "#cfd4db" : PlainColour;
    }

    public void Chart(string description, double width, double height, Action draw)
    {
        Body.Add($"""<figure><svg viewBox="0 0 {width} {height}" role="img" aria-label="{description}">""");
        draw();
        Body.Add($"</svg></figure>");
    }

    /// <summary>Text on a chart, cut to fit its room; the whole of it is then its tooltip.</summary>
    public void Label(double x, double y, string text, string style, double room = double.PositiveInfinity) => Label(x, y, text, style, Labels.Fit(text, room));

    public void Label(double x, double y, string text, string style, string shown)
    {
        if (shown == text)
        {
            Body.Add($"""<text x="{x}" y="{y}" class="{style}">{text}</text>""");
        }
        else
        {
            Body.Add($"""<text x="{x}" y="{y}" class="{style}">{shown}<title>{text}</title></text>""");
        }
    }

    public void Line(double x1, double y1, double x2, double y2, string style) =>
        Body.Add($"""<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" class="{style}"/>""");

    public void Box(double x, double y, double width, double height, string colour, string tooltip) =>
        Body.Add($"""<rect x="{x}" y="{y}" width="{Math.Max(1, width)}" height="{height}" fill="{colour}"><title>{tooltip}</title></rect>""");

    public string Finish()
    {
        Body.AddVerbatim(_hasFilter ? $"<script>\n{FilterScript}\n</script>\n</body>\n</html>" : "</body>\n</html>");
        return Body.ToString();
    }
}
