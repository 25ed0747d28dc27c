namespace BioSC.Diagnostics;

internal static partial class Codes
{
    public const string SolverMissing = "B501";
    public const string BadSolverOption = "B502";
    public const string SolverFailed = "B503";
}
