namespace BioSC.Diagnostics;

internal static partial class Codes
{
    public const string BadRevision = "B701";
    public const string NotInGit = "B702";
    public const string NeedsData = "B703";
    public const string NothingToShow = "B704";
}
