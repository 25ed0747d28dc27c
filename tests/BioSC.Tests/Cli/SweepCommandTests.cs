using System.Text;
using BioSC.Cli;
using BioSC.Tests.Support;

namespace BioSC.Tests.Cli;

public sealed class SweepCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    // The folder's name in a comment keeps each test's results apart in the one cache.
    public SweepCommandTests()
    {
        _folder.Write("m.mod", $"""
            # {_folder.Path}
            param cap >= -5;
            param note symbolic default 'none';
            var sold >= 0;
            maximize profit: 3 * sold;
            s.t. limit: sold <= cap;
            solve;
            printf "sold %g\n", sold > "{_folder["printed.txt"].Replace('\\', '/')}";
            """);
        _folder.Write("s.yaml", "model: m.mod\nsweep: {grid: {cap: [1, 2.5]}, outputs: [sold], stored: kept.jsonl}\n");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task WritesOneTableWhateverBecomesOfItsPoints()
    {
        _folder.Write("wide.yaml", "extends: s.yaml\nsweep: {grid: {cap: [-9, -1, 2.5], note: ['=1+1', 'a,b']}}\n");
        _folder.Write("bad.yaml", "extends: s.yaml\nsweep: {grid: {cap: [-9]}}\n");
        _folder.Write("plain.yaml", "model: m.mod\nsweep: {grid: {cap: [1]}}\n");
        _folder.Write("risky.yaml", "extends: s.yaml\nsweep: {stored: m.mod}\n");

        await Verify(string.Concat(
            Biosc.Transcript(_folder, "sweep", "./s.yaml"),
            Biosc.Transcript(_folder, "sweep", "./s.yaml", "--threads", "1"),
            Biosc.Transcript(_folder, "sweep", "./s.yaml", "--fresh"),
            Biosc.Transcript(_folder, "sweep", "./wide.yaml"),
            Biosc.Transcript(_folder, "sweep", "./bad.yaml"),
            Biosc.Transcript(_folder, "check", "./s.yaml"),
            Biosc.Transcript(_folder, "sweep", "./m.mod"),
            Biosc.Transcript(_folder, "sweep", "./s.yaml", "--set", "cap=4"),
            Biosc.Transcript(_folder, "sweep", "./s.yaml", "-o", "./s.yaml"),
            Biosc.Transcript(_folder, "sweep", "./s.yaml", "--store", "--gap", "0.5"),
            Biosc.Transcript(_folder, "sweep", "./plain.yaml", "--store"),
            Biosc.Transcript(_folder, "sweep", "./risky.yaml", "--store")));
        Assert.False(File.Exists(_folder["printed.txt"]) || File.Exists(_folder["kept.jsonl"]));
    }

    [Fact]
    public Task AGapThatLooksLikeAPercentageGetsAWarning()
    {
        _folder.Write("wide.yaml", "extends: s.yaml\nsolver: {gap: 1}\n");
        string[] commands = ["sweep ./s.yaml --gap 5", "solve ./s.yaml --set cap=1 --gap 2.5", "diff ./s.yaml ./s.yaml --set cap=1 --solve --gap 7", "check ./wide.yaml", "sweep ./s.yaml --gap 0.99"];
        return Verify(string.Concat(commands.Select(command => Biosc.Run(_folder, command.Split(' ')) is var result ? $"$ {command}\n{result.Error}[exit {result.ExitCode}]\n" : "")));
    }

    [Fact]
    public void ALogGetsPlainLinesOfProgress()
    {
        using var error = new MemoryStream();

        CommandLine.Run(["sweep", _folder["s.yaml"]], new Terminal(Stream.Null, error) { LogInterval = TimeSpan.Zero });

        Assert.EndsWith("s.yaml: 1 of 2 points\n2 points: 2 optimal\n", Encoding.UTF8.GetString(error.ToArray()), StringComparison.Ordinal);
    }

    [Fact]
    public void WritesTheTableTheReportAndTheStoredResults()
    {
        var result = Biosc.Run(_folder, "sweep", "./s.yaml", "-o", "./t.csv", "--report", "./t.html", "--store");

        Assert.Equal((0, ""), (result.ExitCode, result.Output));
        Assert.Equal("cap,status,objective,sold\n1,optimal,3,1\n2.5,optimal,7.5,2.5\n", File.ReadAllText(_folder["t.csv"]));
        Assert.Contains("sold against cap", File.ReadAllText(_folder["t.html"]), StringComparison.Ordinal);
        var stored = File.ReadAllLines(_folder["kept.jsonl"]);
        Assert.Equal(3, stored.Length);
        Assert.Equal(0, Biosc.Run(_folder, "sweep", "./s.yaml", "--store").ExitCode);
        Assert.Equal(stored, File.ReadAllLines(_folder["kept.jsonl"]));
    }

    [Fact]
    public async Task OtherCommandsSayWhenTheySolveForResultsAndWriteNoFileOfTheSource()
    {
        _folder.Write("taker.mod", "param best{{1, 2.5}};\nvar total;\nminimize least: total;\ns.t. enough: total >= best[1] + best[2.5];\n");
        _folder.Write("taker.yaml", "model: taker.mod\nresults: {r: {scenario: s.yaml, data: {best: sold}}}\n");

        await Verify(Biosc.Transcript(_folder, "check", "./taker.yaml") + Biosc.Transcript(_folder, "solve", "./taker.yaml"));
        Assert.False(File.Exists(_folder["printed.txt"]) || File.Exists(_folder["kept.jsonl"]));
    }
}
