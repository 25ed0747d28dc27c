using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Formats;
using BioSC.Problems;
using BioSC.Solving;
using BioSC.Tests.Support;
using BioSC.Values;
using static BioSC.Tests.Support.SmallProblem;

namespace BioSC.Tests.Formats;

public class SolutionReaderTests
{
    private static readonly string[] WithDuals = ["cbc-all.sol", "glpsol-raw.sol", "glpsol-report.sol", "highs-raw.sol", "highs-pretty.sol"];
    private static readonly string[] All = ["cbc.sol", "highs-sparse.sol", .. WithDuals];

    // The first column has no cost, so an LP file numbers the columns differently from an MPS file.
    private static Problem Plant(bool whole = false) => new SmallProblem { Maximize = true, Constant = 100 }
        .Column("waste", 0).Column("make", 3, 0, 40, whole, [Symbol.Of("New York")]).Column("make", 2, index: [Symbol.Of(-1)]).Column("end", -1)
        .Row("hours", 10, 100, [0, 3, 7]).Row("inflow", 0, 0, [1, -0.5]).Row("cap", -Infinity, 20.5, [0, 1]).Build();

    [SkippableTheory]
    [MemberData(nameof(SampleProblems.AwkwardCases), MemberType = typeof(SampleProblems))]
    public void EverySolversFileGivesOurOptimumOnAwkwardCases(string name) => AssertAllAgree(SampleProblems.Awkward[name].Problem, name);

    [SkippableFact]
    public void EverySolversFileGivesOurOptimumOnRandomProblems()
    {
        for (var seed = 100; seed < 125; seed++)
        {
            AssertAllAgree(SampleProblems.Random(seed), $"seed {seed}");
        }
    }

    [SkippableTheory]
    [InlineData("p.mps")]
    [InlineData("p.lp")]
    public void DualsComeBackInTheModelsOwnSense(string matrix)
    {
        using var folder = SolveWithAll(Plant(), matrix);
        var ours = Solver.Solve(Plant()).Solution!;
        foreach (var file in WithDuals)
        {
            var read = SolutionReader.Read(Plant(), folder[file], DiskFileSystem.Instance).Result.Solution!;
            Assert.Equal([.. ours.ColumnValues, .. ours.RowDuals!, .. ours.ColumnDuals!], [.. read.ColumnValues, .. read.RowDuals!, .. read.ColumnDuals!], Close);
        }

        static bool Close(double left, double right) => Math.Abs(left - right) < 1e-4;
    }

    [SkippableFact]
    public void ARowWithRoomLeftHasNoDual()
    {
        var problem = new SmallProblem { Maximize = true }.Column("x", 3).Row("tight", -Infinity, 4, [1]).Row("loose", -Infinity, 9, [1]).Build();
        using var folder = SolveWithAll(problem, "p.mps");
        Assert.All(WithDuals, file => Assert.Equal([3, 0], SolutionReader.Read(problem, folder[file], DiskFileSystem.Instance).Result.Solution!.RowDuals!));
    }

    [SkippableFact]
    public void TheOptimumOfATighterVariantIsDoubted()
    {
        static Problem Limited(double most) => new SmallProblem { Maximize = true }.Column("x", 3).Row("cap", -Infinity, most, [1]).Build();
        using var folder = SolveWithAll(Limited(4), "p.mps");
        folder.Write("wider.mps", Limited(5));
        bool IsDoubted(string matrix, string file) =>
            Biosc.Run("solve", folder[matrix], "--solution", folder[file]).Output.Contains("its duals do not prove it", StringComparison.Ordinal);
        Assert.All(All, file => Assert.Equal((false, WithDuals.Contains(file)), (IsDoubted("p.mps", file), IsDoubted("wider.mps", file))));
    }

    [SkippableFact]
    public void ASolutionOfAnotherProblemIsRefused()
    {
        using var folder = SolveWithAll(Plant(), "p.mps");
        Problem[] others = [Plant() with { Cost = [0, 3.01, 2, -1] }, SampleProblems.Random(1)];
        foreach (var (other, file) in others.SelectMany(other => All.Select(file => (other, file))))
        {
            var error = Assert.Throws<DiagnosticException>(() => SolutionReader.Read(other, folder[file], DiskFileSystem.Instance));
            Assert.Equal(Codes.SolutionOfAnotherModel, error.Diagnostic.Code);
        }
    }

    [SkippableFact]
    public void ASolutionWhoseRowsComeToOtherValuesIsRefused()
    {
        static Problem Using(double hours) => new SmallProblem { Maximize = true }.Column("x", 3, 0, 4).Row("hours", -Infinity, 100, [hours]).Build();
        using var folder = SolveWithAll(Using(2), "p.mps");
        Assert.All(WithDuals, file => Assert.Equal(
            Codes.SolutionOfAnotherModel, Assert.Throws<DiagnosticException>(() => SolutionReader.Read(Using(2.1), folder[file], DiskFileSystem.Instance)).Diagnostic.Code));
    }

    [SkippableTheory]
    [InlineData("cbc.sol", true)]
    [InlineData("cbc-all.sol", false)]
    public void AnUnprovedOptimumIsTheSolversWordInEveryOutput(string file, bool isClaim)
    {
        using var folder = SolveWithAll(Plant(), "p.mps");
        var summary = Biosc.Run(folder, "solve", "./p.mps", "--solution", $"./{file}", "--json", "./p.json", "--report", "./p.html").Output;
        Assert.Equal(
            (isClaim, isClaim, isClaim),
            (summary.Contains("optimal (says cbc"), File.ReadAllText(folder["p.html"]).Contains("optimal (says cbc"), File.ReadAllText(folder["p.json"]).Contains("\"claimed_by\": \"cbc\"")));
    }

    [Fact]
    public void ADualThatIsOnlyRoundingDoesNotSpoilTheProof()
    {
        var problem = new SmallProblem().Column("x", 1).Column("y", 0, -Infinity).Row("least", 2, Infinity, [1]).Row("copy", 0, 0, [1, -1]).Build();
        var files = new MemoryFileSystem(("s", "Optimal - objective value 2\n0 least 2 1\n1 copy 0 1e-17\n0 x 2 0\n1 y 2 0\n"));

        Assert.Equal(2, SolutionReader.Read(problem, "s", files).Result.Bound);
    }

    [Fact]
    public void DualsThatProveNothingAreLeftOut()
    {
        var files = new MemoryFileSystem(("s", "Stopped on iterations - objective value -120\n0 hours~lo 70 0\n1 hours~hi 70 -0.28571429\n0 make(~2D1) 10 0\n"));

        var result = SolutionReader.Read(Plant(), "s", files).Result;

        Assert.Equal((SolveStatus.Feasible, 120.0, null, null), (result.Status, result.Objective, result.Bound, result.Solution!.RowDuals));
    }

    [Fact]
    public Task TheCommandChecksAndReports()
    {
        using var folder = new TemporaryFolder();
        folder.Write("p.mps", Plant(whole: true));
        (string, string)[] files =
        [
            ("scip.sol", "solution status: optimal solution found\nobjective value:   -171.428571428571\nwaste  10 \t(obj:0)\nmake(New~20York)  19.9999999999 \t(obj:-3)\nmake(~2D1)  5.71428571428571 \t(obj:-2)\n"),
            ("gurobi.sol", "# Solution for model small\r\n# Objective value = 1.6e+02\r\nwaste 10\r\nmake(New~20York) 20\r\nmake[-1] 0\r\n_end 0\r\n_const 1\r\n"),
            ("broken.sol", "make(New~20York) 41.5\n_end -1\n"),
            ("none.sol", "solution status: infeasible\nno solution available\n"),
            ("other.sol", "waste 1\nbuy(1) 2\n"),
            ("stale.sol", "=obj= 7\nmake(~2D1) 2\n"),
            ("twice.sol", "waste 1\nwaste 2\n"),
            ("comma.sol", "waste 1,5\n"),
            ("empty.sol", ""),
        ];
        Array.ForEach(files, file => folder.Write(file.Item1, file.Item2));

        return Verify(string.Concat(files.Select(file => Biosc.Transcript(folder, "solve", "./p.mps", "--solution", $"./{file.Item1}")))
            + Biosc.Transcript(folder, "solve", "./p.mps", "--solution", "./broken.sol", "--json", "-"));
    }

    [SkippableFact]
    public void AnyBytesGiveAResultOrADiagnostic()
    {
        using var folder = SolveWithAll(Plant(), "p.lp");
        byte[][] originals = [.. All.Select(file => File.ReadAllBytes(folder[file])), "solution status: optimal\nobjective value: 104\nmake(~2D1) 2 (obj:2)\n"u8.ToArray()];
        var (random, problem, read) = (new Random(1), Plant(), 0);
        for (var round = 0; round < 2400; round++)
        {
            try
            {
                var result = SolutionReader.Read(problem, "s", new MemoryFileSystem { Files = { ["s"] = Mutations.Of(originals[round % originals.Length], random) } }).Result;
                Assert.True(result.Solution is null || result.Status == SolveStatus.Violated || SolutionCheck.Violations(problem, result.Solution, 1e-5).Count == 0);
                read++;
            }
            catch (DiagnosticException error)
            {
                Assert.Contains("error[B53", DiagnosticFormatter.Format(error.Diagnostic), StringComparison.Ordinal);
            }
        }

        Assert.InRange(read, 200, 2000);
    }

    private static void AssertAllAgree(Problem problem, string label)
    {
        var expected = Solver.Solve(problem, new SolverOptions { Gap = 0 }).Objective;
        foreach (var matrix in MatrixFiles.Names)
        {
            using var folder = SolveWithAll(problem, matrix);
            foreach (var file in All)
            {
                var result = SolutionReader.Read(problem, folder[file], DiskFileSystem.Instance).Result;
                Assert.True(
                    expected is null ? result.Solution is null : result.Status == SolveStatus.Optimal && Math.Abs(result.Objective!.Value - expected.Value) < 1e-3,
                    $"{label}, {matrix}, {file}: {result.Status} {result.Objective} for {expected}\n{File.ReadAllText(folder[file])}");
            }
        }
    }

    private static TemporaryFolder SolveWithAll(Problem problem, string matrix)
    {
        var folder = new TemporaryFolder();
        folder.Write(matrix, problem);
        OtherSolvers.Cbc(folder, matrix, "solve", "solution", "cbc.sol", "printingOptions", "all", "solution", "cbc-all.sol");
        OtherSolvers.Glpsol(folder, matrix, "-w", "glpsol-raw.sol", "-o", "glpsol-report.sol");
        OtherSolvers.Highs(folder, matrix, ("writeSolution", "highs-raw.sol"), ("writeSolutionPretty", "highs-pretty.sol"), (OtherSolvers.Sparse, "highs-sparse.sol"));
        return folder;
    }
}
