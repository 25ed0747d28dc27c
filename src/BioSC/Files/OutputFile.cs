using BioSC.Diagnostics;
using BioSC.Text;

namespace BioSC.Files;

/// <summary>
/// A file being written. The bytes go to a temporary file beside it, which takes its place only on <see cref="Commit"/>,
/// so a failure leaves what was there. A link is followed and kept; a device or a pipe is written directly.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private const int LongestLinkChain = 40;

    private static readonly Lock Gate = new();
    private static readonly HashSet<string> Unfinished = [];
    private static bool _isEnding;

    private readonly string _path;
    private readonly SourceSpan _namedAt;
    private string _target = "";
    private string? _temporary;
    private FileStream? _stream;

    private OutputFile(string path, SourceSpan namedAt) => (_path, _namedAt) = (path, namedAt);

    /// <summary>Every failure, here and in the other methods, is a <see cref="DiagnosticException"/> that names the path.</summary>
    public static OutputFile Create(string path, SourceSpan namedAt = default) => Open(path, namedAt, mayWait: true);

    public static void Write(string path, Action<Stream> write)
    {
        using var file = Create(path);
        file.Write(write);
        file.Commit();
    }

    /// <summary>Fails now, before long work, if the file could not be written after it.</summary>
    public static void Probe(string path) => Open(path, default, mayWait: false).Dispose();

    /// <summary>For a process about to be ended by a signal: removes the temporary files and allows no more.</summary>
    public static void DiscardAll()
    {
        lock (Gate)
        {
            _isEnding = true;
            Unfinished.ToList().ForEach(Discard);
        }
    }

    /// <summary>The file that a path leads to, through any links.</summary>
    public static string Resolve(string path)
    {
        var target = Path.GetFullPath(path);
        for (var hops = 0; !IsDevice(target) && new FileInfo(target).LinkTarget is { } link; hops++)
        {
            target = hops < LongestLinkChain
                ? Path.GetFullPath(link, RealFolder(Path.GetDirectoryName(target)!))
                : throw new IOException("its links go round in a circle");
        }

        return Path.GetDirectoryName(target) is { } folder && !IsDevice(target) ? Path.Combine(RealFolder(folder), Path.GetFileName(target)) : target;
    }

    /// <summary>Runs file work, turning its failure into a diagnostic.</summary>
    public static void Guard(string path, Action work, SourceSpan namedAt = default)
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException { ParamName: "path" or "value" })
        {
            var cause = error switch
            {
                FileNotFoundException or DirectoryNotFoundException => "there is no such folder",
                PathTooLongException => "the name is too long",
                UnauthorizedAccessException => "permission denied",
                ArgumentOutOfRangeException => "it would be larger than this system allows",
                ArgumentException => "that is not a file name",

                // The runtime adds the temporary file's path, which would only confuse.
                _ => error.Message.Split(" : '")[0] is [var first, .. var rest] ? char.ToLowerInvariant(first) + rest : "the system refused",
            };
            throw new DiagnosticException(Codes.CannotWrite, $"cannot write '{path}': {cause}", namedAt);
        }
    }

    /// <summary>The stream has no buffer. It may be written to any number of times.</summary>
    public void Write(Action<Stream> write) => Guard(_path, () => write(_stream!), _namedAt);

    /// <summary>Ends the writing, for a caller with many files to commit together.</summary>
    public void Close() => Guard(_path, () => _stream?.Dispose(), _namedAt);

    public void Commit()
    {
        Close();
        lock (Gate)
        {
            if (_temporary is not null)
            {
                ThrowIfEnding();
                Guard(_path, () => File.Move(_temporary, _target, overwrite: true), _namedAt);
                Unfinished.Remove(_temporary);
                _temporary = null;
            }
        }
    }

    public void Dispose()
    {
        _stream?.Dispose();
        lock (Gate)
        {
            if (_temporary is not null)
            {
                Discard(_temporary);
            }
        }
    }

    private static OutputFile Open(string path, SourceSpan namedAt, bool mayWait)
    {
        var file = new OutputFile(path, namedAt);
        try
        {
            Guard(path, () => file.Open(mayWait), namedAt);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public static bool IsDevice(string path) => OperatingSystem.IsWindows()
        ? path.StartsWith(@"\\.\", StringComparison.Ordinal)
        : Path.GetDirectoryName(path) is { } folder
            && (folder is "/dev" or "/dev/fd" or "/dev/pts" || (folder.StartsWith("/proc/", StringComparison.Ordinal) && folder.EndsWith("/fd", StringComparison.Ordinal)));

    // A link's `..` starts from where its folder really is.
    private static string RealFolder(string folder, int hops = 0)
    {
        if (Path.GetDirectoryName(folder) is not { } parent || hops > LongestLinkChain)
        {
            return folder;
        }

        parent = RealFolder(parent, hops);
        var here = Path.Combine(parent, Path.GetFileName(folder));
        return new DirectoryInfo(here).LinkTarget is { } link ? RealFolder(Path.GetFullPath(link, parent), hops + 1) : here;
    }

    private static void ThrowIfEnding()
    {
        if (_isEnding)
        {
            throw new OperationCanceledException();
        }
    }

    private static void Discard(string temporary)
    {
        try
        {
            Unfinished.Remove(temporary);
            File.Delete(temporary);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The failure that led here is the one to report.
        }
    }

    private void Open(bool mayWait)
    {
        _target = Resolve(_path);
        if (Directory.Exists(_target))
        {
            throw new IOException("it is a folder");
        }

        var existing = new FileInfo(_target);
        if (existing.Exists || IsDevice(_target))
        {
            // A named pipe looks like an empty file, and opening it twice would end its reader.
            if (!mayWait && (IsDevice(_target) || existing.Length == 0))
            {
                return;
            }

            // Opening also refuses a read-only file, which renaming over it would not.
            _stream = new FileStream(_target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            if (IsDevice(_target) || !_stream.CanSeek)
            {
                _ = _stream.CanSeek ? _stream.Seek(0, SeekOrigin.End) : 0;
                return;
            }

            _stream.Dispose();
        }

        lock (Gate)
        {
            ThrowIfEnding();
            var temporary = Path.Combine(existing.DirectoryName!, $".biosc-{Random.Shared.NextInt64():x}.tmp");
            _stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            Unfinished.Add(_temporary = temporary);
        }

        if (existing.Exists && !OperatingSystem.IsWindows() && File.GetUnixFileMode(_stream.SafeFileHandle) != existing.UnixFileMode)
        {
            File.SetUnixFileMode(_stream.SafeFileHandle, existing.UnixFileMode);
        }
    }
}
