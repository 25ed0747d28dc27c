namespace BioSC;

/// <summary>Where a model is refused rather than left to exhaust the stack or memory. All are far above real use.</summary>
internal static class Limits
{
    public const int Nesting = 5_000;

    /// <summary>Chains of operators up to this long are not counted, so a long sum may have any number of products.</summary>
    public const int FreeChain = 8;

    public const int ChainedOperators = 100_000;

    public const int IncludeDepth = 100;

    /// <summary>Members of computed parameters, sets and named expressions that wait on one another.</summary>
    public const int Recursion = 200_000;

    public const int Dimension = 20;

    public const int TextLength = 1 << 24;

    /// <summary>The default for the most rows, nonzeros or members of one set.</summary>
    public const long Size = 250_000_000;
}
