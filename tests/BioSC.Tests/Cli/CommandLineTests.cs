using BioSC.Cli;
using BioSC.Diagnostics;
using BioSC.Tests.Formats;
using BioSC.Tests.Support;

namespace BioSC.Tests.Cli;

public sealed class CommandLineTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public CommandLineTests() => _folder.Write("p.lp", "max\n value: 3 x + 2 y\nst\n total: x + y <= 4\nbounds\n x <= 3\nend\n");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public Task UsageErrors()
    {
        string[] commands =
        [
            "solve", "solve ./p.lp --time-limt 5", "solve ./p.lp --gap 1%", "solve ./p.lp --threads 0", "solve ./p.lp --json", "solve ./p.lp --csv -",
            "solve ./p.lp --highs presolve", "solve ./p.lp ./p.lp", "check ./missing.mps", "build ./p.lp", "build ./p.lp -o ./p.txt",
            "build ./p.lp -o - --format nl", "build ./p.lp -o ./q.mps --format lp", "solv ./p.lp",
        ];
        return Verify(string.Concat(commands.Select(command => Biosc.Transcript(_folder, command.Split(' ')))));
    }

    [Fact]
    public void HelpAndVersionGoToStandardOutput()
    {
        Assert.Matches(@"^biosc \d+\.\d+\.\d+\nHiGHS 1\.\d+\.\d+\n$", Biosc.Run("--version").Output);
        Assert.Contains("biosc [command]", Biosc.Run("--help").Output, StringComparison.Ordinal);
        Assert.Equal((0, true), Biosc.Run("solve", "-h") is var help ? (help.ExitCode, help.Output.Contains("--time-limit <SECONDS>", StringComparison.Ordinal)) : default);
        Assert.Equal((2, ""), Biosc.Run() is var bare ? (bare.ExitCode, bare.Output) : default);
    }

    [Fact]
    public Task CheckAndBuild()
    {
        _folder.Write("big.lp", "min\n x\nst\n r: 1e16 x >= 1\nend\n");
        string[] commands = ["check ./p.lp", "build ./p.lp -o -", "build ./p.lp -o ./q.mps.gz", "build ./q.mps.gz -o /dev/stdout --format lp", "check ./big.lp", "build ./big.lp -o ./big.mps", "solve ./big.mps"];
        return Verify(string.Concat(commands.Select(command => Biosc.Transcript(_folder, command.Split(' ')))));
    }

    [Fact]
    public Task OutputsThatCannotBeWritten()
    {
        Directory.CreateDirectory(_folder["folder.mps"]);
        string[] commands = ["build ./p.lp -o ./missing/q.mps", "build ./p.lp -o ./folder.mps", "build ./p.lp -o ./p.lp", "solve ./p.lp --json ./p.lp", "solve ./p.lp --csv ./p.lp"];

        var transcript = string.Concat(commands.Select(command => Biosc.Transcript(_folder, command.Split(' '))));

        Assert.Equal(["folder.mps", "p.lp"], Directory.GetFileSystemEntries(_folder.Path).Select(Path.GetFileName).Order());
        Assert.StartsWith("max\n", File.ReadAllText(_folder["p.lp"]), StringComparison.Ordinal);
        return Verify(transcript);
    }

    [Fact]
    public void ABadInputLeavesTheOldOutput()
    {
        _folder.Write("cut.lp", "min\n x\n");
        _folder.Write("q.mps", "old");

        Assert.Equal(2, Biosc.Run(_folder, "build", "./cut.lp", "-o", "./q.mps").ExitCode);
        Assert.Equal("old", File.ReadAllText(_folder["q.mps"]));
    }

    [Fact]
    public Task NoFailureShowsAStackTrace()
    {
        var diagnostics = new DiagnosticBag();
        Exception[] failures = [new InsufficientMemoryException(), new IOException("No space left on device"), new AggregateException(new InvalidOperationException("a bug"))];

        Assert.All(failures, failure => Assert.Equal(2, CommandLine.Guarded(() => throw failure, diagnostics)));
        return Verify(DiagnosticFormatter.Format(diagnostics));
    }

    [Fact]
    public void CtrlCKeepsTheBestSolutionShownOnATerminal()
    {
        _folder.Write("hard.mps", SmallProblem.Hard());
        using var output = new MemoryStream();
        using var error = new WatchingStream();
        var terminal = new Terminal(output, error) { ErrorIsTerminal = true };
        error.OnText = text => Assert.True(!text.Contains(" gap ", StringComparison.Ordinal) || terminal.Interrupt());
        Assert.False(terminal.Interrupt());

        var exitCode = CommandLine.Run(["solve", _folder["hard.mps"], "--json", "-", "--time-limit", "60"], terminal);

        var json = System.Text.Json.JsonDocument.Parse(output.ToArray()).RootElement;
        Assert.Equal((0, "interrupted"), (exitCode, json.GetProperty("status").GetString()));
        Assert.Equal(74, json.GetProperty("variables").GetProperty("x").GetArrayLength());
    }

    [Fact]
    public void AFirstCtrlCIsCaughtHoweverSlowTheTerminalIs()
    {
        using var error = new WatchingStream { OnText = _ => Thread.Sleep(600) };
        var terminal = new Terminal(Stream.Null, error) { ErrorIsTerminal = true };

        Assert.True(terminal.Interruptible(cancellation => terminal.Interrupt() && cancellation.IsCancellationRequested));
    }

    private sealed class WatchingStream : MemoryStream
    {
        public Action<string>? OnText { get; set; }

        public override void Write(ReadOnlySpan<byte> buffer) => OnText?.Invoke(System.Text.Encoding.UTF8.GetString(buffer));
    }
}
