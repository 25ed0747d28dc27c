using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using BioSC.Diagnostics;
using BioSC.Files;

namespace BioSC.Diffing;

/// <summary>The files of one commit, under the paths they have in the work tree, which is never touched.</summary>
internal sealed class GitFileSystem : IFileSystem
{
    private readonly string _revision, _commit, _root, _apparentRoot;
    private readonly IFileSystem _disk;
    private readonly DiagnosticBag _diagnostics;

    /// <param name="input">A path in the repository.</param>
    /// <param name="disk">For files that git does not keep: ignored ones, and those outside the repository.</param>
    public GitFileSystem(string revision, string input, IFileSystem disk, DiagnosticBag diagnostics)
    {
        (_revision, _disk, _diagnostics) = (revision, disk, diagnostics);
        var folder = Path.GetDirectoryName(Path.GetFullPath(input))!;
        if (Git(folder, "", "rev-parse", "--show-toplevel", "--show-cdup") is not (0, var places, _) || Encoding.UTF8.GetString(places).Split('\n') is not [var root, var climb, _])
        {
            throw new DiagnosticException(Codes.BadRevision, $"'{input}' is not in a git work tree", hint: "compare two files instead: biosc diff OLD NEW");
        }

        // The input may be reached through a link, which git resolves and relative paths do not.
        var apparent = Path.GetFullPath(Path.Combine(folder, climb));
        (_root, _apparentRoot) = (root, Git(apparent, "", "rev-parse", "--show-toplevel") is (0, var top, _) && Encoding.UTF8.GetString(top) == $"{root}\n" ? apparent : root);
        _commit = !revision.StartsWith('-') && Git(root, "", "rev-parse", "--verify", "--quiet", $"{revision}^{{commit}}") is (0, var commit, _)
            ? Encoding.UTF8.GetString(commit).Trim()
            : throw new DiagnosticException(Codes.BadRevision, $"git knows no commit '{revision}'", hint: "name a branch, a tag or a commit; a shallow clone may have to fetch it first");
    }

    public byte[] ReadAllBytes(string path)
    {
        if ((Inside(_root, path) ?? Inside(_apparentRoot, path)) is not { } inside)
        {
            return FromDisk(path, "is outside the repository");
        }

        var (exitCode, output, error) = inside.AsSpan().ContainsAny('\n', '\r')
            ? throw new ArgumentException("git cannot be asked for this name", nameof(path))
            : Git(_root, $"{_commit}:{inside}\n", "cat-file", "--batch=%(objecttype) %(objectsize)", "--follow-symlinks");
        var headerLength = Math.Max(0, output.IndexOf((byte)'\n'));
        return Encoding.UTF8.GetString(output, 0, headerLength).Split(' ') switch
        {
            _ when exitCode != 0 => throw new IOException(error.Trim()),
            ["blob", var size] => output.AsSpan(headerLength + 1, int.Parse(size, CultureInfo.InvariantCulture)).ToArray(),
            ["tree", _] => throw new IOException("it is a folder"),
            ["symlink", _] => FromDisk(path, "links to a file outside the repository"),
            _ when Git(_root, "", "check-ignore", "--quiet", "--", inside).ExitCode == 0 => FromDisk(path, "is ignored by git"),
            _ => throw new IOException($"there is no such file in {_revision}"),
        };
    }

    private static string? Inside(string root, string path) =>
        Path.GetRelativePath(root, Path.GetFullPath(path)).Replace('\\', '/') is var relative && relative.Split('/')[0] != ".." && !Path.IsPathRooted(relative) ? relative : null;

    private static (int ExitCode, byte[] Output, string Error) Git(string folder, string input, params string[] arguments)
    {
        var start = new ProcessStartInfo("git", ["-C", folder, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };

        // Hooks and difftool set these for their own folder, and they would make any other folder pass for the top.
        start.Environment.Remove("GIT_DIR");
        start.Environment.Remove("GIT_WORK_TREE");
        try
        {
            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            using var output = new MemoryStream();
            process.StandardOutput.BaseStream.CopyTo(output);
            process.WaitForExit();
            return (process.ExitCode, output.ToArray(), error.Result);
        }
        catch (Win32Exception)
        {
            throw new DiagnosticException(Codes.BadRevision, "git could not be run", hint: "--rev needs git on the PATH");
        }
    }

    private byte[] FromDisk(string path, string reason)
    {
        var bytes = _disk.ReadAllBytes(path);
        lock (_diagnostics)
        {
            _diagnostics.Warning(Codes.NotInGit, $"'{path}' {reason}, so both sides read it as it is now");
        }

        return bytes;
    }
}
