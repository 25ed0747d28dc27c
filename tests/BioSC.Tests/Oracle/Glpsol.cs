using System.Globalization;
using BioSC.Problems;
using BioSC.Tests.Support;

namespace BioSC.Tests.Oracle;

/// <param name="Matrix">Null if glpsol refused the model.</param>
internal sealed record GlpsolRun(List<string>? Matrix, string Output, string Log);

internal static class Glpsol
{
    /// <summary>Runs glpsol in a folder, keeping what the model prints apart from glpsol's own messages.</summary>
    public static GlpsolRun Run(TemporaryFolder folder, bool solves, params string[] inputs)
    {
        var result = OutsideProgram.Run("glpsol", folder.Path,
        [
            "-m", inputs[0], .. inputs.Skip(1).SelectMany(data => new[] { "-d", data }),
            "--wglp", "oracle.glp", "--display", "oracle.out", .. solves ? new[] { "--write", "oracle.sol" } : ["--check"],
        ]);
        return new GlpsolRun(
            result.ExitCode == 0 ? Matrix.DescribeGlp(folder["oracle.glp"]) : null,
            File.Exists(folder["oracle.out"]) ? File.ReadAllText(folder["oracle.out"]) : "",
            result.Output);
    }

    /// <summary>The solution that the last run in a folder found, in the order of our problem.</summary>
    public static Solution ReadSolution(TemporaryFolder folder, Problem problem)
    {
        var numbers = File.ReadLines(folder["oracle.glp"]).Select(line => line.Split(' ', 4)).Where(words => words is ["n", "i" or "j", _, _])
            .ToDictionary(words => words[3], words => (words[1], words[2]));
        var lines = File.ReadLines(folder["oracle.sol"]).Select(line => line.Split(' ')).Where(words => words[0] is "i" or "j").ToDictionary(words => (words[0], words[1]));
        var columns = Enumerable.Range(0, problem.ColumnCount).Select(column => lines[numbers[problem.ColumnName(column)]]).ToList();
        var rows = Enumerable.Range(0, problem.RowCount).Select(row => lines[numbers[problem.RowName(row)]]).ToList();
        double[] Field(List<string[]> records, int place) => [.. records.Select(words => double.Parse(words[place], CultureInfo.InvariantCulture))];
        return columns[0].Length == 3
            ? new Solution(Field(columns, 2), Field(rows, 2))
            : new Solution(Field(columns, 3), Field(rows, 3)) { ColumnDuals = Field(columns, 4), RowDuals = Field(rows, 4) };
    }

    public static GlpsolRun Run(string model, bool solves = false)
    {
        using var folder = new TemporaryFolder();
        return Run(folder, solves, folder.Write("model.mod", model));
    }
}
