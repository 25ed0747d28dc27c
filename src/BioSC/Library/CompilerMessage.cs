using BioSC.Diagnostics;

namespace BioSC;

/// <summary>An error or a warning.</summary>
public sealed class CompilerMessage
{
    private readonly Diagnostic _diagnostic;

    private CompilerMessage(Diagnostic diagnostic) => _diagnostic = diagnostic;

    /// <summary>False for a warning.</summary>
    public bool IsError => _diagnostic.Severity == Severity.Error;

    /// <summary>The stable code, such as <c>B414</c>.</summary>
    public string Code => _diagnostic.Code;

    /// <summary>What is wrong, in one line. The wording may change between versions.</summary>
    public string Text => _diagnostic.Message;

    /// <summary>The file that it is about, or null if it has no place.</summary>
    public string? Path => _diagnostic.Span.Source?.Path;

    /// <summary>Counted from 1; 0 if it has no place.</summary>
    public int Line => _diagnostic.Span.Line;

    /// <summary>Counted from 1; 0 if it has no place.</summary>
    public int Column => _diagnostic.Span.Column;

    /// <summary>As the command prints it: with the line, a caret and what to do.</summary>
    public override string ToString() => DiagnosticFormatter.Format(_diagnostic).TrimEnd('\n');

    internal static IReadOnlyList<CompilerMessage> From(DiagnosticBag diagnostics) => [.. diagnostics.Items.Select(diagnostic => new CompilerMessage(diagnostic))];
}
