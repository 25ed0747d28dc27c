using BioSC.Files;
using BioSC.Tests.Support;

namespace BioSC.Tests.Oracle;

/// <summary>The example models of Debian's glpk-utils, read where they are installed.</summary>
public class ExampleTests
{
    private const string Folder = "/usr/share/doc/glpk-utils/examples";

    // Generating their data, or solving them, depends on random numbers or on a database.
    private static readonly string[] LeftOut = ["sql/", "dbf/", "sorting.mod", "threads/"];

    // They print after solving and have one optimum, so HiGHS's solution must print as glpsol's does.
    private static readonly string[] WithOneOptimum =
    [
        "assign.mod", "cf12a.mod", "cf12b.mod", "cflsq.mod", "crypto.mod", "dea.mod", "min01ks.mod", "qfit.mod", "shikaku.mod", "stigler.mod",
        "sudoku.mod", "xyacfs.mod", "yacfs.mod", "zebra.mod", "pbn/pbn.mod",
    ];

    // They may have tied optima, so our statements are run on glpsol's solution. Those in neither list take glpsol too long to solve.
    private static readonly string[] WithTies =
    [
        "csv/transp_csv.mod", "food.mod", "food2.mod", "graceful.mod", "magic.mod", "maxflow.mod", "mfasp.mod", "mfvsp.mod", "money.mod", "numbrix.mod",
        "powpl25h.mod", "powplant.mod", "queens.mod", "shiftcov.mod", "toto.mod", "tsp.mod", "wolfra6d.mod",
    ];

    public static TheoryData<string> Examples => Directory.Exists(Folder)
        ? [.. Directory.EnumerateFiles(Folder, "*.mod", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Folder, path))
            .Where(name => !LeftOut.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal))).Order()]
        : ["(not installed)"];

    [SkippableTheory]
    [MemberData(nameof(Examples))]
    public void AnExampleGivesWhatGlpsolGives(string name)
    {
        OutsideProgram.Require(Directory.Exists(Folder), "glpk-utils");
        var path = Path.Combine(Folder, name);
        var solves = WithOneOptimum.Contains(name) || WithTies.Contains(name);
        using var folder = new TemporaryFolder();
        foreach (var table in Directory.EnumerateFiles(Path.GetDirectoryName(path)!, "*.csv"))
        {
            File.Copy(table, folder[Path.GetFileName(table)]);
        }

        string[] inputs = name == "pbn/pbn.mod" ? [path, Path.Combine(Folder, "pbn/dancer.dat")] : [path];
        var expected = Glpsol.Run(folder, solves, inputs);
        var actual = new Compiled(inputs, DiskFileSystem.Instance);

        Assert.True(expected.Matrix is not null, expected.Log);
        Assert.Equal(expected.Matrix, Matrix.Describe(actual.Problem));
        if (WithTies.Contains(name))
        {
            actual.Instance!.RunAfterSolve(Glpsol.ReadSolution(folder, actual.Problem), actual.Diagnostics);
        }
        else if (solves)
        {
            actual.Solve();
        }

        Assert.False(actual.Diagnostics.HasErrors, actual.Messages);
        Assert.Equal(expected.Output, actual.Output);
        Assert.All(actual.Files, file => Assert.Equal(File.ReadAllText(folder[file.Path]), file.Content));
    }
}
