using BioSC.Diagnostics;
using BioSC.Scenarios;
using BioSC.Tests.Data;
using BioSC.Tests.Support;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Tests.Scenarios;

public class ScenarioTests
{
    [Theory]
    [InlineData("A: [NO, NA, null, ~, true, 1e3, 2014.0, '007', 0x1F, 12:30]", "A={NO,NA,null,'~',true,1000,2014,'007','0x1F','12:30'}")]
    [InlineData("PAIR: [[a, 1], [b, 2]], NEAR: {a: [b], b: []}", "NEAR[a]={b} NEAR[b]={} PAIR={(a,1),(b,2)}")]
    [InlineData("n: '1e3', label: 1.50, cost: {a: Infinity, b: -.inf}", "cost[a]=Infinity cost[b]=-Infinity label=1.5 n=1000")]
    [InlineData("flow: {a: {[x, 2014.0]: 1}, [b, x]: {2015: 2}}", "flow[a,x,2014]=1 flow[b,x,2015]=2")]
    [InlineData("cost: {'1': 5, 007: 6}, A: [1, '007']", "A={1,'007'} cost[1]=5 cost['007']=6")]
    [InlineData("cost: &c {a: 1, b: 2}, size: {b: 3, <<: [{c: 4, a: 5}, *c]}", "cost[a]=1 cost[b]=2 size[b]=3 size[c]=4 size[a]=5")]
    public void ReadsValuesAsDeclared(string data, string expected) => Assert.Equal(expected, TestData.Show(("case.yaml", $"data: {{{data}}}")));

    [Fact]
    public void LaterLayersWinEntryByEntry()
    {
        var files = new MemoryFileSystem(
            ("base/base.yaml", "model: model.mod\ndat: base.dat\ndata: {cost: {b: 20, c: 20, d: 20, e: 20}}\nsolver: {gap: 0.1, threads: 2}"),
            ("base/base.dat", "set A := a b c d e; param cost default 7 := a 10 b 10;"),
            ("case.yaml", "extends: base/base.yaml\ndat: [case.dat]\ndata: {cost: {d: 40, e: 40}}\nsolver: {gap: 1e-6, time_limit: 60}"),
            ("case.dat", "param cost := c 30 d 30;"));

        Assert.Equal(
            "A={a,b,c,d,e} cost[a]=10 cost[b]=20 cost[c]=30 cost[d]=40 cost[e]=50 cost[*]=7",
            TestData.Show(files, ["case.yaml"], "cost[e]=50"));
        var scenario = ScenarioLoader.Load(["case.yaml"], files, new DiagnosticBag())!;
        Assert.Equal(("base/model.mod", new SolverChoices(1e-6, 60, 2)), (scenario.ModelPath, scenario.Solver));
    }

    [Fact]
    public void ASharedBaseIsReadOnce() => Assert.Equal("label=two n=1", TestData.Show(
        new MemoryFileSystem(("base.yaml", "data: {n: 0, label: base}"), ("one.yaml", "extends: base.yaml\ndata: {n: 1}"), ("two.yaml", "extends: ./base.yaml\ndata: {label: two}")),
        ["model.mod", "one.yaml", "two.yaml"]));

    [Theory]
    [InlineData("n = -1.5", "n=-1.5")]
    [InlineData("label=Case A: #2", "label='Case A: #2'")]
    [InlineData("distance['a=b', 2014.0]=3", "distance['a=b',2014]=3")]
    [InlineData("PAIR=[[a,b],[c,d]]", "PAIR={(a,b),(c,d)}")]
    [InlineData("NEAR[a]=[]", "NEAR[a]={}")]
    [InlineData("distance[a]={x: 1, y: 2}", "distance[a,x]=1 distance[a,y]=2")]
    public void ReadsSettings(string setting, string expected) => Assert.Equal(expected, TestData.Show(new MemoryFileSystem(), ["model.mod"], setting));

    [Fact]
    public void OverridesLeaveTheirBaseAlone()
    {
        var diagnostics = new DiagnosticBag();
        var files = new MemoryFileSystem(("case.yaml", "data: {A: [a, b], cost: {a: 1, b: 2}}"));
        var data = DataLoader.Load(ScenarioLoader.Load(["model.mod", "case.yaml"], files, diagnostics)!, TestData.Schema, [], files, diagnostics);

        var changed = DataLoader.Override(data, TestData.Schema, ["A=[a,c]", "cost[a]=5", "cost[c]=6"], diagnostics);

        Assert.Equal("A={a,c} cost[a]=5 cost[b]=2 cost[c]=6", TestData.Show(changed));
        Assert.Equal("A={a,b} cost[a]=1 cost[b]=2", TestData.Show(data));
        var origin = data.Parameters["cost"].Values[1].Origin;
        Assert.Equal("case.yaml:1:35", origin.Span.ToString());
        Assert.True(changed.IsOrphan([Symbol.Of("b")], origin.Layer));
        Assert.False(changed.IsOrphan([Symbol.Of("b")], changed.TopLayer));
        Assert.False(data.IsOrphan([Symbol.Of("b")], origin.Layer));
    }

    [Fact]
    public Task ADataFileSetsTheModelsOwnDataAside()
    {
        var schema = TestData.Schema with { InlineData = [new SourceText("model.mod", "data;\nparam n := 1;").Span(5, 0)] };
        var files = new MemoryFileSystem(("more.dat", "set A := a;"), ("more.yaml", "data: {A: [a]}"));
        var diagnostics = new DiagnosticBag();
        string With(string path) => TestData.Show(DataLoader.Load(ScenarioLoader.Load(["model.mod", path], files, diagnostics)!, schema, [], files, diagnostics));

        Assert.Equal("A={a} n=1", With("more.yaml"));
        Assert.Equal("A={a}", With("more.dat"));
        return Verify(DiagnosticFormatter.Format(diagnostics));
    }

    [Fact]
    public Task ReportsFaultsInValues() => Verify(TestData.Show(("table.yaml", """
        data:
          A: [a, b, a]
          B: x
          PAIR: [a, b]
          n: 1,000
          label:
          cots: {a: 1}
          total: 2
          cost: {2014: 1, 2014.0: 2, b: 1,5}
          size: {a: {b: 1}}
          distance: {a: 5}
          rate: {a: yes, b: 1}
        tables: {rate: rate.csv, kind: absent.csv}
        """), ("rate.csv", "plant,rate\nb,2")));

    [Fact]
    public Task ReportsFaultsInSettings() =>
        Verify(TestData.Show(new MemoryFileSystem(), ["model.mod"], "n", "cost[a=1", "n=ten", "cost=1", "cost[a,b]=1", "A=a", "B=[a", "size[a]=1", "size[a]=2"));

    [Fact]
    public Task ReportsFaultsInFiles()
    {
        var aliases = "data:\n  n0: &n0 [a, a, a, a, a, a, a, a, a, a]\n"
            + string.Concat(Enumerable.Range(1, 9).Select(level => $"  n{level}: &n{level} [{string.Join(", ", Enumerable.Repeat($"*n{level - 1}", 10))}]\n"));
        string[] scenarios =
        [
            "modle: a.mod\ndat: {a: b}\nsolver: {gap: -1, timelimit: 5, time_limit: 1h, threads: 1.5}\ndata: {}\ndata: {}",
            "data: {n: 1}",
            "- a",
            "extends: other.yaml",
            "extends: deep0.yaml",
            "extends: absent.yaml",
            "data:\n\tn: 1",
            "data: {A: [a, b}",
            "data:\n  n: 1\n label: a",
            "data: {cost: *cots}",
            "data: &self {cost: *self}",
            "data: !include data.yaml",
            "model: a.mod\n---\nmodel: b.mod",
            "model: a.mod\0\ndata: {n: 1}",
            $"data: {new string('[', 100_000)}",
            aliases,
        ];
        var chain = Enumerable.Range(0, 200).Select(depth => ($"deep{depth}.yaml", $"extends: deep{depth + 1}.yaml"));
        return Verify(string.Join('\n', scenarios.Select(text =>
            TestData.Show(new MemoryFileSystem([("case.yaml", text), ("other.yaml", "extends: ./case.yaml"), .. chain]), ["case.yaml"]))));
    }
}
