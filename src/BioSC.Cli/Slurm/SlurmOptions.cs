using System.CommandLine;
using System.CommandLine.Parsing;
using BioSC.Diagnostics;

namespace BioSC.Cli.Slurm;

/// <summary>What <c>--slurm</c> asks for.</summary>
/// <param name="Sbatch">The user's options for sbatch.</param>
/// <param name="Options">The command's own options that each task must repeat.</param>
internal sealed record SlurmRequest(IReadOnlyList<string> Sbatch, int? MostTasks, IReadOnlyList<string> Options, IReadOnlyList<string> Paths);

/// <summary>The options that send a sweep to a cluster.</summary>
internal sealed class SlurmOptions
{
    public const string TaskOption = "--as-slurm-task";

    private readonly Option<bool> _slurm = new("--slurm") { Description = "Solve the missing points as a Slurm job array, and wait for them" };
    private readonly Option<string[]> _sbatch = new("--sbatch") { Description = "Pass an option to sbatch, as in --sbatch=--time=30", HelpName = "OPTION" };
    private readonly Option<double?> _tasks = NumberOption.Create(
        "--tasks", "N", "Share the points among at most this many Slurm tasks", "a whole number from 1 to 1000000", count => count is >= 1 and <= 1e6 && double.IsInteger(count));

    private readonly Option<string> _task = new(TaskOption) { Hidden = true };

    public SlurmOptions(Command command)
    {
        command.Add(_slurm);
        command.Add(_sbatch);
        command.Add(_tasks);
        command.Add(_task);
    }

    /// <summary>Null unless this process is a task of a job array.</summary>
    public SlurmFolder? TaskFolder(ParseResult parsed) => parsed.GetValue(_task) is { } path ? new SlurmFolder(path) : null;

    /// <summary>Null without <c>--slurm</c>.</summary>
    /// <param name="local">The options that are only for the command that gathers the results.</param>
    public SlurmRequest? Read(ParseResult parsed, Inputs inputs, params Option[] local)
    {
        var (sbatch, tasks) = (parsed.GetValue(_sbatch) ?? [], (int?)parsed.GetValue(_tasks));
        if (!parsed.GetValue(_slurm))
        {
            return sbatch.Length == 0 && tasks is null ? null : throw new DiagnosticException(Codes.Usage, "--sbatch and --tasks need --slurm");
        }

        Array.ForEach(sbatch, Check);
        var repeated =
            from given in parsed.CommandResult.Children.OfType<OptionResult>()
            where !given.Implicit && !local.Concat([_slurm, _sbatch, _tasks]).Contains(given.Option) && given.Option.Name != "--threads"
            from token in given.Tokens
            select $"{given.Option.Name}={token.Value}";
        return new SlurmRequest(sbatch, tasks, [.. repeated], inputs.Paths);
    }

    private static void Check(string option)
    {
        // sbatch would take any other word for the script to run.
        if (option is not ['-', '-', >= 'a' and <= 'z', ..])
        {
            throw new DiagnosticException(Codes.Usage, $"--sbatch takes one of sbatch's long options, not '{option}'", hint: "give each its own flag, as in --sbatch=--partition=short");
        }

        if (option.Split('=')[0] is "--array" or "--wrap")
        {
            throw new DiagnosticException(Codes.Usage, $"biosc makes the job array itself, so it cannot pass on '{option}'", hint: "--tasks N limits the number of tasks");
        }
    }
}
