namespace BioSC.Diagnostics;

internal static partial class Codes
{
    public const string ViewKind = "B801";
    public const string ViewTerm = "B802";
    public const string ViewIndex = "B803";
    public const string ViewNotDrawn = "B804";
}
