namespace BioSC.Problems;

/// <summary>Numbered as MathProg's <c>.status</c> suffix reports them.</summary>
internal enum BasisStatus : byte
{
    Undefined,
    Basic,
    AtLower,
    AtUpper,
    Free,
    Fixed,
}

/// <summary>A value for each column and row of a <see cref="Problem"/>. Duals and a basis come only with an LP's optimum.</summary>
internal sealed record Solution(double[] ColumnValues, double[] RowValues)
{
    /// <summary>Reduced costs, in the model's own sense.</summary>
    public double[]? ColumnDuals { get; init; }

    /// <summary>How the objective, in the model's own sense, moves with each row's bound.</summary>
    public double[]? RowDuals { get; init; }

    public BasisStatus[]? ColumnBasis { get; init; }

    public BasisStatus[]? RowBasis { get; init; }
}
