namespace BioSC.Formats;

/// <summary>What our MPS and LP files add to a problem, which their readers take away again. No model's name escapes to one of these.</summary>
internal static class FileConventions
{
    /// <summary>The first comment. Readers undo the rest only in a file that has it.</summary>
    public static ReadOnlySpan<byte> Signature => "Written by BioSC, file format 1."u8;

    public static ReadOnlySpan<byte> Negated => "The model maximises. Its objective is negated here."u8;

    public static ReadOnlySpan<byte> ProblemName => "Problem: "u8;

    /// <summary>A column fixed at 1, whose cost is the objective's constant.</summary>
    public static ReadOnlySpan<byte> ConstantColumn => "_const"u8;

    public static ReadOnlySpan<byte> UnnamedObjective => "_obj"u8;

    /// <summary>The one row of an LP file that would have none.</summary>
    public static ReadOnlySpan<byte> DummyRow => "_dummy"u8;

    /// <summary>Ends the name of the first half of a row written as two.</summary>
    public static ReadOnlySpan<byte> LowerHalf => "~lo"u8;

    public static ReadOnlySpan<byte> UpperHalf => "~hi"u8;

    /// <summary>After a column's name: the row that holds its upper bound, when that is below its lower bound.</summary>
    public static ReadOnlySpan<byte> UpperBoundRow => "~ub"u8;
}
