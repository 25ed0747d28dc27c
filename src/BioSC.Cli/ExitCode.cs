namespace BioSC.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>Infeasible, unbounded, no solution in time, a solution that breaks a row, or formulations that differ.</summary>
    public const int Negative = 1;

    public const int BadInput = 2;

    /// <summary>What a shell reports for a program that Ctrl-C ended.</summary>
    public const int Interrupted = 130;
}
