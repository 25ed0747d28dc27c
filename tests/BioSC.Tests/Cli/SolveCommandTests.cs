using System.Text.Json;
using BioSC.Tests.Formats;
using BioSC.Tests.Support;
using BioSC.Values;

namespace BioSC.Tests.Cli;

public sealed class SolveCommandTests : IDisposable
{
    private const string Blend = "max\n value: 3 make(a,1) + 2 make(b,2) + spare + 5\nst\n total: make(a,1) + make(b,2) + spare <= 4.5\n cap(a): make(a,1) <= 3\n";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public Task AnLpHasDuals() => Verify(SolveWithFiles($"{Blend}end\n"));

    [Fact]
    public Task AMipHasABoundAndAGap() => Verify(SolveWithFiles($"{Blend}generals\n make(b,2)\nend\n"));

    [Fact]
    public Task AnInfeasibleProblemShowsItsConflict() => Verify(SolveWithFiles($"{Blend} need: make(a,1) + make(b,2) >= 6\nend\n"));

    [Fact]
    public Task AnUnboundedProblemShowsWhatRunsAway() => Verify(SolveWithFiles("max\n sell + idle\nst\n stock: 2 sell - buy <= 1\n cap: idle <= 3\nend\n"));

    [Fact]
    public Task OtherEndings()
    {
        _folder.Write("odd.lp", "min\n x\nst\n other: z <= 4\n odd: 2 x + 4 y = 7\ngenerals\n x y z\nend\n");
        _folder.Write("narrow.lp", "min\n x\nbounds\n 0.2 <= x <= 0.8\ngenerals\n x\nend\n");
        _folder.Write("loose.lp", "min\n x\nst\n low: x >= 1\n high: x <= 0.999\nend\n");
        _folder.Write("hard.mps", SmallProblem.Hard());
        string[] commands = ["./odd.lp", "./odd.lp --explain-limit 0", "./narrow.lp", "./hard.mps --time-limit 0", "./loose.lp --highs primal_feasibility_tolerance=0.01"];
        return Verify(string.Concat(commands.Select(command => Biosc.Transcript(_folder, ["solve", .. command.Split(' ')]))));
    }

    [Fact]
    public void UsersTextStaysText()
    {
        string[] members = ["=1+1", "-x", " @a", "a,\"b\"", "line\nbreak\e[2J", "2014", "é\ud800"];
        var problem = new SmallProblem().Column("../X", 1, 1, index: [Symbol.Of(-3)]);
        Array.ForEach(members, member => problem.Column("../x", 1, 1, integer: true, index: [Symbol.Of(member)]));
        _folder.Write("p.mps", problem.Build());

        var result = Biosc.Run(_folder, "solve", "./p.mps", "--csv", "./out/deep", "--json", "./p.json");

        Assert.DoesNotContain('\e', result.Output);
        Assert.Equal("index1,value\n-3,1\n", File.ReadAllText(_folder["out/deep/..~2FX.csv"]));
        Assert.Equal(
            "index1,value\n'=1+1,1\n'-x,1\n' @a,1\n\"a,\"\"b\"\"\",1\n\"line\nbreak\e[2J\",1\n2014,1\né\ufffd,1\n",
            File.ReadAllText(_folder["out/deep/..~2Fx-2.csv"]));
        var entries = JsonDocument.Parse(File.ReadAllText(_folder["p.json"])).RootElement.GetProperty("variables").GetProperty("../x").EnumerateArray();
        Assert.Equal([.. members[..^1], "é\ufffd"], entries.Select(entry => entry.GetProperty("index")[0].GetString()));
    }

    private string SolveWithFiles(string text)
    {
        _folder.Write("p.lp", text);
        var transcript = Biosc.Transcript(_folder, "solve", "./p.lp", "--json", "./p.json", "--csv", "./out");
        Assert.Equal(File.ReadAllText(_folder["p.json"]), Biosc.Run(_folder, "solve", "./p.lp", "--json", "-").Output);
        JsonDocument.Parse(File.ReadAllText(_folder["p.json"])).Dispose();
        var files = Directory.GetFiles(_folder["out"]).Order(StringComparer.Ordinal).Prepend(_folder["p.json"]);
        return transcript + string.Concat(files.Select(file => $"=== {Path.GetFileName(file)}\n{File.ReadAllText(file)}"));
    }
}
