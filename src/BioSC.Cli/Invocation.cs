using System.Collections.Concurrent;
using BioSC.Diagnostics;
using BioSC.Files;

namespace BioSC.Cli;

/// <summary>One run of a command. As a file system it is the disk, noting what was read so that no output replaces it.</summary>
internal sealed class Invocation(Terminal terminal) : IFileSystem
{
    private readonly ConcurrentQueue<string> _read = [];
    private readonly HashSet<string> _outputs = [];
    private int _reported;

    public Terminal Terminal => terminal;

    /// <summary>Reported when the command ends. Any error makes the exit code 2.</summary>
    public DiagnosticBag Diagnostics { get; } = new();

    public static bool IsStandardOutput(string? path) => path is "-" or "/dev/stdout" or "/dev/fd/1" or "/proc/self/fd/1";

    public byte[] ReadAllBytes(string path)
    {
        var bytes = DiskFileSystem.Instance.ReadAllBytes(path);
        _read.Enqueue(DiskFileSystem.Locate(path));
        return bytes;
    }

    /// <summary>Prints the diagnostics so far, so that a warning need not wait for a long solve.</summary>
    public void ReportDiagnostics()
    {
        terminal.ClearStatus();
        for (; _reported < Diagnostics.Items.Count; _reported++)
        {
            terminal.Error.Write(DiagnosticFormatter.Format(Diagnostics.Items[_reported]));
        }
    }

    /// <summary>Fails now, before long work, if an output could not be written after it.</summary>
    public void ProbeOutput(string? path)
    {
        if (path is not null && !IsStandardOutput(path))
        {
            RefuseInput(path);
            OutputFile.Probe(path);
            if (OutputFile.Resolve(path) is var target && !OutputFile.IsDevice(target) && !_outputs.Add(target))
            {
                throw new DiagnosticException(Codes.Usage, $"two outputs would be written to '{path}'", hint: "give each a name of its own");
            }
        }
    }

    /// <summary>Writes to standard output for <c>-</c>, and otherwise replaces a file all at once or not at all.</summary>
    public void WriteOutput(string path, Action<Stream> write)
    {
        if (IsStandardOutput(path))
        {
            terminal.ClearStatus();
            write(terminal.OutputStream());
            return;
        }

        RefuseInput(path);
        OutputFile.Write(path, write);
    }

    /// <summary>Writes files into a folder, which is made if need be. None replaces an old file until all are written.</summary>
    public void WriteFolder(string folder, IEnumerable<(string Name, Action<Stream> Write)> files)
    {
        MakeFolder(folder);
        List<OutputFile> written = [];
        try
        {
            foreach (var (name, write) in files)
            {
                RefuseInput(Path.Combine(folder, name));
                written.Add(OutputFile.Create(Path.Combine(folder, name)));
                written[^1].Write(write);
                written[^1].Close();
            }

            written.ForEach(file => file.Commit());
        }
        finally
        {
            written.ForEach(file => file.Dispose());
        }
    }

    public static void MakeFolder(string folder) =>
        OutputFile.Guard(folder, () => _ = File.Exists(folder) ? throw new IOException("it is a file, not a folder") : Directory.CreateDirectory(folder));

    private void RefuseInput(string path) => OutputFile.Guard(path, () =>
    {
        if (File.Exists(path) && OutputFile.Resolve(path) is var target && _read.Any(input => OutputFile.Resolve(input) == target))
        {
            throw new DiagnosticException(Codes.OutputIsInput, $"'{path}' is one of the inputs, and writing it would lose that", hint: "choose another name for the output");
        }
    });
}
