using BioSC.Text;

namespace BioSC.Diagnostics;

internal enum Severity
{
    Warning,
    Error,
}

/// <summary>More about a diagnostic, often at another place: a declaration, or where a datum came from.</summary>
internal sealed record Note(string Message, SourceSpan Span = default);

/// <summary>One problem with the user's input. Messages start in lower case and have no full stop.</summary>
internal sealed record Diagnostic(Severity Severity, string Code, string Message, SourceSpan Span)
{
    /// <summary>What to do about it.</summary>
    public string? Hint { get; init; }

    public IReadOnlyList<Note> Notes { get; init; } = [];

    public static Diagnostic Error(string code, string message, SourceSpan span = default, string? hint = null) =>
        new(Severity.Error, code, message, span) { Hint = hint };

    public static Diagnostic Warning(string code, string message, SourceSpan span = default, string? hint = null) =>
        new(Severity.Warning, code, message, span) { Hint = hint };

    public Diagnostic WithNote(string message, SourceSpan span = default) =>
        this with { Notes = [.. Notes, new Note(message, span)] };
}
