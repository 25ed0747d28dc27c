using BioSC.Solving;

namespace BioSC.Formats.Solutions;

/// <summary>The solution files that glpsol writes.</summary>
internal static class GlpsolSolutions
{
    /// <summary>From <c>--write</c>: full precision, but numbers in place of names.</summary>
    public static SolutionFile ReadRaw(SolutionLines lines)
    {
        var file = new SolutionFile(lines.Text, "glpsol") { IsByNumber = true, IsComplete = true };
        while (lines.Is(0, "c"))
        {
            lines.Advance();
        }

        var isBasic = lines.Is(1, "bas");
        if (!lines.Is(0, "s") || !(isBasic || lines.Is(1, "mip") || lines.Is(1, "ipt")))
        {
            throw lines.Expected("a line that starts 's bas', 's mip' or 's ipt'");
        }

        var (rows, columns) = (lines.Number(2), lines.Number(3));
        file.Objective = lines.ObjectiveAt(lines.Count - 1);
        file.HasValues = lines.Is(4, "f") || lines.Is(4, "o");
        file.Claim = lines.Is(4, "n") ? SolveStatus.Infeasible
            : lines.Is(4, "o") || (isBasic && file.HasValues && lines.Is(5, "f")) ? SolveStatus.Optimal
            : isBasic && file.HasValues && lines.Is(5, "n") ? SolveStatus.Unbounded
            : SolveStatus.Feasible;
        lines.Advance();
        foreach (var (letter, count, entries) in new[] { ("i", rows, file.Rows), ("j", columns, file.Columns) })
        {
            for (var value = isBasic ? 3 : 2; entries.Count < count; lines.Advance())
            {
                entries.Add(lines.Is(0, letter) && lines.Number(1) == entries.Count + 1
                    ? new(lines[1], lines.Number(value), lines.NumberIfAny(value + 1))
                    : throw lines.Expected($"'{letter} {entries.Count + 1}'"));
            }
        }

        return file;
    }

    /// <summary>From <c>--output</c>: names, but six digits.</summary>
    public static SolutionFile ReadReport(SolutionLines lines)
    {
        var file = new SolutionFile(lines.Text, "glpsol") { IsComplete = true, Tolerance = SolutionFile.ReportTolerance };
        while (!lines.Is(0, "Status:"))
        {
            Continue(lines, "'Status:'");
        }

        (file.Claim, file.HasValues) = (lines.Claim(), !lines.Is(lines.Count - 1, "UNDEFINED"));
        lines.Advance();
        file.Objective = lines.ObjectiveAt(lines.Count - 2);
        foreach (var (heading, entries) in new[] { ("Row", file.Rows), ("Column", file.Columns) })
        {
            while (!(lines.Is(0, "No.") && lines.Is(1, heading)))
            {
                Continue(lines, $"the table headed '{heading} name'");
            }

            // Numbers end to the right of their headings, so a marginal is one that ends past the start of its own.
            var marginal = lines.Is(lines.Count - 1, "Marginal") ? Column(lines, lines.Count - 1) - "Marginal".Length : int.MaxValue;
            lines.Advance();
            for (lines.Advance(); lines.IsNumber(0); lines.Advance())
            {
                // A long name has a line to itself. A status or a star may stand before the value.
                var (name, place) = (lines[1], 2);
                if (lines.Count == 2)
                {
                    lines.Advance();
                    place = 0;
                }

                var dual = Column(lines, lines.Count - 1) > marginal ? lines.NumberIfAny(lines.Count - 1) ?? 0 : 0;
                entries.Add(new(name, lines.Number(lines.IsNumber(place) ? place : place + 1), marginal == int.MaxValue ? null : dual));
            }
        }

        return file;
    }

    // Where on its line a word ends.
    private static int Column(SolutionLines lines, int place) =>
        lines[place].End - lines.Text.Bytes.AsSpan(0, lines.Line.Start).LastIndexOfAny((byte)'\n', (byte)'\r');

    private static void Continue(SolutionLines lines, string sought)
    {
        lines.Advance();
        if (lines.IsAtEnd)
        {
            throw lines.Expected(sought);
        }
    }
}
