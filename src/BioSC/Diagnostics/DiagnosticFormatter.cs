using System.Text;
using BioSC.Text;

namespace BioSC.Diagnostics;

/// <summary>Writes diagnostics as people read them: place, code, the line with a caret, and what to do.</summary>
internal static class DiagnosticFormatter
{
    private const int ExcerptWidth = 120;
    private const int MessageWidth = 600;

    public static string Format(DiagnosticBag diagnostics)
    {
        var text = string.Concat(diagnostics.Items.Select(Format));
        return diagnostics.Omitted == 0 ? text : $"{text}... and {diagnostics.Omitted} more\n";
    }

    public static string Format(Diagnostic diagnostic)
    {
        var text = new StringBuilder();
        var severity = diagnostic.Severity == Severity.Error ? "error" : "warning";
        AppendMessage(text, diagnostic.Span, $"{severity}[{diagnostic.Code}]: {diagnostic.Message}");
        foreach (var note in diagnostic.Notes)
        {
            AppendMessage(text.Append("  "), note.Span, $"note: {note.Message}");
        }

        if (diagnostic.Hint is not null)
        {
            AppendMessage(text.Append("  "), default, $"help: {diagnostic.Hint}");
        }

        return text.ToString();
    }

    private static void AppendMessage(StringBuilder text, SourceSpan span, string message)
    {
        var shown = message.Length > MessageWidth ? $"{message[..MessageWidth]}..." : message;
        text.Append(TerminalText.Printable(span.Source is null ? shown : $"{span}: {shown}")).Append('\n');
        if (span.Source is null)
        {
            return;
        }

        var line = span.Source.Line(span.Line);
        var column = Math.Min(span.Column - 1, line.Length);
        var first = line.Length <= ExcerptWidth ? 0 : Math.Max(0, column - (ExcerptWidth / 2));
        var end = Math.Min(line.Length, first + ExcerptWidth);
        var lead = first > 0 ? "..." : "";
        var gutter = $"{span.Line,5}";
        var excerpt = $"{gutter} | {lead}{TerminalText.Printable(line[first..end].ToString())}{(end < line.Length ? "..." : "")}";
        text.Append(excerpt.TrimEnd()).Append('\n')
            .Append(' ', gutter.Length).Append(" | ").Append(' ', lead.Length + column - first)
            .Append('^', Math.Max(1, Math.Min(span.Length, end - column))).Append('\n');
    }
}
