namespace BioSC.Diagnostics;

internal static class Recovery
{
    /// <summary>Does one piece of work, and reports its fault rather than letting that hide the faults of later pieces.</summary>
    public static void Attempt(this DiagnosticBag diagnostics, Action work)
    {
        try
        {
            if (!diagnostics.IsFull)
            {
                work();
            }
        }
        catch (DiagnosticException error)
        {
            diagnostics.Add(error.Diagnostic);
        }
    }
}
