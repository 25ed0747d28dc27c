namespace BioSC.Diagnostics;

internal static partial class Codes
{
    public const string BadCharacter = "B101";
    public const string Unterminated = "B102";
    public const string BadNumber = "B103";
    public const string UnexpectedToken = "B104";
    public const string NestedTooDeeply = "B105";
    public const string IncludeCycle = "B106";
    public const string TextAfterEnd = "B107";

    public const string UnknownName = "B201";
    public const string DuplicateName = "B202";
    public const string WrongType = "B203";
    public const string WrongSubscripts = "B204";
    public const string WrongDimension = "B205";
    public const string BadCall = "B206";
    public const string BadAttribute = "B207";
    public const string LenientAttribute = "B208";
    public const string NotLinear = "B209";
    public const string BadConstraint = "B210";
    public const string WrongSideOfSolve = "B211";
    public const string BadSuffix = "B212";
    public const string BadIndexing = "B213";
    public const string BadTarget = "B214";
    public const string CircularDeclaration = "B215";
    public const string BadImplication = "B216";
    public const string IdleObjective = "B217";

    public const string NoValue = "B401";
    public const string OutOfDomain = "B402";
    public const string ConditionBroken = "B403";
    public const string CheckFailed = "B404";
    public const string Arithmetic = "B405";
    public const string NotANumber = "B406";
    public const string BadArgument = "B407";
    public const string DuplicateMember = "B408";
    public const string CircularValue = "B409";
    public const string TooLarge = "B410";
    public const string NotFinite = "B411";
    public const string BadTable = "B412";
    public const string FixedOutsideBounds = "B413";
    public const string MissingBound = "B414";
    public const string LargeBigM = "B415";
    public const string NoDuals = "B416";
}
