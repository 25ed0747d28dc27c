using BioSC.Formats.Reading;

namespace BioSC.Formats.Solutions;

/// <summary>The solution files that HiGHS writes: raw, sparse and pretty.</summary>
internal static class HighsSolutions
{
    public static SolutionFile ReadRaw(SolutionLines lines)
    {
        // Some versions put the status on the first line.
        if (lines.Count == 2)
        {
            lines.Advance();
        }

        var file = new SolutionFile(lines.Text, "HiGHS") { Claim = lines.Claim() };
        lines.Advance();
        Pass(lines, "# Primal solution values");
        file.HasValues = !lines.Is(0, "None");
        lines.Advance();
        if (!file.HasValues)
        {
            return file;
        }

        file.Objective = lines.ObjectiveAt(1);
        Pass(lines, "Objective");
        file.IsComplete = ReadBlock(lines, "# Columns", (name, value) => file.Columns.Add(new(name, value, null)));
        if (!lines.StartsWith("# Rows"))
        {
            return file;
        }

        ReadBlock(lines, "# Rows", (name, value) => file.Rows.Add(new(name, value, null)));
        if (lines.StartsWith("# Dual solution values"))
        {
            lines.Advance();
            var hasDuals = lines.Is(0, "Feasible");
            lines.Advance();
            if (hasDuals)
            {
                var values = new Queue<double>(file.Rows.Select(row => row.Value));
                file.Rows.Clear();
                ReadBlock(lines, "# Columns", (_, _) => { });
                ReadBlock(lines, "# Rows", (name, dual) => file.Rows.Add(new(name, values.TryDequeue(out var value) ? value : double.NaN, dual)));
            }
        }

        return file;
    }

    public static SolutionFile ReadPretty(SolutionLines lines)
    {
        var file = new SolutionFile(lines.Text, "HiGHS") { IsComplete = true, Tolerance = SolutionFile.ReportTolerance };
        foreach (var (heading, entries) in new[] { ("Columns", file.Columns), ("Rows", file.Rows) })
        {
            Pass(lines, heading);
            for (Pass(lines, "Index"); lines.IsNumber(0); lines.Advance())
            {
                // The number, a status if there is a basis, two bounds, and the value if there is one.
                var value = lines.Text.TryBound(lines[1], out _) ? 3 : 4;
                file.HasValues &= value < lines.Count - 1 && lines.IsNumber(value);
                entries.Add(new(lines[lines.Count - 1], lines.NumberIfAny(value) ?? 0, value + 1 < lines.Count - 1 ? lines.NumberIfAny(value + 1) : null));
            }
        }

        file.Claim = lines.Claim();
        Pass(lines, "Model status");
        file.Objective = lines.ObjectiveAt(2);
        return file;
    }

    // A negative count marks a list of the nonzero values only. Returns whether the list was whole.
    private static bool ReadBlock(SolutionLines lines, string heading, Action<Token, double> add)
    {
        var count = lines.StartsWith(heading) ? lines.Number(2) : throw lines.Expected($"'{heading}'");
        lines.Advance();
        for (var read = 0; read < Math.Abs(count); read++, lines.Advance())
        {
            add(lines[0], lines.Number(1));
        }

        return count > 0;
    }

    private static void Pass(SolutionLines lines, string start)
    {
        if (!lines.StartsWith(start))
        {
            throw lines.Expected($"'{start}'");
        }

        lines.Advance();
    }
}
