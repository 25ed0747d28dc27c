using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Syntax;
using BioSC.Text;

namespace BioSC.Binding;

internal enum Phase
{
    BeforeSolve,

    /// <summary>After a <c>solve</c> that an included file brought: a variant may still change the problem here.</summary>
    AfterIncludedSolve,
    AfterSolve,
}

internal sealed record OutlineEntry(StatementSyntax Syntax, Phase Phase);

/// <summary>A model's statements in reading order, with each <c>include</c> replaced by its file.</summary>
internal sealed class Outline
{
    private readonly IFileSystem _files;
    private readonly DiagnosticBag _diagnostics;
    private readonly HashSet<string> _read = [];
    private readonly List<SourceText> _open = [];
    private bool _hasSolve;

    public Outline(SourceText main, IFileSystem files, DiagnosticBag diagnostics)
    {
        (_files, _diagnostics) = (files, diagnostics);
        Add(main, isAfterSolve: false);
    }

    public List<SourceText> Sources { get; } = [];

    public List<OutlineEntry> Entries { get; } = [];

    public List<SourceSpan> InlineData { get; } = [];

    /// <summary>An include failed, so any unknown name may be one that it declares.</summary>
    public bool IsIncomplete { get; private set; }

    private void Add(SourceText source, bool isAfterSolve)
    {
        Sources.Add(source);
        _read.Add(Path.GetFullPath(source.Path));
        _open.Add(source);
        var file = ModelParser.Parse(source, _diagnostics);
        foreach (var statement in file.Statements)
        {
            if (statement is IncludeSyntax include)
            {
                Include(SourceFiles.Resolve(source.Path, include.Path.Text), include.Path.Span, isAfterSolve);
            }
            else if (statement is SolveSyntax)
            {
                if (isAfterSolve)
                {
                    _diagnostics.Error(Codes.WrongSideOfSolve, "a model is solved only once", statement.Span, "to solve for several values, use a sweep");
                }

                isAfterSolve = _hasSolve = true;
            }
            else
            {
                Entries.Add(new OutlineEntry(statement, isAfterSolve ? Phase.AfterSolve : _hasSolve ? Phase.AfterIncludedSolve : Phase.BeforeSolve));
            }
        }

        if (file.InlineData is { } data)
        {
            InlineData.Add(data);
        }

        _open.RemoveAt(_open.Count - 1);
    }

    private void Include(string path, SourceSpan span, bool isAfterSolve)
    {
        try
        {
            var source = _files.ReadText(path, span);
            var fullPath = Path.GetFullPath(path);
            if (_open.FindIndex(open => Path.GetFullPath(open.Path) == fullPath) is >= 0 and var first)
            {
                var cycle = string.Join(" -> ", _open.Skip(first).Select(open => open.Path).Append(path));
                throw new DiagnosticException(Codes.IncludeCycle, $"these files include each other: {cycle}", span, "move what they share into a file of its own");
            }

            if (_open.Count > Limits.IncludeDepth)
            {
                throw new DiagnosticException(Codes.NestedTooDeeply, $"includes are nested more than {Limits.IncludeDepth} deep", span);
            }

            if (!_read.Contains(fullPath))
            {
                Add(source, isAfterSolve);
            }
        }
        catch (DiagnosticException error)
        {
            _diagnostics.Add(error.Diagnostic);
            IsIncomplete = true;
        }
    }
}
