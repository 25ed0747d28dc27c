using System.Diagnostics;
using System.Text.RegularExpressions;
using BioSC.Cli.Slurm;
using BioSC.Diagnostics;
using BioSC.Tests.Support;

namespace BioSC.Tests.Cli;

/// <summary>Runs the command as a process of its own, as its tasks are, against a real Slurm whose arrays hold 4 tasks.</summary>
public sealed class SlurmTests(SlurmCluster cluster) : IClassFixture<SlurmCluster>, IDisposable
{
    // What a shell, sbatch or Slurm's file patterns would act on, if any took it for more than text.
    private const string Awkward = "it's \"$(touch made)\" `touch made`; 100%j *\n#SBATCH --hold";

    private readonly TemporaryFolder _folder = new();

    private string Work => _folder[Awkward];

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public Task ItGathersTheLocalTableAndSubmitsOnlyWhatIsMissing()
    {
        string[] sweep = ["sweep", "s.yaml", "--set", "note=$(touch made) \"a\" 'b' %j", "--gap", "0"];
        Write("[-9, -1, 0, 1, 2, 3]");
        var first = Biosc([.. sweep, "--slurm", "--sbatch=--comment=two words", "--sbatch", "--time=7"]);
        Assert.Matches(@"(?s)TimeLimit=00:07:00.*Comment=two words", Run("scontrol", "show", "job", JobIn(first.Error)).Output);
        Assert.Equal(Local(sweep), (first.ExitCode, first.Output));

        Write("[-1, 1, 2, 3, 4, 5, 6]");
        var wider = Biosc([.. sweep, "--slurm", "--tasks", "2"]);
        Assert.Equal(Local(sweep), (wider.ExitCode, wider.Output));

        var again = Biosc([.. sweep, "--slurm", "-o", "table.csv"]);
        Assert.Equal(wider.Output, File.ReadAllText(Path.Combine(Work, "table.csv")));
        Assert.Empty(Directory.GetFiles(_folder.Path, "made", SearchOption.AllDirectories));
        return Verify(Transcript(first, wider, again));
    }

    [SkippableFact]
    public async Task ASecondCallWaitsForTheJobAndATaskThatIsLostIsSubmittedAgain()
    {
        string[] sweep = ["sweep", "s.yaml", "--slurm"];
        Write("[1, 2]");
        using var first = Start(Command([.. sweep, "--sbatch=--hold"]));
        var job = JobIn(await first.StandardError.ReadLineAsync());
        Run("sh", "-c", "kill -INT \"$0\"", $"{first.Id}");
        var interrupted = Finish(first);

        using var second = Start(Command([.. sweep, "--sbatch=--hold"]));
        Assert.StartsWith($"waiting for job {job},", await second.StandardError.ReadLineAsync(), StringComparison.Ordinal);
        Run("scancel", $"{job}_1");
        Run("scontrol", "release", $"{job}_0");
        var resubmission = await second.StandardError.ReadLineAsync();
        Run("scancel", JobIn(resubmission));
        var lost = Finish(second);

        await Verify(Transcript(interrupted, lost with { Error = $"{resubmission}\n{lost.Error}" }, Biosc(sweep)));
    }

    [SkippableFact]
    public Task WhatSlurmRefusesIsReported()
    {
        Write("[1]");
        return Verify(Transcript(
            Biosc("sweep", "s.yaml", "--slurm", "--sbatch=--partition=absent"),
            Biosc("sweep", "s.yaml", "--slurm", "--sbatch=--test-only"),
            Run(["env", "PATH=", .. Command(["sweep", "s.yaml", "--slurm"])])));
    }

    [Fact]
    public Task UsageErrors()
    {
        _folder.Write("s.yaml", "model: m.mod");
        string[][] mistakes = [["--tasks", "2"], ["--slurm", "--fresh"], ["--slurm", "--sbatch=-p short"], ["--slurm", "--sbatch=--array=0-9"], ["--slurm", "--tasks", "0"]];
        return Verify(string.Concat(mistakes.Select(options => Support.Biosc.Transcript(_folder, ["sweep", "./s.yaml", .. options]))));
    }

    [Fact]
    public void TheArrayLimitIsTheLowerOfSlurmsTwo()
    {
        Assert.Equal(1001, SlurmClient.ArrayLimit("MaxArraySize            = 1001\nMaxJobCount             = 10\n"));
        Assert.Equal(50, SlurmClient.ArrayLimit("MaxArraySize            = 1001\nSchedulerParameters     = defer,max_array_tasks=50\n"));
        Assert.Throws<DiagnosticException>(() => SlurmClient.ArrayLimit("MaxArraySize            = 0\n"));
    }

    [Fact]
    public void AJobIsFoundAmongASitesOwnLines() => Assert.Equal(new SlurmJob("12", "north"), SlurmJob.Parse("You have 3 hours left\n12;north\n"));

    private static string JobIn(string? text) => Regex.Match(text ?? "", "^submitted job ([0-9]+)") is { Success: true } match ? match.Groups[1].Value : throw new InvalidOperationException(text);

    private static string[] Command(string[] arguments) => [Environment.ProcessPath!, Path.Combine(AppContext.BaseDirectory, "BioSC.Cli.dll"), .. arguments];

    private static ProgramResult Finish(Process process)
    {
        var error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill();
        }

        return new ProgramResult(process.ExitCode, process.StandardOutput.ReadToEnd(), error.Result);
    }

    // A cap of -9 breaks its bound, -1 is infeasible, and 0 fails only once it is solved.
    private void Write(string caps)
    {
        _folder.Write($"{Awkward}/m.mod", """
            param cap >= -5;
            param note symbolic default '';
            var sold >= 0;
            maximize profit: (3 + length(note)) * sold;
            s.t. limit: sold <= cap;
            solve;
            param share := 1 / sold;
            """);
        _folder.Write($"{Awkward}/s.yaml", $"model: m.mod\nsweep: {{grid: {{cap: {caps}}}, outputs: [sold, share]}}\n");
    }

    // A shell without job control starts its background programs with Ctrl-C ignored.
    private Process Start(string[] command) => Process.Start(new ProcessStartInfo("env", ["--default-signal=INT", .. command])
    {
        Environment = { ["SLURM_CONF"] = cluster.Configuration, ["BIOSC_CACHE"] = "cache", ["SQUEUE_STATES"] = "running" },
        WorkingDirectory = Work,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    })!;

    private ProgramResult Run(params string[] command)
    {
        using var process = Start(command);
        return Finish(process);
    }

    private ProgramResult Biosc(params string[] arguments) => Run(Command(arguments));

    private (int, string) Local(string[] arguments) => Run(["BIOSC_CACHE=local", .. Command(arguments)]) is var result ? (result.ExitCode, result.Output) : default;

    private string Transcript(params ProgramResult[] results) => Regex.Replace(
        string.Concat(results.Select(result => $"{result.Output}[stderr]\n{result.Error}[exit {result.ExitCode}]\n\n")),
        $"(?<=job |scancel )[0-9]+|(?s:{Regex.Escape(_folder.Path)}.*?/slurm/[0-9a-f]+)",
        match => char.IsDigit(match.Value[0]) ? "N" : "FOLDER");
}
