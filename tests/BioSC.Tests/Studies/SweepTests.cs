using System.Text;
using BioSC.Studies;
using BioSC.Tests.Support;

namespace BioSC.Tests.Studies;

public class SweepTests
{
    private const string Model = """
        set ITEM;
        set EVEN := {n in 1..5: n mod 2 = 0};
        param price{ITEM};
        param cap >= -5;
        param label symbolic default 'none';
        var sold{ITEM} >= 0;
        var income = sum{i in ITEM} price[i] * sold[i];
        maximize profit: income;
        s.t. limit{i in ITEM}: sold[i] <= cap;
        solve;
        param half := income / 2;
        """;

    private const string Data = "model: m.mod\ndata: {ITEM: [a, b], price: {a: 1, b: 2}, cap: 10}\n";

    private readonly MemoryCache _cache = new();

    [Theory]
    [InlineData("grid: {cap: [1, 2], 'price[a]': [3, 4]}", "cap=1, price[a]=3: 5 | cap=1, price[a]=4: 6 | cap=2, price[a]=3: 10 | cap=2, price[a]=4: 12")]
    [InlineData("grid: {cap: {from: 0, to: 0.3, step: 0.1}}", "cap=0: 0 | cap=0.1: 0.3 | cap=0.2: 0.6 | cap=0.3: 0.9")]
    [InlineData("grid: {cap: {from: 3, to: 0.5, step: -2}}", "cap=3: 9 | cap=1: 3")]
    [InlineData("grid: {cap: {in: EVEN}}", "cap=2: 6 | cap=4: 12")]
    [InlineData("grid: {ITEM: [[a], [a, b]]}", "ITEM=[a]: 10 | ITEM=[a, b]: 30")]
    [InlineData("points: [{cap: 1, 'price[b]': 0}, {'price[b]': 5, cap: 2}], grid: {label: [x]}", "cap=1, price[b]=0, label=x: 1 | cap=2, price[b]=5, label=x: 12")]
    public void SolvesEachPointInOrder(string sweep, string expected) =>
        Assert.Equal(expected, string.Join(" | ", Run(sweep).Sweep().Select(outcome => $"{outcome.Point}: {outcome.Result!.Objective:g6}")));

    [Theory]
    [InlineData("TABLE solve;", "total", "6")]
    [InlineData("solve; TABLE", "x", "1")]
    [InlineData("solve; TABLE", "total", "'extra' is needed for the results, but a table after 'solve' is not read for them")]
    public void ADefaultNeverStandsInForAnUnreadTable(string steps, string output, string expected)
    {
        steps = steps.Replace("TABLE", "table t IN 'CSV' 'extra.csv': [k], extra;", StringComparison.Ordinal);
        var outcome = StudyRun.From(
            _cache,
            ("s.yaml", $"model: m.mod\nsweep: {{grid: {{least: [1]}}, outputs: [{output}]}}"),
            ("m.mod", $"param least; param extra{{1..1}} default 0; var x >= least; minimize cost: x; {steps} param total := x + extra[1];"),
            ("extra.csv", "k,extra\n1,5\n")).Sweep().Single();

        Assert.Equal(expected, outcome.Result is { } result ? $"{result.Values[output][0].Value}" : outcome.Diagnostics.Single().Message);
    }

    [Fact]
    public void AChildMergesTheGridInputByInput()
    {
        var run = StudyRun.From(_cache, ("c.yaml", "extends: s.yaml\nsweep: {grid: {cap: [7]}}"), ("s.yaml", Data + "sweep: {grid: {cap: [1, 2], label: [x, y]}}"), ("m.mod", Model));

        Assert.Equal(["cap=7, label=x", "cap=7, label=y"], run.Sweep().Select(outcome => outcome.Point.ToString()));
    }

    [Fact]
    public void TheTableHasTheOutputsOfEveryPointAndSurvivesFailures()
    {
        var run = Run("grid: {ITEM: [[a], [a, b]], cap: [-9, -1, 4]}, outputs: [sold, half, 'sold[a]']");
        var table = SweepTable.Of(run.Study.Sweep!, run.Sweep(), run.Diagnostics);

        Assert.Equal(["objective", "sold[a]", "sold[b]", "half"], table.Outputs);
        Assert.Equal(
            ["error ,,,", "infeasible ,,,", "optimal 4,4,,2", "error ,,,", "infeasible ,,,", "optimal 12,4,4,6"],
            table.Rows.Select(row => $"{row.Status} {string.Join(',', row.Outputs)}"));
    }

    [Fact]
    public void AnInterruptedSweepResumesWithoutRedoingAPoint()
    {
        using var stop = new CancellationTokenSource();
        var files = new MemoryFileSystem(("s.yaml", Data + "sweep: {grid: {cap: {from: 1, to: 9}}}"), ("m.mod", Model));
        void StopAfterFour(SweepProgress progress)
        {
            if (progress.Done == 4)
            {
                stop.Cancel();
            }
        }

        var first = new StudyRun("s.yaml", files, new StudyContext(_cache) { Jobs = 1, Progress = StopAfterFour, Cancellation = stop.Token }).Sweep();
        var second = new StudyRun("s.yaml", files, new StudyContext(_cache) { Jobs = 3 }).Sweep();

        Assert.Equal(4, first.Count(outcome => outcome.Result is not null));
        Assert.Equal(first.Select(outcome => outcome.Result is not null), second.Select(outcome => outcome.IsReused));
        Assert.Equal(Enumerable.Range(1, 9).Select(cap => (double?)(3 * cap)), second.Select(outcome => outcome.Result!.Objective));
    }

    [Fact]
    public void SeparateRunsCanShareThePointsThroughAFolder()
    {
        using var folder = new TemporaryFolder();
        StudyRun Open() => StudyRun.From(new DiskResultCache(folder.Path), ("s.yaml", Data + "sweep: {grid: {cap: {from: 1, to: 6}}, outputs: [sold]}"), ("m.mod", Model));
        foreach (var task in (int[])[1, 0])
        {
            var run = Open();
            new PointRunner(run.Study, run.Study.Sweep!.Outputs, run.Diagnostics).Run(run.Study.Points(run.Diagnostics).Chunk(3).ElementAt(task));
        }

        Assert.All(Open().Sweep(), outcome => Assert.True(outcome.IsReused));

        // As a power cut may leave them.
        string[] files = [.. Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories)];
        File.WriteAllBytes(files[0], []);
        File.WriteAllBytes(files[1], File.ReadAllBytes(files[1])[..^20]);
        var repaired = Open().Sweep();
        Assert.Equal(4, repaired.Count(outcome => outcome.IsReused));
        Assert.Equal([3.0, 6, 9, 12, 15, 18], repaired.Select(outcome => outcome.Result!.Objective!.Value));
    }

    [Theory]
    [InlineData("\n", "\r\n", true)]
    [InlineData("{a: 1, b: 2}", "{b: 2.0, a: 1}  # reordered", true)]
    [InlineData("cap: [1]", "cap: [1, 2]", true)]
    [InlineData("b: 2", "b: 3", false)]
    [InlineData("[a, b]", "[b, a]", false)]
    [InlineData("<= cap", "<= 2 * cap", false)]
    [InlineData("a,7", "a,8", false)]
    [InlineData("gap: 0.1", "gap: 0.2", false)]
    [InlineData("gap: 0.1", "gap: 0.1, time_limit: 50", false)]
    [InlineData("outputs: [half]", "outputs: [sold]", false)]
    public void AResultIsReusedOnlyWhileAllThatItDependsOnHolds(string before, string after, bool isReused)
    {
        (string Path, string Content)[] files =
        [
            ("s.yaml", "model: top.mod\ndata:\n  ITEM: [a, b]\n  price: {a: 1, b: 2}\nsolver: {gap: 0.1}\nsweep: {grid: {cap: [1]}, outputs: [half]}\n"),
            ("top.mod", "set ROW;\nparam weight{ROW};\ntable t IN 'CSV' 'w.csv': ROW <- [row], weight;\ninclude 'm.mod';\n"),
            ("m.mod", Model),
            ("w.csv", "row,weight\na,7\n"),
        ];
        Assert.False(StudyRun.From(_cache, files).Sweep()[0].IsReused);

        var moved = StudyRun.From(_cache, [.. files.Select(file => ($"elsewhere/{file.Path}", file.Content.Replace(before, after, StringComparison.Ordinal)))]);

        Assert.Equal((isReused, ""), (moved.Sweep()[0].IsReused, moved.Messages));
    }

    [Fact]
    public void StoredResultsServeOnlyThePointsTheyWereComputedFor()
    {
        var stored = Encoding.UTF8.GetString(ResultFile.Write(Run("grid: {cap: [1, 2]}, outputs: [sold]").Sweep())).Replace("\n", "\r\n", StringComparison.Ordinal);
        List<PointOutcome> Sweep(string data) =>
            StudyRun.From(new MemoryCache(), ("s.yaml", data + "sweep: {grid: {cap: [2, 3]}, outputs: [sold], stored: r.jsonl}"), ("m.mod", Model), ("r.jsonl", stored)).Sweep();

        Assert.Equal([true, false], Sweep(Data).Select(outcome => outcome.IsReused));
        Assert.Equal([false, false], Sweep(Data.Replace("a: 1", "a: 5", StringComparison.Ordinal)).Select(outcome => outcome.IsReused));
    }

    // Files of this format are in people's repositories, and their keys must go on matching.
    [Fact]
    public Task TheStoredFormatAndItsKeysDoNotChange() => Verify(Encoding.UTF8.GetString(ResultFile.Write(Run("grid: {cap: [-1, 2.5]}, outputs: [sold, half]").Sweep())));

    [Fact]
    public Task ReportsFaults() => Verify(string.Join('\n', new[]
    {
        "grid: {cpa: [1], cap: [one]}, outputs: [slod, limit, 'sold[a,b]']",
        "gird: {cap: [1]}",
        "outputs: [sold]",
        "grid: {cap: [1, 1.0]}",
        "grid: {cap: {from: 2, to: 1}}",
        "grid: {cap: {from: 1, to: 2, step: 0}}",
        "grid: {cap: {from: 1, to: 1e9}}",
        "grid: {cap: {in: EVN}}",
        "grid: {cap: [1]}, points: [{cap: 2}]",
        "points: [{cap: 2}, {label: x}]",
        "grid: {cap: [-9, 1], label: [x, y]}, outputs: ['sold[c]']",
        "grid: {cap: [1]}, stored: m.mod",
    }.Select(sweep =>
    {
        var run = Run(sweep);
        SweepTable.Of(run.Study.Sweep!, run.Sweep(), run.Diagnostics);
        return run.Messages;
    })));

    [Fact]
    public Task ACacheThatCannotBeWrittenCostsOneWarning()
    {
        var run = StudyRun.From(new FullCache(), ("s.yaml", Data + "sweep: {grid: {cap: [1, 2]}}"), ("m.mod", Model));

        Assert.All(run.Sweep(), outcome => Assert.True(outcome.Result!.HasSolution));
        return Verify(run.Messages);
    }

    private StudyRun Run(string sweep) => StudyRun.From(_cache, ("s.yaml", $"{Data}sweep: {{{sweep}}}"), ("m.mod", Model));

    private sealed class FullCache : IResultCache
    {
        public byte[]? Find(string key) => null;

        public void Keep(string key, byte[] bytes) => throw new IOException("the disk is full");
    }
}
