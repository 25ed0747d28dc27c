using System.Text;
using BioSC.Studies;
using BioSC.Tests.Support;

namespace BioSC.Tests.Studies;

public class ResultsTests
{
    private static readonly (string, string)[] Files =
    [
        ("shared.mod", "set ITEM;\nparam cap{ITEM};\nparam scale default 1;\nparam top{i in ITEM} := scale * cap[i];\n"),
        ("first.mod", "include 'shared.mod';\nvar made{i in ITEM} >= 0, <= top[i];\nvar on{i in ITEM} = made[i] / top[i];\nmaximize total: sum{i in ITEM} made[i];\n"),
        ("first.yaml", "model: first.mod\ndata: {ITEM: [a, b], cap: {a: 1, b: 2}}\n"),
        ("swept.yaml", "extends: first.yaml\nsweep: {grid: {scale: [-1, 3, 2]}, outputs: [made]}\n"),
        ("second.mod", "include 'shared.mod';\nparam plan{ITEM};\nparam table_of{-1..3, ITEM} default 100;\nvar on{ITEM} binary;\nvar made{ITEM} >= 0, <= 5;\n"
            + "maximize total: sum{i in ITEM} (plan[i] * on[i] + made[i] - 5);\n"),
        ("base.yaml", "model: second.mod\ndata: {ITEM: [a, b], cap: {a: 10, b: 20}, plan: {a: 1000, b: 2000}}\n"),
    ];

    private readonly MemoryCache _cache = new();

    [Theory]
    [InlineData("", "", 3)]
    [InlineData("", "cap[a]=50", 3)]
    [InlineData("share: all,", "", 30)]
    [InlineData("share: all,", "cap[a]=50", 70)]
    [InlineData("share: all,", "ITEM=[b]", 20)]
    [InlineData("share: [scale],", "scale=2", 6)]
    [InlineData("share: [ITEM],", "ITEM=[b]", 2)]
    [InlineData("", "ITEM=[b]", 2)]
    [InlineData("", "plan[a]=7", 9)]
    public void DataComesFromTheSourceWithWhatIsShared(string share, string setting, double expected) =>
        Assert.Equal(expected, Run($"results: {{r: {{scenario: first.yaml, {share} data: {{plan: made}}}}}}", setting == "" ? [] : [setting]).Solve().Optimum);

    [Fact]
    public void TheAskingFilesOwnDataWinsOverTakenData() =>
        Assert.Equal(41, Run("data: {plan: {b: 40}}\nresults: {r: {scenario: first.yaml, data: {plan: made}}}").Solve().Optimum);

    [Theory]
    [InlineData("results: {r: {share: all}}", 30)]
    [InlineData("results: {r: }", 3000)]
    public void AChildChangesOrRemovesAnEntry(string child, double expected) => Assert.Equal(expected, StudyRun.From(
        _cache, [("c.yaml", $"extends: s.yaml\n{child}"), ("s.yaml", "extends: base.yaml\nresults: {r: {scenario: first.yaml, data: {plan: made}}}"), .. Files]).Solve().Optimum);

    [Fact]
    public void TheSourceIsSolvedAgainOnlyWhenItsOwnInputsChange()
    {
        int Announcements(params string[] settings)
        {
            var run = Run("results: {r: {scenario: first.yaml, share: all, data: {plan: made}}}", settings);
            run.Generate();
            return run.Announced.Count;
        }

        Assert.Equal([1, 0, 0, 1, 0], new[] { Announcements(), Announcements(), Announcements("table_of[1,a]=5"), Announcements("scale=4"), Announcements() });
    }

    [Fact]
    public void ASweepFillsAParameterByItsInputsAndSkipsInfeasiblePoints()
    {
        var solved = Run("results: {r: {scenario: swept.yaml, data: {table_of: made}}}").Solve();

        Assert.Equal((6, 2, 100), (solved["table_of", "3", "b"], solved["table_of", "2", "a"], solved["table_of", "-1", "a"]));
    }

    [Fact]
    public void EachPointOfASweepGetsItsOwnResults() => Assert.Equal(
        [30.0, 60, 90, 120],
        Run("sweep: {grid: {scale: [1, 2, 3, 4]}}\nresults: {r: {scenario: first.yaml, share: all, data: {plan: made}}}").Sweep().Select(outcome => outcome.Result!.Objective!.Value));

    [Theory]
    [InlineData("first.yaml", "1 1 1 2")]
    [InlineData("swept.yaml", "NaN NaN 3 NaN")]
    public void AStartMatchesColumnsByNameAndIndexWithinTheirBounds(string source, string expected)
    {
        var run = Run($"results: {{r: {{scenario: {source}, start: true}}}}");
        var problem = run.Generate().Problem;

        Assert.Empty(run.Announced);
        Assert.Equal(expected, string.Join(' ', run.Study.StartFor(problem, run.Diagnostics)!));
    }

    [Fact]
    public Task ReportsFaults() => Verify(string.Join('\n', new[]
    {
        "results: {r: {scenario: nowhere.yaml, start: true}}",
        "results: {r: {scenario: s.yaml, start: true}}",
        "results: {r: {start: true}, s: {scenario: first.yaml, start: yes}, t: {scenario: first.yaml, data: {ITEM: made}}}",
        "results: {r: {scenario: first.yaml}}",
        "results: {r: {scenario: first.yaml, share: [cpa, top], data: {plan: mad, table_of: made}}}",
        "results: {r: {scenario: swept.yaml, data: {table_of: on}}}",
        "data: {scale: -1}\nresults: {r: {scenario: first.yaml, share: all, data: {plan: made}}}",
        "data: {scale: -1}\nresults: {r: {scenario: first.yaml, share: all, start: true}}",
        "data: {scale: 0}\nresults: {r: {scenario: first.yaml, share: all, data: {plan: on}}}",
        "model: changed.mod\nresults: {r: {scenario: first.yaml, share: all, data: {plan: made}}}",
        "results: {r: {scenario: other.yaml, start: true}}",
    }.Select(scenario =>
    {
        var run = Run(scenario);
        if (run.TryGenerate() is { } instance)
        {
            run.Study.StartFor(instance.Problem, run.Diagnostics);
        }

        return run.Messages;
    })));

    [Fact]
    public Task UnprovedResultsWarnEachTimeTheyAreUsed()
    {
        const string scenario = "results: {r: {scenario: first.yaml, data: {plan: made}}}";
        Run(scenario).Generate();
        var (key, bytes) = Assert.Single(_cache.Entries);
        _cache.Keep(key, Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(bytes).Replace("optimal", "time_limit", StringComparison.Ordinal)));
        var run = Run(scenario);

        Assert.Equal(3, run.Solve().Optimum);
        return Verify(run.Messages);
    }

    private StudyRun Run(string scenario, params string[] settings) => new(
        "s.yaml",
        new MemoryFileSystem(
        [
            ("s.yaml", $"extends: base.yaml\n{scenario}"),
            ("changed.mod", "include 'second.mod';\nredeclare param top{i in ITEM} := cap[i] + 1;\n"),
            ("other.yaml", "model: other.mod"),
            ("other.mod", "var unrelated >= 0;\nminimize least: unrelated;\n"),
            .. Files,
        ]),
        new StudyContext(_cache),
        settings);
}
