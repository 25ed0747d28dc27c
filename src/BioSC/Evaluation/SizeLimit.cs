using BioSC.Diagnostics;
using BioSC.Text;

namespace BioSC.Evaluation;

internal static class SizeLimit
{
    public static Diagnostic Exceeded(string things, long limit, SourceSpan span) =>
        Diagnostic.Error(Codes.TooLarge, $"this needs more than {limit:N0} {things}", span, "check the sets it runs over; if the size is meant, raise the limit with --max-size");
}
