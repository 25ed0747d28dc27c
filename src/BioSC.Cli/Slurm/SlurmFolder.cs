using System.Globalization;
using System.Text;
using BioSC.Diagnostics;
using BioSC.Files;

namespace BioSC.Cli.Slurm;

/// <summary>What one sweep's command and its tasks tell each other, apart from results: those go through the cache.</summary>
internal sealed class SlurmFolder(string path)
{
    /// <summary>Part of the folder's name, so that files of another layout are never read.</summary>
    public const int Format = 1;

    // Paths and settings are the script's arguments, so no shell ever reads them as commands.
    private const string Script = """
        #!/bin/sh
        # One task of a biosc sweep. The arguments are the working folder, the cache, and the command.
        cd -- "$1" || exit
        export BIOSC_CACHE="$2" DOTNET_PROCESSOR_COUNT="${SLURM_CPUS_PER_TASK:-1}"
        shift 2
        exec "$@"

        """;

    public string Path => path;

    public string ScriptPath => In("task.sh");

    /// <summary>In Slurm's notation, where a percent sign is doubled.</summary>
    public string LogPattern => System.IO.Path.Combine(path.Replace("%", "%%", StringComparison.Ordinal), "%A_%a.log");

    /// <summary>The job that was submitted and has not been seen to end.</summary>
    public SlurmJob? Job => Read("job") is { } text ? SlurmJob.Parse(text) : null;

    public void Remember(SlurmJob job) => Write("job", $"{job}\n");

    public void ForgetJob() => OutputFile.Guard(path, () => File.Delete(In("job")));

    /// <summary>Starts afresh, with the numbers of the points that each task is to solve.</summary>
    public void Prepare(IEnumerable<IEnumerable<int>> tasks)
    {
        Invocation.MakeFolder(path);
        OutputFile.Guard(path, () => Array.ForEach(Directory.GetFiles(path, "*.failed"), File.Delete));
        Write("task.sh", Script.ReplaceLineEndings("\n"));
        Write("tasks", string.Concat(tasks.Select(points => $"{string.Join(' ', points)}\n")));
    }

    /// <summary>Null if there is no such task.</summary>
    public List<int>? PointsOf(int task) => Read("tasks")?.Split('\n').ElementAtOrDefault(task)?.Split(' ')
        .Select(word => int.TryParse(word, CultureInfo.InvariantCulture, out var number) ? number : -1).ToList();

    /// <summary>The cache keeps no errors, and without this a refused point would look like a lost one.</summary>
    public void NoteFailure(string key, Diagnostic error) => Write($"{key}.failed", error.Span.Source is null ? error.Message : $"{error.Span}: {error.Message}");

    public string? FailureOf(string key) => Read($"{key}.failed");

    private string In(string name) => System.IO.Path.Combine(path, name);

    private string? Read(string name)
    {
        string? text = null;
        OutputFile.Guard(path, () => text = File.Exists(In(name)) ? File.ReadAllText(In(name)) : null);
        return text;
    }

    private void Write(string name, string text) => OutputFile.Write(In(name), stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}
