using System.Text;
using BioSC.Diagnostics;
using BioSC.Problems;
using BioSC.Solving;
using BioSC.Tests.Support;

namespace BioSC.Tests.Formats;

public class ReaderTests
{
    private const string FreeMps = """
        * every section, and sets with and without names
        NAME
        OBJSENSE
            MAX
        ROWS
         L  cap[a,1]
         N  profit
         G  need
         E  up
         E  down
         N  spare
         L  cap['b,c',2]
         L  cap[b,01]

        COLUMNS
         x(1) profit 2 cap[a,1] 1.5E+1
         x(1) need +.5 spare 3
         M 'MARKER' 'INTORG'
         y up 1 down -1
         z up 0 $ an empty column
         M 'MARKER' 'INTEND'
        x(2)	cap[b,01]	1
         x[2] need 1
         w need 1
         b need 1
        RHS
         cap[a,1] 10 need 1
         profit -7
         up 2 down 2
         cap[b,01] 1e30
        RANGES
         R cap[a,1] -4 need -3
         R up 1 down -1
         other up 5
        BOUNDS
         UP B x(1) -2
         MI y
         LI B x(2) -3
         UP x(2) Inf
         FR B w 0
         BV B b
        ENDATA
        """;

    private const string FixedMps = """
        NAME          MY MODEL
        ROWS
         N  MY COST
         G  ROW ONE
         L  ROW TWO
        COLUMNS
            MARKER    'MARKER'                 'INTORG'
            COL A     MY COST            1.0   ROW ONE            2.0
                      ROW TWO           -1.0   $ a comment
            MARKER    'MARKER'                 'INTEND'
            COL B     ROW ONE            1.0                                    00000010
        RHS
                      ROW ONE            4.0
        BOUNDS
         UP           COL A              9.0
        ENDATA
        """;

    private const string Lp = """
        \* a comment *\
          MAXIMISE
          value : 3x + 2 y - -x + 4 + 1e1gen \ another
             - 1.5
          such that
          c1: 2 <= x + y <= 10
          c2: x + 3 + y - y >= -1e-1
          -x + z[a-1,b] =< 4
          R3: 8 >= gen > -inf
          value: x = 2 c5: y < 7
          none: >= -1
          c7: -infinity <= w(1)
             + w(2) <= 5
        Bounds
          x free
          gen <= 3
          -1 <= y <= +INF
          5 >= w(1)
          w(2) = 2
          -3 <= b <= 5
        Generals
          gen
          y
        Binary b
        semi-continuous
        end
        """;

    [Fact]
    public Task Dialects() => Verify(Report("a.mps", FreeMps) + Report("b.mps", FixedMps) + Report("c.lp", Lp));

    [Fact]
    public Task Errors()
    {
        const string rows = "NAME m\nROWS\n N c\n L r\n";
        (string, string)[] files =
        [
            ("empty.mps", ""),
            ("model.mps", "var x;\nminimize z: x;\n"),
            ("rows.mps", $"{rows} L r\n X s\n L t u\nCOLUMNS\nENDATA"),
            ("columns.mps", $"{rows}COLUMNS\n x rr 1\n x r 1,5\n x r 1 r 2\n y r\n x c NaN\n é c 1e999\nENDATA"),
            ("bounds.mps", $"{rows}COLUMNS\n x r 1\nBOUNDS\n UP B y 1\n XX B x 1\n UP B x\n SC B x 1\nQUADOBJ\n x x 1\nRANGE\nENDATA"),
            ("cut.mps", $"{rows}COLUMNS\n x r 1\n"),
            ("lp_solve.lp", "max: 3x + 2y;\n"),
            ("rows.lp", "min\n x y\nst\n a: x + >= 1\n b: x >= 2 y\n c: x + y\n c: x >= 1\n d: 1 <= x >= 0\n e: [ x ^ 2 ] <= 1\n f: x = 1 -> y = 0\nbounds\n x <= y\n 3 x\nend"),
            ("sets.lp", "min\n x\nst\n x >= 1\nSOS\n s1: S1:: x:1\nend"),
            ("cut.lp", "min\n x\nst\n x >= 1\n"),
        ];
        return Verify(string.Concat(files.Select(file => Report(file.Item1, file.Item2))));
    }

    [Theory]
    [InlineData("a.mps", FreeMps)]
    [InlineData("b.mps", FixedMps)]
    [InlineData("c.lp", Lp)]
    public void EncodingsAndLineEndsChangeNothing(string name, string text)
    {
        text = text.Replace("need", "néed", StringComparison.Ordinal);
        var expected = MatrixFiles.Describe(MatrixFiles.Read(name, Encoding.UTF8.GetBytes(text)));
        foreach (var (encoding, end) in new[] { (Encoding.UTF8, "\r\n"), (Encoding.Unicode, "\r\n"), (Encoding.BigEndianUnicode, "\n"), (Encoding.Latin1, "\r") })
        {
            Assert.Equal(expected, MatrixFiles.Describe(MatrixFiles.Read(name, [.. encoding.Preamble, .. encoding.GetBytes(text.ReplaceLineEndings(end))])));
        }
    }

    [Fact]
    public void AnEditedFileOfOursKeepsItsMeaning()
    {
        var text = MatrixFiles.Text(new SmallProblem { Constant = 2 }.Column("x", 1).Row("r", 1, 5, [1]).Build(), "p.lp")
            .Replace("r~hi: + x", "r~hi: + 2 x + _const", StringComparison.Ordinal);

        var problem = MatrixFiles.Read("p.lp", Encoding.UTF8.GetBytes(text));

        Assert.Equal((2, 2, 0), (problem.RowCount, problem.ColumnCount, problem.ObjectiveConstant));
        Assert.Equal(4, Solver.Solve(problem with { Maximize = true }).Objective);
    }

    [SkippableFact]
    public void WhatOtherSolversWriteHasTheSameOptimum()
    {
        using var folder = new TemporaryFolder();

        // glpsol cannot write a problem without rows.
        var problems = Enumerable.Range(0, 50).Select(seed => (seed, SampleProblems.Random(seed) with { Maximize = false }));
        foreach (var (seed, problem) in problems.Where(pair => Enumerable.Range(0, pair.Item2.RowCount).Any(row => !pair.Item2.IsFreeRow(row))))
        {
            var expected = Solver.Solve(problem, new SolverOptions { Gap = 0 });
            folder.Write("p.mps", problem);
            OtherSolvers.Glpsol(folder, "p.mps", "--check", "--wmps", "fixed.mps", "--wfreemps", "free.mps", "--wlp", "glpsol.lp");
            OtherSolvers.Cbc(folder, "p.mps", "presolve", "off", "export", "cbc.mps", "export", "cbc.lp");
            OtherSolvers.Highs(folder, "p.mps", ("writeModel", "highs.mps"), ("writeModel", "highs.lp"));

            var files = Directory.GetFiles(folder.Path);
            Assert.Equal(8, files.Length);
            foreach (var file in files)
            {
                var found = Solver.Solve(MatrixFiles.Read(file, File.ReadAllBytes(file)), new SolverOptions { Gap = 0 });
                Assert.True(
                    found.Status == expected.Status && Math.Abs((found.Objective - expected.Objective) ?? 0) < 1e-3,
                    $"seed {seed}, {file}: {found.Objective} for {expected.Objective}\n{File.ReadAllText(file)}");
            }
        }
    }

    [SkippableTheory]
    [InlineData("min", "-wfmps", 10)]
    [InlineData("min", "-wmps", 10)]
    [InlineData("max", "-wfmps", 22)]
    [InlineData("max", "-wmps", -22)]
    public void LpSolvesConstantKeepsItsSign(string sense, string format, double optimum)
    {
        using var folder = new TemporaryFolder();
        folder.Write("m.lp", $"{sense}: 3x + 2y + 10;\nc: x + y <= 4;\n");
        OutsideProgram.Run("lp_solve", folder.Path, "-S1", "m.lp", format, "m.mps");

        Assert.Equal(optimum, Solver.Solve(MatrixFiles.Read("m.mps", File.ReadAllBytes(folder["m.mps"]))).Objective);
    }

    [Theory]
    [InlineData("*SENSE:Maximize\n", true)]
    [InlineData("*SENSE:Minimize\n", false)]
    [InlineData("*SENSE:Maximize\nOBJSENSE\n MIN\n", false)]
    public void PulpGivesTheSenseInAComment(string start, bool maximize)
    {
        var report = Report("p.mps", $"{start}NAME m\nROWS\n N c\nCOLUMNS\n x c 1\nENDATA");

        Assert.Equal((maximize, maximize), (report.Contains("maximize c", StringComparison.Ordinal), report.Contains("[B524]", StringComparison.Ordinal)));
    }

    [SkippableFact]
    public void GlpsolsMpsAndLpAreTheSameProblem()
    {
        using var folder = new TemporaryFolder();
        folder.Write("m.mod", "set S := {'a', 'b'}; set T := 1..2; var x{T, S} >= -1, integer; minimize z: sum{s in S} x[1,s]; s.t. r{i in T}: -2 <= sum{s in S} (if s = 'a' then 1 else 3) * x[i,s] <= i + 0; end;\n");
        OutsideProgram.Run("glpsol", folder.Path, "--check", "-m", "m.mod", "--wfreemps", "m.mps", "--wlp", "m.lp");

        var (mps, lp) = (MatrixFiles.Read("m.mps", File.ReadAllBytes(folder["m.mps"])), MatrixFiles.Read("m.lp", File.ReadAllBytes(folder["m.lp"])));

        Assert.Equal(MatrixFiles.Describe(mps), MatrixFiles.Describe(lp));
        Assert.Contains("r[2]: -2 <= x[2,a] + 3 * x[2,b] <= 2", MatrixFiles.Describe(lp), StringComparison.Ordinal);
        Assert.Equal([("x", 2, 4)], lp.ColumnFamilies.Select(family => (family.Name, family.Dimension, family.Count)));
    }

    [Fact]
    public void AnyBytesGiveAProblemOrADiagnostic()
    {
        List<(string Name, byte[] Bytes)> originals = [("a.mps", Encoding.UTF8.GetBytes(FreeMps)), ("b.mps", Encoding.UTF8.GetBytes(FixedMps)), ("c.lp", Encoding.UTF8.GetBytes(Lp))];
        originals.AddRange(new[] { "p.mps", "p.lp", "p.lp.gz" }.Select(name => (name, MatrixFiles.Bytes(SampleProblems.Random(3), name))));
        var (random, read) = (new Random(1), 0);
        for (var round = 0; round < 9000; round++)
        {
            var (name, bytes) = originals[round % originals.Count];
            var diagnostics = new DiagnosticBag();
            var problem = MatrixFiles.TryRead(name, Mutations.Of(bytes, random), diagnostics);
            Assert.Equal(problem is null, DiagnosticFormatter.Format(diagnostics).Contains("error[", StringComparison.Ordinal));
            if (problem is not null)
            {
                BioSC.Formats.NumberLimits.Check(problem, diagnostics);
            }

            if (!diagnostics.HasErrors)
            {
                read++;
                var again = MatrixFiles.Names[round / originals.Count % 2];
                Assert.Equal(MatrixFiles.Describe(problem!), MatrixFiles.Describe(MatrixFiles.Read(again, MatrixFiles.Bytes(problem!, again))));
            }
        }

        Assert.InRange(read, 300, 6000);
    }

    private static string Report(string name, string text)
    {
        var diagnostics = new DiagnosticBag();
        var problem = MatrixFiles.TryRead(name, Encoding.UTF8.GetBytes(text), diagnostics);
        return $"=== {name}\n{DiagnosticFormatter.Format(diagnostics)}{(problem is null ? "" : MatrixFiles.Describe(problem))}";
    }
}
