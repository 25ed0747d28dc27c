namespace BioSC.Diagnostics;

internal static partial class Codes
{
    public const string NoSweep = "B601";
    public const string SweepInput = "B602";
    public const string SweepSize = "B603";
    public const string UnknownOutput = "B604";
    public const string EmptyOutput = "B605";
    public const string ResultsCycle = "B610";
    public const string ResultsShape = "B611";
    public const string CannotShare = "B612";
    public const string NotShared = "B613";
    public const string NoResults = "B614";
    public const string UnprovedResults = "B615";
    public const string UnusedStart = "B616";
    public const string StoredResults = "B620";
    public const string CannotKeep = "B621";
}
