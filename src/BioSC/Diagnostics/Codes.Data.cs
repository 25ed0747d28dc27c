namespace BioSC.Diagnostics;

internal static partial class Codes
{
    public const string DataSyntax = "B301";
    public const string UnknownDataName = "B302";
    public const string TakesNoData = "B303";
    public const string RepeatedData = "B304";
    public const string DataShape = "B305";
    public const string DataNotNumber = "B306";
    public const string RepeatedDefault = "B307";
    public const string InlineDataIgnored = "B308";
    public const string YamlSyntax = "B320";
    public const string YamlLimit = "B321";
    public const string UnknownKey = "B322";
    public const string RepeatedKey = "B323";
    public const string ScenarioValue = "B324";
    public const string ExtendsCycle = "B325";
    public const string NoModel = "B326";
    public const string SettingSyntax = "B327";
    public const string ForeignHeading = "B328";
    public const string FooterAsMember = "B329";
    public const string CsvSyntax = "B340";
    public const string CsvHeader = "B341";
    public const string CsvEmptyCell = "B342";
    public const string AmbiguousNumber = "B343";
}
