using BioSC.Values;

namespace BioSC.Reports;

/// <summary>One line of a sweep's table. An output is null where the point has no solution.</summary>
internal sealed record SweepRow(IReadOnlyList<Symbol> Inputs, string Status, IReadOnlyList<double?> Outputs);

/// <summary>The page of <c>sweep --report</c>: each output against the input with the most values, and the table.</summary>
internal sealed class SweepReport(string title, IReadOnlyList<string> inputs, IReadOnlyList<string> outputs, IReadOnlyList<SweepRow> rows)
{
    public const int ChartLimit = 24;
    public const int PointLimit = 1000;

    private const string Optimal = "optimal";
    private const double PlotHeight = 190;
    private const double Top = 10;

    private int _swept;

    public string Render()
    {
        var page = new Page(title);
        page.Facts(rows.CountBy(row => row.Status).Select(status => (status.Key.Replace('_', ' '), Labels.Number(status.Value))).Prepend(("Points", Labels.Number(rows.Count))));
        if (rows.Count > PointLimit || outputs.Count > ChartLimit)
        {
            page.Warning($"This page shows the first {Labels.Number(Math.Min(PointLimit, rows.Count))} of {Numbers.Count(rows.Count, "point")} and the first "
                + $"{Math.Min(ChartLimit, outputs.Count)} of {Numbers.Count(outputs.Count, "output")}. The CSV table has them all.");
        }

        List<SweepRow> shown = [.. rows.Take(PointLimit)];
        if (shown.Any(row => row.Outputs.Any(output => output is not null)))
        {
            DrawCharts(page, shown);
        }

        page.Body.Add($"<h2>Points</h2>");
        page.Filter();
        page.Body.Add($"""<section data-name="">""");
        page.Table([.. inputs, "status", .. outputs.Take(ChartLimit)], inputs.Count + 1, shown.Select(row => row.Inputs
            .Select(input => input.Text).Append(row.Status).Concat(row.Outputs.Take(ChartLimit).Select(output => output is { } value ? Labels.Number(Clean(value)) : ""))));
        page.Body.Add($"</section>");
        return page.Finish();
    }

    private static double Clean(double value) => Labels.IsNonzero(value) ? value : 0;

    private void DrawCharts(Page page, List<SweepRow> shown)
    {
        _swept = Enumerable.Range(0, inputs.Count).Reverse().MaxBy(input => shown.Select(row => row.Inputs[input]).Distinct().Count());
        var lines = shown.GroupBy(row => string.Join(", ", row.Inputs.Select((input, place) => $"{inputs[place]} = {input.Text}").Where((_, place) => place != _swept))).ToList();
        page.Note("Only the dots were solved. A hollow dot is not proved optimal, and a cross on the axis has no value.");
        foreach (var (output, heading) in outputs.Take(ChartLimit).Index())
        {
            page.Body.Add($"<h2>{Labels.Name(heading)}</h2>");
            List<double> values = [.. shown.Select(row => row.Outputs[output]).OfType<double>().Where(Axis.CanShow).Select(Clean)];
            if (values.Count == 0)
            {
                page.Note("No point has a value.");
                continue;
            }

            var colourOf = page.Legend(lines.Select(line => Labels.Name(line.Key)));

            // A solver's noise must not be magnified into a trend.
            var axis = new Axis(values.Min(), values.Max(), 5, noise: 1e-7);
            Dictionary<(double, double?), string> onTop = [];
            page.Chart($"{heading} against {inputs[_swept]}", Page.ChartWidth, Top + PlotHeight + 46, () =>
            {
                var x = DrawAxes(page, shown, axis);
                foreach (var line in lines)
                {
                    var points = line.OrderBy(x).Select(row => (Row: row, X: x(row), Y: row.Outputs[output] is { } value && Axis.CanShow(value) ? Y(axis.Share(Clean(value))) : (double?)null));
                    DrawLine(page, [.. points], output, colourOf(Labels.Name(line.Key)), joins: IsNumeric(shown) && lines.Count <= Page.ColourLimit);
                    foreach (var point in points)
                    {
                        onTop[(point.X, point.Y is { } y ? Math.Round(y) : null)] = line.Key;
                    }
                }
            });
            if (lines.Count <= Page.ColourLimit && lines.Select(line => line.Key).Except(onTop.Values).ToList() is { Count: > 0 } covered)
            {
                page.Note($"Hidden under other lines: {string.Join("; ", covered.Select(Labels.Name))}.");
            }
        }
    }

    private bool IsNumeric(List<SweepRow> shown) => shown.All(row => row.Inputs[_swept].IsNumber && Axis.CanShow(row.Inputs[_swept].Number));

    private static double Y(double share) => Top + (PlotHeight * (1 - share));

    // Returns where a row stands along the horizontal axis.
    private Func<SweepRow, double> DrawAxes(Page page, List<SweepRow> shown, Axis vertical)
    {
        var (left, right, bottom) = (Math.Max(70, vertical.LabelWidth + 14), Page.ChartWidth - 70, Top + PlotHeight + 8);
        double X(double share) => left + ((right - left) * share);
        foreach (var (share, label) in vertical.Ticks)
        {
            page.Line(left, Y(share), right, Y(share), "grid");
            page.Label(left - 10, Y(share), label, "end");
        }

        page.Line(left, bottom, right, bottom, "base");
        page.Label(X(0.5), bottom + 30, inputs[_swept], "middle", right - left);
        List<Symbol> members = [.. shown.Select(row => row.Inputs[_swept]).Distinct()];
        if (IsNumeric(shown))
        {
            var axis = Axis.Across(members.Min(member => member.Number), members.Max(member => member.Number), right - left);
            foreach (var (share, label) in axis.Ticks)
            {
                page.Line(X(share), bottom, X(share), bottom + 4, "base");
                page.Label(X(share), bottom + 14, label, "middle");
            }

            return row => X(axis.Share(row.Inputs[_swept].Number));
        }

        var stride = (members.Count + 11) / 12;
        var fitted = Labels.FitApart(members.Select(member => Labels.Name(member.Text)), ((right - left) * stride / members.Count) - 6);
        foreach (var (place, name) in members.Select(member => Labels.Name(member.Text)).Index().Where(pair => pair.Index % stride == 0))
        {
            page.Label(X((place + 0.5) / members.Count), bottom + 14, name, "middle", fitted[name]);
        }

        return row => X((members.IndexOf(row.Inputs[_swept]) + 0.5) / members.Count);
    }

    private static void DrawLine(Page page, List<(SweepRow Row, double X, double? Y)> points, int output, string colour, bool joins)
    {
        // A point without a value breaks the line, which would otherwise suggest one.
        foreach (var (from, to) in points.Zip(points.Skip(1)).Where(pair => joins && pair.First.Y is not null && pair.Second.Y is not null))
        {
            page.Body.Add($"""<path d="M{from.X} {from.Y!.Value}L{to.X} {to.Y!.Value}" stroke="{colour}" stroke-width="2"/>""");
        }

        foreach (var (row, x, y) in points)
        {
            var tooltip = $"{Labels.Join(row.Inputs)}: {(row.Outputs[output] is { } value ? $"{Labels.Number(Clean(value))}, " : "")}{row.Status}";
            if (y is { } height)
            {
                page.Body.Add($"""<circle cx="{x}" cy="{height}" r="3.5" fill="{(row.Status == Optimal ? colour : "#fff")}" stroke="{colour}" stroke-width="2"><title>{tooltip}</title></circle>""");
            }
            else
            {
                page.Body.Add($"""<path d="M{x - 4} {Top + PlotHeight + 4}l8 8m0 -8l-8 8" stroke="{colour}" stroke-width="2"><title>{tooltip}</title></path>""");
            }
        }
    }
}
