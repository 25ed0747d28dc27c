using BioSC.Formats.Reading;
using BioSC.Solving;

namespace BioSC.Formats.Solutions;

/// <summary>One line of a solution. In glpsol's raw format the token is the line's number in the problem, not a name.</summary>
internal readonly record struct SolutionEntry(Token Name, double Value, double? Dual);

/// <summary>What another solver's solution file says, before it is matched to a problem.</summary>
internal sealed class SolutionFile(MatrixText text, string? solver)
{
    /// <summary>For formats that print six significant digits.</summary>
    public const double ReportTolerance = 1e-5;

    public MatrixText Text => text;

    /// <summary>Null when the format does not tell.</summary>
    public string? Solver => solver;

    public SolveStatus Claim { get; set; } = SolveStatus.Feasible;

    public bool HasValues { get; set; } = true;

    public (double Value, Token At)? Objective { get; set; }

    public List<SolutionEntry> Columns { get; } = [];

    public List<SolutionEntry> Rows { get; } = [];

    /// <summary>Whether every column is listed; otherwise those left out are zero.</summary>
    public bool IsComplete { get; set; }

    public bool IsByNumber { get; init; }

    public double Tolerance { get; init; } = SolutionCheck.Tolerance;
}
