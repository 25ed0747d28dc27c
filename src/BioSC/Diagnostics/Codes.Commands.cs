namespace BioSC.Diagnostics;

internal static partial class Codes
{
    public const string CannotWrite = "B002";
    public const string Usage = "B003";
    public const string OutputIsInput = "B004";
    public const string OutOfMemory = "B005";
    public const string InternalError = "B099";
}
