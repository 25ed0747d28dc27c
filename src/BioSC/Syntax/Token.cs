using BioSC.Diagnostics;
using BioSC.Text;

namespace BioSC.Syntax;

internal enum TokenKind
{
    Name,
    Number,
    String,

    /// <summary>An operator, a bracket or a reserved word.</summary>
    Mark,
    EndOfFile,
    Invalid,
}

/// <param name="Text">A string's value, or the one spelling that stands for all of an operator's spellings.</param>
internal sealed record Token(TokenKind Kind, string Text, SourceSpan Span)
{
    public double Number { get; init; }

    /// <summary>What is wrong with an invalid token; reported only if the parser gets that far.</summary>
    public Diagnostic? Problem { get; init; }

    public bool Is(string text) => Kind is TokenKind.Mark or TokenKind.Name && Text == text;
}
