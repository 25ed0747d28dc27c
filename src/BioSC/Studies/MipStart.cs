using BioSC.Diagnostics;
using BioSC.Problems;
using BioSC.Solving;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Studies;

/// <summary>Other scenarios' solutions, to be matched to a problem's columns by name and index.</summary>
internal sealed class MipStart
{
    private readonly List<(PointOutcome Outcome, SourceSpan Span)> _solutions = [];

    public IEnumerable<string> Keys => _solutions.Select(solution => solution.Outcome.Key!);

    public void Add(PointOutcome outcome, SourceSpan askedAt) => _solutions.Add((outcome, askedAt));

    /// <summary>NaN where no solution has a value, or one outside the column's bounds. Null if there is nothing to start from.</summary>
    public double[]? For(Problem problem, DiagnosticBag diagnostics)
    {
        double[]? start = null;
        foreach (var (outcome, span) in _solutions)
        {
            var matches = Matches(problem, outcome.Result!).ToList();
            if (matches.Count == 0)
            {
                diagnostics.Warning(Codes.UnusedStart, "the start has a value for no column", span, "a column needs a variable or named expression of the same name and index");
                continue;
            }

            start ??= [.. Enumerable.Repeat(double.NaN, problem.ColumnCount)];
            matches.ForEach(match => start[match.Column] = match.Value);
        }

        return start;
    }

    private static IEnumerable<(int Column, double Value)> Matches(Problem problem, PointResult result)
    {
        foreach (var family in problem.ColumnFamilies)
        {
            if (!result.Values.TryGetValue(family.Name, out var values) || values.Any(value => value.Index.Length != family.Dimension))
            {
                continue;
            }

            var indices = new TupleSet(family.Dimension);
            values.ForEach(value => indices.Add(value.Index));
            for (var column = family.First; column < family.First + family.Count; column++)
            {
                if (indices.IndexOf(family.IndexAt(column)) is >= 0 and var position)
                {
                    var value = values[position].Value;
                    var inside = Math.Min(Math.Max(value, problem.ColumnLower[column]), problem.ColumnUpper[column]);
                    if (Math.Abs(value - inside) <= SolutionCheck.Tolerance)
                    {
                        yield return (column, inside);
                    }
                }
            }
        }
    }
}
