using BioSC.Problems;
using BioSC.Solving;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Results;

/// <summary>Says why there is no answer: the conflict, the variables that run away, or what a solution breaks.</summary>
internal static class Explanation
{
    private const int MembersShown = 25;
    private const int ExamplesShown = 3;
    private const int DeclarationsShown = 60;
    private const int ViolationsShown = 10;
    private const int TermsShown = 12;
    private const int SourceWidth = 100;

    public static void Write(Outcome outcome, TextWriter output)
    {
        var lines = outcome.Conflict is { } conflict ? Describe(outcome.Problem, conflict)
            : outcome.Ray.Count > 0 ? Describe(outcome.Problem, outcome.Ray)
            : outcome.Violations.Count > 0 ? Describe(outcome.Problem, outcome.Violations)
            : [];
        foreach (var line in lines)
        {
            output.Write($"{TerminalText.Printable(line)}\n");
        }
    }

    private static IEnumerable<string> Describe(Problem problem, Conflict conflict)
    {
        var rows = conflict.Rows.Select(row => new Item(problem.FamilyOfRow(row), () => ProblemText.Stated(problem, row, TermsOf(problem, row))));
        var columns = conflict.Columns(problem).Select(column => new Item(problem.FamilyOfColumn(column.Column), () =>
            double.IsInfinity(column.Lower) && double.IsInfinity(column.Upper)
                ? $"{problem.ColumnName(column.Column)} integer"
                : ProblemText.Bounded(problem.ColumnName(column.Column), column.Lower, column.Upper) + (column.IsInteger ? ", integer" : "")
                    + (problem.ColumnLower[column.Column] == problem.ColumnUpper[column.Column] ? "  (it is fixed)" : "")));
        var heading = conflict.Conditions.Count == 1 ? "This cannot hold:"
            : conflict.IsMinimal ? "These cannot all hold, though without any one of them the rest can:"
            : "These cannot all hold. The set may not be minimal, as the search could not finish (--explain-limit sets its time):";
        var binaries = conflict.Binaries(problem).ToList();
        var named = string.Join(", ", binaries.Take(TermsShown).Select(problem.ColumnName)) + (binaries.Count > TermsShown ? $" and {binaries.Count - TermsShown:N0} more" : "");
        return ["", heading, .. ByDeclaration(rows.Concat(columns)), .. binaries.Count == 0 ? [] : (string[])[$"Taken as binary, in conditions and products: {named}"]];
    }

    private static IEnumerable<string> Describe(Problem problem, IReadOnlyList<(int Column, double Step)> ray)
    {
        var moves = ray.Select(move => new Item(problem.FamilyOfColumn(move.Column), () =>
            $"{problem.ColumnName(move.Column)} {(move.Step > 0 ? "rises" : "falls")}{(ray.Count > 1 ? $" by {ResultText.Number(Math.Abs(move.Step))}" : "")}"));
        var heading = $"The objective improves without end, and no row or bound stops it, as {(ray.Count > 1 ? "these move in step" : "this moves")}:";
        return ["", heading, .. ByDeclaration(moves)];
    }

    private static IEnumerable<string> Describe(Problem problem, IReadOnlyList<Violation> violations)
    {
        var counts = violations.CountBy(violation => violation.Kind).OrderBy(pair => pair.Key).Select(pair =>
            Numbers.Count(pair.Value, pair.Key switch { ViolationKind.Row => "row", ViolationKind.Bound => "bound", _ => "integer condition" }));
        var worst = violations.Take(ViolationsShown).Select(violation =>
        {
            var (kind, number, value, amount) = violation;
            var family = kind == ViolationKind.Row ? problem.FamilyOfRow(number) : problem.FamilyOfColumn(number);
            var asked = kind == ViolationKind.Row ? ProblemText.Row(problem, number, TermsOf(problem, number)) : ProblemText.Column(problem, number);
            var place = family.Span.Source is { } source ? $"{source.Path}:{family.Span.Line}: " : "";
            return $"  {place}{asked}  (is {ResultText.Number(value)}, off by {ResultText.Number(amount)})";
        });
        return ["", $"The solution breaks {string.Join(", ", counts)}{(violations.Count > ViolationsShown ? ". The worst" : "")}:", .. worst];
    }

    // What was added to linearise a declaration is listed under that declaration.
    private static IEnumerable<string> ByDeclaration(IEnumerable<Item> items)
    {
        var groups = items.GroupBy(item => item.Family.HelperOf ?? item.Family.Name).ToList();
        foreach (var group in groups.Take(DeclarationsShown))
        {
            var span = group.First().Family.Span;
            if (span.Source is not null)
            {
                yield return $"  {span.Source.Path}:{span.Line}: {Excerpt(span)}";
            }

            var indent = span.Source is null ? "  " : "      ";
            var shown = group.Count() > MembersShown ? ExamplesShown : MembersShown;
            foreach (var item in group.Take(shown))
            {
                yield return indent + item.Text() + (item.Family.Factors.Count == 0 ? "" : $"  (added to linearise {item.Family.HelperOf})");
            }

            if (group.Count() > shown)
            {
                yield return $"{indent}... and {group.Count() - shown:N0} more; --json lists them all";
            }
        }

        if (groups.Count > DeclarationsShown)
        {
            yield return $"  ... and {groups.Skip(DeclarationsShown).Sum(group => group.Count()):N0} more; --json lists them all";
        }
    }

    private static int TermsOf(Problem problem, int row) => problem.RowStart[row + 1] - problem.RowStart[row] > TermsShown ? ExamplesShown : TermsShown;

    private static string Excerpt(SourceSpan span)
    {
        var text = string.Join(' ', span.Text.Split(['\n', '\r'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
        return text.Length <= SourceWidth ? text : $"{text[..SourceWidth]}...";
    }

    /// <summary>The text is made only if it is shown.</summary>
    private sealed record Item(Family Family, Func<string> Text);
}
