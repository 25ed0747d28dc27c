using BioSC.Diagnostics;
using BioSC.Problems;
using BioSC.Results;
using BioSC.Solving;
using BioSC.Values;

namespace BioSC.Reports;

/// <summary>The page of <c>solve --report</c>: how the solve ended, the scenario's views, and the nonzero values.</summary>
internal sealed class SolutionReport(string title, Problem problem, SolveResult result)
{
    public const int RowLimit = 500;
    public const int TotalRowLimit = 10_000;

    public IReadOnlyList<ValueTable> Expressions { get; init; } = [];

    public IReadOnlyList<View> Views { get; init; } = [];

    /// <summary>For another solver's solution: what it claims and what was checked.</summary>
    public string? Provenance { get; init; }

    /// <summary>Why there is no usable solution, as the command prints it.</summary>
    public string Explanation { get; init; } = "";

    /// <summary>The values of a parameter, a variable or a named expression at the solution; null if there are none.</summary>
    public Func<string, ValueTable?> Evaluate { get; init; } = _ => null;

    /// <summary>A view that cannot be drawn is a warning, here and on the page: it must not cost the rest of the results.</summary>
    public string Render(DiagnosticBag diagnostics)
    {
        var page = new Page(title);
        page.Facts(Facts());
        page.Note(Summary.Size(problem));
        if (Provenance is not null)
        {
            page.Note($"Read from a solution file: {result.StatusName.Replace('_', ' ')} ({Provenance}).");
        }

        if (Caveat() is { } caveat)
        {
            page.Warning(caveat);
        }

        if (Explanation.Length > 0)
        {
            page.Preformatted(Explanation);
        }

        if (result.Solution is { } solution)
        {
            foreach (var view in Views)
            {
                DrawView(page, view, solution, diagnostics);
            }

            ListValues(page, solution);
        }

        return page.Finish();
    }

    private IEnumerable<(string, string)> Facts()
    {
        yield return ("Status", result.StatusName.Replace('_', ' '));
        if (result.Objective is { } objective)
        {
            yield return (problem.ObjectiveName is null ? "Objective" : $"{(problem.Maximize ? "Maximize" : "Minimize")} {problem.ObjectiveName}", Labels.Number(objective, 10));
        }

        if (result.Bound is { } bound)
        {
            yield return ("Bound", Labels.Number(bound, 10));
        }

        if (result.Gap is { } gap)
        {
            yield return ("Gap", $"{Labels.Number(Labels.IsNonzero(gap) ? 100 * gap : 0, 3)}%");
        }
    }

    private string? Caveat() => result.Status switch
    {
        SolveStatus.Optimal => null,
        SolveStatus.Infeasible => "No solution satisfies all the constraints.",
        SolveStatus.Unbounded => "The objective can improve without limit.",
        SolveStatus.Violated => "This solution breaks constraints of the model.",
        _ when result.Solution is null => "The solve stopped before it found a solution.",
        _ => "This solution is not proved optimal.",
    };

    private void DrawView(Page page, View view, Solution solution, DiagnosticBag diagnostics)
    {
        page.Body.Add($"<h2>{view.Title} <small>{view.Unit}</small></h2>");
        try
        {
            var data = new ViewData(view, term => ValuesOf(term, solution));
            Action<Page, ViewData> draw = view.Kind switch
            {
                _ when data.Entries.Count == 0 => (_, _) => page.Note("Every value is zero."),
                ViewKind.Table => TableView.Draw,
                ViewKind.Bars => BarView.Draw,
                ViewKind.Flow => FlowView.Draw,
                _ => GanttView.Draw,
            };
            draw(page, data);
            data.Notes.Distinct().ToList().ForEach(page.Note);
        }
        catch (DiagnosticException error)
        {
            diagnostics.Warning(Codes.ViewNotDrawn, $"the view '{view.Title}' is not drawn: {error.Message}", error.Diagnostic.Span);
            page.Warning($"Not drawn: {error.Message}.");
        }
    }

    private ValueTable ValuesOf(Term term, Solution solution)
    {
        if (problem.RowFamilies.FirstOrDefault(family => family.Name == term.Name && family.Dimension == term.Places.Count) is { } rows)
        {
            return ValuesOf(rows, solution.RowValues);
        }

        return term.Name == problem.ObjectiveName && result.Objective is { } objective
            ? new ValueTable(term.Name, [], OneEmptyIndex(), [objective])
            : Evaluate(term.Name) ?? throw new DiagnosticException(Codes.ViewNotDrawn, $"'{term.Name}' has no values in this solution", term.Span);
    }

    private static TupleSet OneEmptyIndex()
    {
        var indices = new TupleSet(0);
        indices.Add([]);
        return indices;
    }

    private static ValueTable ValuesOf(Family family, double[] values) =>
        new(family.Name, family.IndexNames, family.Indices, values[family.First..(family.First + family.Count)]);

    private void ListValues(Page page, Solution solution)
    {
        List<ValueTable> variables = [.. problem.ColumnFamilies.Where(family => family.HelperOf is null).Select(family => ValuesOf(family, solution.ColumnValues))];

        // Each declaration gets an equal share, so that the first few large ones do not crowd out the rest.
        var limit = Math.Clamp(TotalRowLimit / Math.Max(1, Expressions.Concat(variables).Count(table => table.Values.Count(Labels.IsNonzero) > 1)), 1, RowLimit);
        page.Filter();
        var budget = TotalRowLimit;
        foreach (var (heading, tables) in new[] { ("Named expressions", Expressions), ("Variables", variables) }.Where(group => group.Item2.Count > 0))
        {
            page.Body.Add($"""<h2>{heading} <small>nonzero values</small></h2><div class="tables">""");
            var (zero, filled) = (tables.Where(table => !table.Values.Any(Labels.IsNonzero)).ToList(), tables.Where(table => table.Values.Any(Labels.IsNonzero)).ToList());
            ListScalars(page, [.. filled.Where(table => table.Indices.Dimension == 0)]);
            var indexed = filled.Where(table => table.Indices.Dimension > 0).ToList();
            var listed = 0;
            for (; listed < indexed.Count && budget > 0; listed++)
            {
                budget -= ListIndexed(page, indexed[listed], Math.Min(limit, budget));
            }

            page.Body.Add($"</div>");
            NameAll(page, "Left out for lack of room (--csv writes every value)", indexed[listed..]);
            NameAll(page, "All zero", zero);
        }
    }

    private static void NameAll(Page page, string what, List<ValueTable> tables)
    {
        const int named = 100;
        if (tables.Count > 0)
        {
            var rest = tables.Count > named ? $" and {Labels.Number(tables.Count - named)} more" : "";
            page.Note($"{what}: {string.Join(", ", tables.Take(named).Select(table => Labels.Name(table.Name)))}{rest}.");
        }
    }

    private static void ListScalars(Page page, List<ValueTable> scalars)
    {
        if (scalars.Count > 0)
        {
            page.Body.Add($"""<section data-name=""><h3>Without an index</h3>""");
            page.Table(["name", "value"], 1, scalars.Take(RowLimit).Select(table => new[] { table.Name, Labels.Number(table.Values[0]) }));
            NoteRest(page, scalars.Count, RowLimit);
        }
    }

    private static int ListIndexed(Page page, ValueTable table, int limit)
    {
        var nonzero = table.Values.Count(Labels.IsNonzero);
        var index = new Symbol[table.Indices.Dimension];
        page.Body.Add($"""<section data-name="{table.Name}"><h3>{Labels.Name(table.Name)} <small>{Labels.Number(nonzero)} of {Labels.Number(table.Values.Length)}</small></h3>""");
        page.Table(
            [.. Enumerable.Range(0, index.Length).Select(place => table.IndexNames.ElementAtOrDefault(place) ?? ""), "value"],
            index.Length,
            Enumerable.Range(0, table.Values.Length).Where(position => Labels.IsNonzero(table.Values[position])).Take(limit).Select(position =>
            {
                table.Indices.CopyTo(position, index);
                return index.Select(member => member.Text).Append(Labels.Number(table.Values[position]));
            }));
        NoteRest(page, nonzero, limit);
        return Math.Min(nonzero, limit);
    }

    private static void NoteRest(Page page, int count, int limit)
    {
        if (count > limit)
        {
            page.Note($"Left out: {Labels.Number(count - limit)} more; --csv writes them all.");
        }

        page.Body.Add($"</section>");
    }
}
