namespace BioSC.Diagnostics;

internal static class Recovery
{
    /// <summary>Does one piece of work, and reports its fault rather than letting that hide the faults of later pieces.</summary>
    public static void Attempt(this DiagnosticBag diagnostics, Action work)
    {
        if (!diagnostics.IsFull)
        {
            diagnostics.Try(work);
        }
    }

    /// <summary>The same, however many errors there are already. False if the work met one.</summary>
    public static bool Try(this DiagnosticBag diagnostics, Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (DiagnosticException error)
        {
            diagnostics.Add(error.Diagnostic);
            return false;
        }
    }
}
