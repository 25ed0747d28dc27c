namespace BioSC.Diagnostics;

internal static partial class Codes
{
    public const string SlurmMissing = "B650";
    public const string SlurmRefused = "B651";
    public const string SlurmLostPoints = "B652";
    public const string SlurmPointFailed = "B653";
}
