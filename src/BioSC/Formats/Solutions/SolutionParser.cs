using BioSC.Formats.Reading;
using BioSC.Solving;

namespace BioSC.Formats.Solutions;

/// <summary>Tells solution formats apart by their first line, and reads the plain ones.</summary>
internal static class SolutionParser
{
    public static SolutionFile Parse(MatrixText text)
    {
        var lines = new SolutionLines(text);
        return lines.IsAtEnd ? throw lines.Expected("a solution")
            : lines.StartsWith("Model status") ? HighsSolutions.ReadRaw(lines)
            : lines.Count == 1 && lines.Is(0, "Columns") ? HighsSolutions.ReadPretty(lines)
            : lines.Is(0, "Problem:") ? GlpsolSolutions.ReadReport(lines)
            : lines.StartsWith("c Problem:") || (lines.Is(0, "s") && lines.Count > 4) ? GlpsolSolutions.ReadRaw(lines)
            : text[lines.Line].IndexOf(" - objective value"u8) > 0 ? ReadCbc(lines)
            : ReadPairs(lines);
    }

    private static SolutionFile ReadCbc(SolutionLines lines)
    {
        var file = new SolutionFile(lines.Text, "cbc")
        {
            Claim = lines.Claim(),
            Objective = lines.ObjectiveAt(lines.Count - 1),
            HasValues = lines.Text[lines.Line].IndexOf("no integer solution"u8) < 0,
        };
        var previous = -1.0;
        for (lines.Advance(); !lines.IsAtEnd; lines.Advance())
        {
            var first = lines.Is(0, "**") ? 1 : 0;

            // With printingOptions all, the rows come first and the numbering starts again.
            if (lines.Number(first) <= previous && file.Rows.Count == 0)
            {
                file.Rows.AddRange(file.Columns);
                file.Columns.Clear();
            }

            previous = lines.Number(first);
            file.Columns.Add(new SolutionEntry(lines[first + 1], lines.Number(first + 2), lines.Number(first + 3)));
        }

        return file;
    }

    private static SolutionFile ReadPairs(SolutionLines lines)
    {
        var isScip = lines.StartsWith("solution status:") || lines.StartsWith("objective value:") || lines.StartsWith("no solution");
        var file = new SolutionFile(lines.Text, isScip ? "SCIP" : null);
        for (; !lines.IsAtEnd; lines.Advance())
        {
            if (lines.StartsWith("solution status:"))
            {
                file.Claim = lines.Claim();
            }
            else if (lines.StartsWith("no solution") || lines.Is(0, "=infeas="))
            {
                (file.HasValues, file.Claim) = (false, lines.Count == 1 ? SolveStatus.Infeasible : file.Claim);
            }
            else if (lines.StartsWith("objective value:") || lines.StartsWith("# Objective value") || lines.Is(0, "=obj="))
            {
                file.Objective = lines.ObjectiveAt(lines.Count - 1);
            }
            else if (!lines.StartsWith("#") && file.Claim != SolveStatus.Unbounded)
            {
                file.Columns.Add(new SolutionEntry(lines[0], lines.Number(1), null));
                if (lines.Count > 2 && lines.Text[lines[2]][0] != '(')
                {
                    throw lines.Expected("the end of the line", 2);
                }
            }
        }

        return file;
    }
}
