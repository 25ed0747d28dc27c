using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using BioSC.Diagnostics;

namespace BioSC.Cli.Slurm;

/// <param name="Cluster">Null for the default one.</param>
internal sealed partial record SlurmJob(string Number, string? Cluster)
{
    /// <summary>Reads what <c>sbatch --parsable</c> prints. A site's own filters may print other lines around it.</summary>
    public static SlurmJob? Parse(string text) =>
        Parsable().Matches(text) is [.., var last] ? new SlurmJob(last.Groups[1].Value, last.Groups[2].Success ? last.Groups[2].Value : null) : null;

    public override string ToString() => Cluster is null ? Number : $"{Number};{Cluster}";

    [GeneratedRegex(@"^([0-9]+)(?:;(\S+))?$", RegexOptions.Multiline)]
    private static partial Regex Parsable();
}

/// <summary>Slurm's own commands. Each argument reaches them as it is, with no shell between.</summary>
internal static partial class SlurmClient
{
    /// <summary>The most tasks that one job array may have.</summary>
    public static int ArrayLimit() => ArrayLimit(Run("scontrol", ["show", "config"]));

    public static int ArrayLimit(string configuration) =>
        Limits().Matches(configuration).Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)).DefaultIfEmpty().Min() is > 0 and var limit
            ? limit
            : throw new DiagnosticException(Codes.SlurmRefused, "this cluster allows no job arrays", hint: "run the sweep without --slurm inside one job");

    public static SlurmJob Submit(IEnumerable<string> arguments) => SlurmJob.Parse(Run("sbatch", ["--parsable", .. arguments]))
        ?? throw new DiagnosticException(Codes.SlurmRefused, "sbatch submitted no job", hint: "leave out any --sbatch option that only prints or tests");

    /// <summary>The state of each task that has not ended, such as "pending" or "running".</summary>
    public static List<string> Unfinished(SlurmJob job)
    {
        // Asking for the job by number would be an error once Slurm has forgotten it.
        var lines = Run("squeue", ["--me", "--all", "--array", "--noheader", "--format=%F %T", .. job.Cluster is null ? [] : (string[])[$"--clusters={job.Cluster}"]]);
        return [.. lines.Split('\n').Select(line => line.Split(' ')).Where(words => words.Length == 2 && words[0] == job.Number).Select(words => words[1].ToLowerInvariant())];
    }

    private static string Run(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(OnPath(program), arguments) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };

        // The user's own filters for squeue would hide tasks that are still there.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("SQUEUE_", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(name);
        }

        try
        {
            using var process = Process.Start(start)!;
            process.StandardInput.Close();
            var error = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output : throw new DiagnosticException(Diagnostic.Error(Codes.SlurmRefused, $"{program} failed") with
            {
                Notes = [.. error.Result.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(line => new Note(line))],
            });
        }
        catch (Win32Exception error)
        {
            throw Missing(program, new Win32Exception(error.NativeErrorCode).Message);
        }
    }

    // Left to itself, .NET would also look in the working folder, among the user's data.
    private static string OnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.GetFullPath(Path.Combine(folder, program))).FirstOrDefault(File.Exists) ?? throw Missing(program, "it is not on the PATH");

    private static DiagnosticException Missing(string program, string cause) =>
        new(Codes.SlurmMissing, $"cannot run {program}: {cause}", hint: "--slurm works on a machine that can submit Slurm jobs");

    [GeneratedRegex(@"(?:^MaxArraySize\s*=\s*|\bmax_array_tasks=)([0-9]{1,9})\b", RegexOptions.Multiline)]
    private static partial Regex Limits();
}
