using System.Text;
using BioSC.Cli;
using BioSC.Tests.Support;

namespace BioSC.Tests.Diffing;

public sealed class DiffCommandTests : IDisposable
{
    private const string Old = """
        set PLANT;
        param demand;
        param size{PLANT};
        param rent{PLANT} default 10;
        var open{PLANT} binary;
        var make{PLANT} integer, >= 0;
        var spend = sum{f in PLANT} (rent[f] * open[f] + make[f]);
        minimize cost: spend;
        s.t. serve: sum{f in PLANT} make[f] >= demand;
        s.t. link{f in PLANT}: make[f] <= 100 * open[f];
        s.t. few: sum{f in PLANT} open[f] <= 3;
        """;

    private const string New = """
        set PLANT;
        param demand;
        param size{PLANT};
        param rent{PLANT} default 10;
        var open{PLANT} binary;
        var output{PLANT} integer, >= 0;
        var spend = sum{p in PLANT} (output[p] + rent[p] * open[p]);
        minimize cost: spend;
        s.t. link{f in PLANT}:   # no plant makes more than its size
            output[f] <= size[f] * open[f];
        s.t. serve: demand <= sum{f in PLANT} output[f];
        s.t. north_first: open['south'] <= open['north'];
        """;

    private const string Data = "data: {PLANT: [north, south], demand: 70, size: {north: 40, south: 120}, rent: {north: 12}}\n";

    private readonly TemporaryFolder _folder = new();

    public DiffCommandTests()
    {
        _folder.Write("old.mod", Old);
        _folder.Write("new.mod", New);
        _folder.Write("data.yaml", Data);
        _folder.Write("old.yaml", $"model: old.mod\n{Data}");
        _folder.Write("more.yaml", "extends: old.yaml\ndata:\n  PLANT: [north, east]\n  demand: 150\n  rent: {north: 11, east: 3}\n");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public Task ReportsAsText() => Verify(
        Run("./old.mod", "./new.mod") + Run("./old.mod", "./new.mod", "./data.yaml", "--solve") + Run("./old.yaml", "./more.yaml")
        + Run("./old.mod", "./old.mod") + Run("./old.mod", "./new.mod", "./data.yaml", "--set", "demand=180", "--solve"));

    [Fact]
    public Task ReportsAsMarkdown() => Verify(Run("./old.mod", "./new.mod", "./data.yaml", "--solve", "--format", "markdown"));

    [Fact]
    public Task ReportsAsJson() => Verify(Run("./old.yaml", "./more.yaml", "--format", "json") + Run("./old.mod", "./new.mod", "./data.yaml", "--solve", "--format", "json"));

    [Fact]
    public Task RefusesWhatItCannotCompare()
    {
        Biosc.Run(_folder, "build", "./old.yaml", "-o", "./old.mps");
        _folder.Write("broken.mod", "var x; s.t. c: y <= 1;");
        return Verify(Run("./old.mod") + Run("./old.mod", "./new.mod", "--format", "html") + Run("./old.mod", "./new.mod", "--solve") + Run("./old.mps", "./new.mod")
            + Run("./old.mps", "./old.mps", "--set", "demand=1") + Run("./broken.mod", "./missing.mod") + Run("./old.yaml", "./more.yaml", "--set", "demnad=1")
            + Run("./old.mod", "./new.mod", "--tolerance", "2"));
    }

    [Fact]
    public void ColoursOnlyATerminal()
    {
        using var output = new MemoryStream();
        CommandLine.Run(["diff", _folder["old.mod"], _folder["new.mod"]], new Terminal(output, Stream.Null) { OutputIsTerminal = true });
        var isWanted = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && Environment.GetEnvironmentVariable("TERM") != "dumb";
        Assert.Equal(isWanted, Encoding.UTF8.GetString(output.ToArray()).Contains("\e[31m    - s.t. link", StringComparison.Ordinal));
        Assert.DoesNotContain('\e', Run("./old.mod", "./new.mod"));
    }

    [Fact]
    public Task UsersTextStaysText()
    {
        const string Model = "set S; var x{S} >= 0; s.t. c{s in S}: x[s] <= 1;";
        _folder.Write("a`b.mod", $"{Model} data; set S := a;");
        _folder.Write("odd.mod", $"{Model} param note symbolic := '``` <img> @all'; data; set S := a '```' '<b>|*x*' '\e[2J';");
        return Verify(Run("./a`b.mod", "./odd.mod", "--format", "markdown") + Run("./a`b.mod", "./odd.mod"));
    }

    [Fact]
    public void WritesNoFileThatAModelNames()
    {
        var target = _folder["written.txt"];
        _folder.Write("writer.mod", $"var x >= 1; minimize f: x; printf 'a' > '{target}'; printf 'noise'; solve; table t {{i in 1..2}} OUT 'CSV' '{target}': i;");
        var result = Biosc.Run(_folder, "diff", "./writer.mod", "./writer.mod", "--solve");
        Assert.Equal((0, "", false), (result.ExitCode, result.Error, File.Exists(target)));
        Assert.DoesNotContain("noise", result.Output, StringComparison.Ordinal);
        Assert.Equal((0, false), (Biosc.Run(_folder, "show", "./writer.mod").ExitCode, File.Exists(target)));
    }

    [Fact]
    public void ASettingReachesTheSideThatDeclaresIt()
    {
        _folder.Write("fixed.mod", "var x; s.t. c: x <= 5;");
        _folder.Write("open.mod", "param limit; var x; s.t. c: x <= limit;");
        Assert.Equal(0, Biosc.Run(_folder, "diff", "./fixed.mod", "./open.mod", "--set", "limit=5").ExitCode);
        Assert.Equal(1, Biosc.Run(_folder, "diff", "./fixed.mod", "./open.mod", "--set", "limit=5.001").ExitCode);
        Assert.Equal(0, Biosc.Run(_folder, "diff", "./fixed.mod", "./open.mod", "--set", "limit=5.001", "--tolerance", "1e-3").ExitCode);
    }

    [SkippableFact]
    public void AModelIsTheSameProblemAsItsFiles()
    {
        _folder.Write("old.mod", Old.Replace("minimize cost: spend;", "", StringComparison.Ordinal).Replace("var spend =", "minimize cost:", StringComparison.Ordinal));
        _folder.Write("data.dat", "set PLANT := north south; param demand := 70; param rent := north 12;");
        Assert.Equal(0, OutsideProgram.Run("glpsol", _folder.Path, "-m", "old.mod", "-d", "data.dat", "--check", "--wfreemps", "glpk.mps", "--wlp", "glpk.lp").ExitCode);
        Biosc.Run(_folder, "build", "./old.yaml", "-o", "./ours.mps.gz");
        Biosc.Run(_folder, "build", "./old.yaml", "-o", "./ours.lp");
        Biosc.Run(_folder, "build", "./old.yaml", "-o", "./less.lp", "--set", "demand=60");
        Assert.All((string[])["./glpk.mps", "./glpk.lp", "./ours.mps.gz", "./ours.lp"], file =>
        {
            Assert.Equal(0, Biosc.Run(_folder, "diff", "./old.yaml", file).ExitCode);
            Assert.Contains("serve: 1 row relaxed\n", Run(file, "./less.lp"), StringComparison.Ordinal);
        });
    }

    private string Run(params string[] arguments) => Biosc.Transcript(_folder, ["diff", .. arguments]);
}
