using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Values;

namespace BioSC.Generation;

/// <summary>Consecutive rows as one thread generated them. Terms name variables by key, as columns are not yet numbered.</summary>
/// <param name="Ends">Where each row's terms end.</param>
internal sealed record RowChunk(long[] Keys, double[] Values, int[] Ends, double[] Lower, double[] Upper)
{
    /// <summary>For an objective, whose chunks have one row each.</summary>
    public double Constant { get; init; }

    /// <summary>Terms whose coefficient came to zero, of the variables that note every use.</summary>
    public long[] Cancelled { get; init; } = [];

    public Diagnostic? Warning { get; init; }

    public Range TermsOf(int row) => (row == 0 ? 0 : Ends[row - 1])..Ends[row];
}

/// <summary>The rows of one family.</summary>
/// <param name="Source">The declaration that gave them, directly or by linearisation.</param>
internal sealed record RowBlock(string Name, RowDeclaration Source, IIndexList Indices, RowChunk[] Chunks)
{
    /// <summary>Summed over threads.</summary>
    public TimeSpan Time { get; init; }

    public bool IsHelper => Name != Source.Name;
}
