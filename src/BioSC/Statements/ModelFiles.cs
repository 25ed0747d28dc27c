using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Generation;
using BioSC.Text;

namespace BioSC.Statements;

/// <summary>The files that a model's statements name. What they write is held back until saved, so a failed run changes none.</summary>
internal sealed class ModelFiles(IFileSystem files, GenerationOptions options)
{
    private readonly OrderedDictionary<string, (string Path, StringWriter Text, bool Appends, SourceSpan Span)> _unsaved = [];
    private readonly Dictionary<string, string> _fullPaths = [];

    public TextWriter Output => options.Output;

    public TextWriter Open(string path, bool appends, SourceSpan span)
    {
        if (path is "/dev/stdout" or "/dev/stderr")
        {
            return Output;
        }

        var key = Identify(path, span);
        if (!appends || !_unsaved.TryGetValue(key, out var file))
        {
            _unsaved[key] = file = (path, new StringWriter(), appends, span);
        }

        return file.Text;
    }

    /// <summary>Reads from the working folder, as glpsol does, or else from beside the model.</summary>
    public SourceText Read(string path, SourceSpan span)
    {
        var isPending = _unsaved.TryGetValue(Identify(path, span), out var pending);
        if (isPending && !pending.Appends)
        {
            return new SourceText(path, pending.Text.ToString());
        }

        var saved = TryRead(path, span) ?? TryRead(SourceFiles.Resolve(span.Source!.Path, path), span);
        return isPending ? new SourceText(path, saved?.Content + pending.Text) : saved ?? files.ReadText(path, span);
    }

    public void Save()
    {
        if (options.SaveFile is null)
        {
            return;
        }

        foreach (var (path, text, appends, span) in _unsaved.Values)
        {
            try
            {
                options.SaveFile(new WrittenFile(path, text.ToString(), appends));
            }
            catch (DiagnosticException error)
            {
                throw new DiagnosticException(error.Diagnostic with { Span = span });
            }
        }

        _unsaved.Clear();
    }

    private string Identify(string path, SourceSpan span)
    {
        if (path.Length == 0 || path.Contains('\0', StringComparison.Ordinal))
        {
            throw new DiagnosticException(Codes.BadArgument, $"'{path}' is not a file name", span);
        }

        // A loop names its file on every pass, and a full path costs a system call.
        return _fullPaths.TryGetValue(path, out var full) ? full : _fullPaths[path] = Path.GetFullPath(path);
    }

    private SourceText? TryRead(string path, SourceSpan span)
    {
        try
        {
            return files.ReadText(path, span);
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }
}
