using BioSC.Problems;
using BioSC.Solving;
using BioSC.Tests.Support;

namespace BioSC.Tests.Formats;

/// <summary>Every solver finds the same optimum in the files we write.</summary>
public class PortabilityTests
{
    private static readonly (string Solver, string File)[] Readers =
        [("HiGHS", "p.mps"), ("HiGHS", "p.lp"), ("glpsol", "p.mps"), ("glpsol", "p.lp"), ("cbc", "p.mps"), ("cbc", "p.lp"), ("lp_solve", "p.mps")];

    [SkippableTheory]
    [MemberData(nameof(SampleProblems.AwkwardCases), MemberType = typeof(SampleProblems))]
    public void OnAwkwardCases(string name)
    {
        var (problem, optimum) = SampleProblems.Awkward[name];

        AssertClose(optimum, Solver.Solve(problem).Objective, "in memory");
        AssertAllFind(optimum, problem, name);
    }

    [SkippableFact]
    public void OnRandomProblems()
    {
        var solved = 0;
        for (var seed = 0; seed < 60; seed++)
        {
            var problem = SampleProblems.Random(seed);
            var optimum = Solver.Solve(problem, new SolverOptions { Gap = 0 }).Objective;
            solved += optimum is null ? 0 : 1;
            AssertAllFind(optimum, problem, $"seed {seed}");
        }

        Assert.InRange(solved, 30, 59);
    }

    [SkippableFact]
    public void GlpsolReadsCompressedFiles()
    {
        using var folder = new TemporaryFolder();
        folder.Write("p.lp.gz", SampleProblems.Awkward["maximise with a constant"].Problem);

        Assert.Equal(11, OtherSolvers.Optimum("glpsol", folder, "p.lp.gz"));
    }

    private static void AssertAllFind(double? optimum, Problem problem, string label)
    {
        using var folder = new TemporaryFolder();
        Array.ForEach(MatrixFiles.Names, name => folder.Write(name, problem));
        foreach (var (solver, file) in Readers)
        {
            // lp_solve calls a problem solved when a column without any row runs off to its infinity.
            var found = OtherSolvers.Optimum(solver, folder, file) is { } value && Math.Abs(value) < 1e28 ? value : (double?)null;
            AssertClose(problem.Maximize && file == "p.mps" ? -optimum : optimum, found, $"{label}: {solver} on {file}");
        }
    }

    private static void AssertClose(double? expected, double? found, string label) =>
        Assert.True(expected == found || Math.Abs((expected - found) ?? 1) < 1e-5, $"{label}: expected {expected}, found {found}");
}
