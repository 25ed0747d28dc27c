using BioSC.Diagnostics;

namespace BioSC.Reports;

/// <summary>Tasks as bars along one time axis for all panels. Tasks that overlap in a row are stacked, so none hides another.</summary>
internal static class GanttView
{
    public const int RowLimit = 60;
    public const int TaskLimit = 600;

    private const double TrackHeight = 22;
    private const double LabelRoom = 220;

    private sealed record Job(Entry Entry, double Start, double End);

    public static void Draw(Page page, ViewData data)
    {
        var view = data.View;
        var (starts, ends) = (data.Evaluate(view.Start!), view.End is null ? null : data.Evaluate(view.End));
        Job Place(Entry entry)
        {
            var start = ViewData.Drawable(entry, starts.At(entry));
            var end = ViewData.Drawable(entry, ends?.At(entry) ?? (start + entry.Value));
            return end >= start - 1e-6
                ? new Job(entry, start, Math.Max(start, end))
                : throw new DiagnosticException(Codes.ViewNotDrawn, $"{entry} ends at {Labels.Brief(end)}, before its start at {Labels.Brief(start)}", entry.Term.Span);
        }

        var panels = data.Panels().Select(panel =>
        {
            var rows = data.First(data.Groups(panel.Entries, view.Rows), RowLimit, "rows");
            return (panel.Title, Jobs: data.First([.. rows.SelectMany(row => row).Select(Place).OrderBy(job => job.Start)], TaskLimit, "tasks"));
        }).ToList();
        var jobs = panels.SelectMany(panel => panel.Jobs).ToList();
        var (first, last) = (jobs.Min(job => job.Start), jobs.Max(job => job.End));
        var left = Math.Min(LabelRoom, jobs.Max(job => Labels.Width(job.Entry.Caption(view.Rows)))) + 10;
        var axis = Axis.Across(first >= 0 && first < last / 4 ? 0 : first, last, Page.ChartWidth - left - 100);
        left = Math.Max(left, axis.LabelWidth / 2);
        var room = Page.ChartWidth - left - (axis.LabelWidth / 2) - 2;
        var colourOf = page.Legend(data.Groups(jobs.Select(job => job.Entry), view.Colour).Select(group => group[0].Caption(view.Colour)));
        foreach (var (title, panel) in panels)
        {
            page.Subheading(title);
            DrawPanel(page, data, panel, axis, share => left + (room * share), colourOf);
        }
    }

    private static void DrawPanel(Page page, ViewData data, List<Job> jobs, Axis axis, Func<double, double> x, Func<string, string> colourOf)
    {
        var view = data.View;
        var byEntry = jobs.ToDictionary(job => job.Entry);
        var noise = Math.Min(1e-5, 1e-4 * (jobs.Max(job => job.End) - jobs[0].Start));
        var rows = data.Groups(jobs.Select(job => job.Entry), view.Rows).Select(row => Tracks(row.Select(entry => byEntry[entry]), noise)).ToList();
        var fitted = Labels.FitApart(jobs.Select(job => job.Entry.Caption(view.Rows)), LabelRoom);
        var height = rows.Sum(row => row.Count) * TrackHeight;
        page.Chart(view.Title, Page.ChartWidth, height + 22, () =>
        {
            foreach (var (share, label) in axis.Ticks)
            {
                page.Line(x(share), 0, x(share), height + 3, "grid");
                page.Label(x(share), height + 12, label, "middle");
            }

            var top = 0.0;
            foreach (var row in rows)
            {
                var caption = row[0][0].Entry.Caption(view.Rows);
                page.Label(x(0) - 8, top + (row.Count * TrackHeight / 2), caption, "end", fitted[caption]);
                foreach (var track in row)
                {
                    track.ForEach(job => DrawJob(page, view, job, (x(axis.Share(job.Start)), x(axis.Share(job.End))), top, colourOf));
                    top += TrackHeight;
                }

                page.Line(x(0), top, x(1), top, "grid");
            }
        });
    }

    private static void DrawJob(Page page, View view, Job job, (double Left, double Right) span, double top, Func<string, string> colourOf)
    {
        // A pixel's gap keeps tasks that follow at once from reading as one.
        var width = span.Right - span.Left - 1;
        var tooltip = $"{Labels.Join(job.Entry.Index)}: {Labels.Number(job.Start)} to {Labels.Number(job.End)}";
        page.Box(span.Left, top + 2, width, TrackHeight - 4, colourOf(job.Entry.Caption(view.Colour)), tooltip);
        var label = job.Entry.Text(view.Label.Count > 0 ? view.Label : job.Entry.Term.Free.Except([.. view.Rows, .. view.Split]));
        if (label.Length > 0 && Labels.Width(label) <= width)
        {
            page.Label(span.Left + (width / 2), top + (TrackHeight / 2), label, "middle");
        }
    }

    // The jobs come in order of their starts.
    private static List<List<Job>> Tracks(IEnumerable<Job> jobs, double noise)
    {
        List<List<Job>> tracks = [];
        foreach (var job in jobs)
        {
            if (tracks.Find(track => track[^1].End <= job.Start + noise) is { } free)
            {
                free.Add(job);
            }
            else
            {
                tracks.Add([job]);
            }
        }

        return tracks;
    }
}
