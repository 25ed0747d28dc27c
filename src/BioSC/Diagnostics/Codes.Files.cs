namespace BioSC.Diagnostics;

/// <summary>
/// The stable code of each diagnostic. The hundreds digit is the area: 0 files and usage, 1 syntax, 2 meaning,
/// 3 data and scenarios, 4 generation, 5 formats and solving, 6 studies, 7 diffs, 8 reports.
/// </summary>
internal static partial class Codes
{
    public const string CannotRead = "B001";
}
