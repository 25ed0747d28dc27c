namespace BioSC.Formats.Reading;

/// <summary>The sense and constant of an MPS file's objective. Each tool has its own way to say them, and some say so in a comment.</summary>
internal sealed class MpsObjective
{
    private bool _hasSense;
    private bool _isFromLpSolve;
    private Token _maximizeComment;
    private double _rightSide;

    public void Comment(MatrixDraft draft, Token line)
    {
        _isFromLpSolve |= draft.Text[line].StartsWith("*<meta creator='lp_solve"u8);
        _maximizeComment = draft.Text[line].StartsWith("*SENSE:Maximize"u8) ? line : _maximizeComment;
    }

    public void ReadSense(MatrixDraft draft, Token word)
    {
        _hasSense = true;
        draft.Maximize = draft.Text.String(word).ToUpperInvariant() switch
        {
            "MAX" or "MAXIMIZE" or "MAXIMISE" => true,
            "MIN" or "MINIMIZE" or "MINIMISE" => false,
            _ => throw draft.Malformed($"expected MAX or MIN, but found {draft.Text.Quote(word)}", word),
        };
    }

    /// <summary>False if there already is one.</summary>
    public bool TrySetRightSide(MatrixDraft draft, double value, Token number)
    {
        (var isNew, _rightSide) = (_rightSide == 0, value);
        var reading = _isFromLpSolve ? "the objective's right side is read as lp_solve writes it: as the constant, negated under OBJSENSE MAX" : "the objective's right side is read as minus its constant";
        draft.Disagreement(reading, number, _isFromLpSolve ? "HiGHS, cbc and CPLEX always negate it" : "HiGHS, cbc and CPLEX do the same; glpsol and lp_solve keep the sign");
        return isNew;
    }

    public void Finish(MatrixDraft draft)
    {
        if (!_hasSense && !_maximizeComment.IsEmpty)
        {
            draft.Maximize = true;
            draft.Disagreement("the objective is maximised, as this comment of PuLP's says", _maximizeComment, "solvers minimise unless told otherwise; add an OBJSENSE section");
        }

        draft.Constant = _isFromLpSolve && !draft.Maximize ? _rightSide : -_rightSide;
    }
}
