namespace BioSC.Diagnostics;

internal static partial class Codes
{
    public const string SolverMissing = "B501";
    public const string BadSolverOption = "B502";
    public const string SolverFailed = "B503";
    public const string InexactSolution = "B504";
    public const string WideGap = "B505";
    public const string CoefficientTooSmall = "B510";
    public const string CoefficientTooLarge = "B511";
    public const string BoundTakenAsInfinite = "B512";
    public const string BoundOutOfReach = "B513";
    public const string MalformedMatrix = "B520";
    public const string UnknownMatrixName = "B521";
    public const string RepeatedInMatrix = "B522";
    public const string UnsupportedInMatrix = "B523";
    public const string ReadersDisagree = "B524";
    public const string MalformedSolution = "B530";
    public const string SolutionOfAnotherModel = "B531";
}
