using BioSC.Diagnostics;
using BioSC.Problems;

namespace BioSC.Formats;

/// <summary>Reports the numbers that HiGHS would drop, refuse or take as infinite: the first of each kind in each declaration.</summary>
internal static class NumberLimits
{
    public const double Infinite = 1e20;

    private const double Dropped = 1e-9;
    private const double Refused = 1e15;
    private const string Rescale = "choose units that bring it closer to 1";

    /// <param name="refusal">How grave a number is that HiGHS refuses: other solvers may take it from a file.</param>
    public static void Check(Problem problem, DiagnosticBag diagnostics, Severity refusal = Severity.Error)
    {
        foreach (var family in problem.RowFamilies)
        {
            CheckEntries(problem, family, diagnostics, refusal);
            CheckBounds(family, problem.RowLower, problem.RowUpper, problem.RowName, diagnostics, refusal);
        }

        foreach (var family in problem.ColumnFamilies)
        {
            CheckBounds(family, problem.ColumnLower, problem.ColumnUpper, problem.ColumnName, diagnostics, refusal);
        }

        if (Array.FindIndex(problem.Cost, cost => Math.Abs(cost) >= Infinite) is >= 0 and var column)
        {
            var message = $"the objective gives {problem.ColumnName(column)} the cost {ProblemText.Number(problem.Cost[column])}, which HiGHS takes as infinite";
            diagnostics.Add(new Diagnostic(refusal, Codes.CoefficientTooLarge, message, problem.ObjectiveSpan) { Hint = Rescale });
        }
    }

    private static void CheckEntries(Problem problem, Family family, DiagnosticBag diagnostics, Severity refusal)
    {
        Finding tiny = default, huge = default;
        var (values, start) = (problem.EntryValue, problem.RowStart);
        for (var (row, entry, end) = (family.First, start[family.First], start[family.First + family.Count]); entry < end; entry++)
        {
            if (Math.Abs(values[entry]) is not (> Dropped and < Refused) and var size)
            {
                while (start[row + 1] <= entry)
                {
                    row++;
                }

                if (!problem.IsFreeRow(row))
                {
                    (size <= Dropped ? ref tiny : ref huge).Add(row, values[entry], problem.EntryColumn[entry]);
                }
            }
        }

        if (tiny.Count > 0)
        {
            diagnostics.Warning(Codes.CoefficientTooSmall, Describe(tiny, "which HiGHS drops"), family.Span, $"{Rescale}, or round it to 0 if it is noise");
        }

        if (huge.Count > 0)
        {
            diagnostics.Add(new Diagnostic(refusal, Codes.CoefficientTooLarge, Describe(huge, "which HiGHS refuses"), family.Span) { Hint = Rescale });
        }

        string Describe(Finding finding, string fate) =>
            $"row {problem.RowName(finding.Number)} gives {problem.ColumnName(finding.Column)} the coefficient {ProblemText.Number(finding.Value)}, {fate}{finding.Others}";
    }

    private static void CheckBounds(Family family, double[] lower, double[] upper, Func<int, string> name, DiagnosticBag diagnostics, Severity refusal)
    {
        Finding ignored = default, unreachable = default;
        var isInfinite = false;
        for (var (number, end) = (family.First, family.First + family.Count); number < end; number++)
        {
            var (low, high) = (lower[number], upper[number]);
            if (low >= Infinite || high <= -Infinite)
            {
                unreachable.Add(number, low >= Infinite ? low : high);
                isInfinite |= double.IsPositiveInfinity(low) || double.IsNegativeInfinity(high);
            }
            else if (low is <= -Infinite and > double.NegativeInfinity || high is >= Infinite and < double.PositiveInfinity)
            {
                ignored.Add(number, high is >= Infinite and < double.PositiveInfinity ? high : low);
            }
        }

        if (ignored.Count > 0)
        {
            var message = $"{name(ignored.Number)} has the bound {ProblemText.Number(ignored.Value)}, which HiGHS takes as infinite and some solvers do not{ignored.Others}";
            diagnostics.Warning(Codes.BoundTakenAsInfinite, message, family.Span, "leave the bound out, or give one below 1e20");
        }

        if (unreachable.Count > 0)
        {
            var message = $"{name(unreachable.Number)} must be {(unreachable.Value > 0 ? "at least" : "at most")} {ProblemText.Number(unreachable.Value)}, "
                + $"which is out of HiGHS's reach{unreachable.Others}";
            diagnostics.Add(new Diagnostic(isInfinite ? Severity.Error : refusal, Codes.BoundOutOfReach, message, family.Span) { Hint = "give a bound between -1e20 and 1e20" });
        }
    }

    /// <summary>The first of a kind, and how many there are.</summary>
    private record struct Finding(int Count, int Number, double Value, int Column)
    {
        public readonly string Others => Count > 1 ? $" (and {Count - 1} more like it)" : "";

        public void Add(int number, double value, int column = 0) => this = Count == 0 ? new(1, number, value, column) : this with { Count = Count + 1 };
    }
}
