using BioSC.Diagnostics;

namespace BioSC.Syntax;

/// <summary>Bounds the depth of one statement's tree, which every later stage walks by recursion.</summary>
internal sealed class ParseBudget
{
    private int _depth;
    private int _operators;

    public void Reset() => (_depth, _operators) = (0, 0);

    public void Enter(Token token)
    {
        if (++_depth > Limits.Nesting)
        {
            throw new DiagnosticException(Codes.NestedTooDeeply, $"this is nested more than {Limits.Nesting} deep", token.Span,
                "name the inner parts with declarations of their own");
        }
    }

    public void Leave() => _depth--;

    /// <summary>Counts an operator that puts what came before it one level deeper.</summary>
    public void Chain(Token token, int length)
    {
        if (length > Limits.FreeChain && ++_operators > Limits.ChainedOperators)
        {
            throw new DiagnosticException(Codes.NestedTooDeeply, $"this statement chains more than {Limits.ChainedOperators} operators",
                token.Span, "use an iterated operator over a set");
        }
    }
}
