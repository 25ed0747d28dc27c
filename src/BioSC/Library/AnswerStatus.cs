namespace BioSC;

/// <summary>How a solve ended. Later versions may add members.</summary>
public enum AnswerStatus
{
    /// <summary>It could not be run or finished: <see cref="Answer.Messages"/> says why.</summary>
    Failed,

    /// <summary>The solution is optimal, within the gap.</summary>
    Optimal,

    /// <summary>Time ran out, with or without a solution.</summary>
    TimeLimit,

    /// <summary>There is no solution.</summary>
    Infeasible,

    /// <summary>The objective can improve without end.</summary>
    Unbounded,

    /// <summary>It was cancelled, with or without a solution.</summary>
    Interrupted,
}
