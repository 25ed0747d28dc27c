using BioSC.Text;

namespace BioSC.Diagnostics;

/// <summary>Carries a diagnostic out of work that cannot go on, to whoever holds the bag.</summary>
internal sealed class DiagnosticException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public DiagnosticException(string code, string message, SourceSpan span = default, string? hint = null)
        : this(Diagnostic.Error(code, message, span, hint))
    {
    }

    public Diagnostic Diagnostic { get; } = diagnostic;
}
