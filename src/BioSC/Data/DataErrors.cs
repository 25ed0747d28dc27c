using BioSC.Diagnostics;
using BioSC.Text;

namespace BioSC.Data;

/// <summary>The diagnostics that every kind of data shares.</summary>
internal static class DataErrors
{
    public static Diagnostic Repeated(string what, SourceSpan span, SourceSpan first) =>
        Diagnostic.Error(Codes.RepeatedData, $"{what} is given twice", span).WithNote("first given here", first);

    public static Diagnostic Shape(DataDeclaration declaration, string message, SourceSpan span, string? hint = null) =>
        Diagnostic.Error(Codes.DataShape, message, span, hint).WithNote($"'{declaration.Name}' is declared here", declaration.Span);

    public static Diagnostic WrongIndexCount(DataDeclaration declaration, int count, SourceSpan span, string? hint = null) =>
        Shape(declaration, $"'{declaration.Name}' takes {Indices(declaration)}, but has {(count == 0 ? "none" : count)} here", span, hint);

    public static Diagnostic NotNumber(string what, string text, SourceSpan span, string? hint = null) =>
        Diagnostic.Error(Codes.DataNotNumber, $"{what} needs a number, not '{text}'", span, hint ?? NumberHint(text));

    public static string Indices(DataDeclaration declaration) => declaration.Arity switch
    {
        0 => "no index",
        1 => $"1 index ({declaration.IndexNames[0]})",
        var arity => $"{arity} indices ({string.Join(", ", declaration.IndexNames)})",
    };

    private static string? NumberHint(string text) => text.ToUpperInvariant().TrimStart('+', '-') switch
    {
        "INF" or "INFINITY" => "write Infinity or -Infinity",
        "TRUE" or "FALSE" or "YES" or "NO" => "write 1 or 0",
        _ when !text.Any(char.IsAsciiDigit) => null,
        _ when text.Contains(',', StringComparison.Ordinal) => "write a decimal point, and no thousands separator",
        _ => "write a plain number below 1e308, such as 1200.5 or 1.2e3, without units or separators",
    };
}
