using BioSC.Text;

namespace BioSC.Syntax;

internal abstract record ExpressionSyntax(SourceSpan Span);

/// <summary>A number, a string or Infinity.</summary>
internal sealed record LiteralSyntax(Token Token) : ExpressionSyntax(Token.Span);

internal sealed record NameSyntax(SourceSpan Span, Token Name, IReadOnlyList<ExpressionSyntax> Subscripts, Token? Suffix) : ExpressionSyntax(Span);

internal sealed record CallSyntax(SourceSpan Span, Token Name, IReadOnlyList<ExpressionSyntax> Arguments) : ExpressionSyntax(Span);

internal sealed record UnarySyntax(SourceSpan Span, string Operator, ExpressionSyntax Operand) : ExpressionSyntax(Span);

internal sealed record BinarySyntax(SourceSpan Span, ExpressionSyntax Left, string Operator, ExpressionSyntax Right) : ExpressionSyntax(Span);

/// <summary>Terms joined by + and -, kept flat however many they are. A subtracted term is a unary minus.</summary>
internal sealed record TermsSyntax(SourceSpan Span, IReadOnlyList<ExpressionSyntax> Terms) : ExpressionSyntax(Span);

internal sealed record RangeSyntax(SourceSpan Span, ExpressionSyntax From, ExpressionSyntax To, ExpressionSyntax? Step) : ExpressionSyntax(Span);

/// <summary>A tuple, or one expression in parentheses.</summary>
internal sealed record ParenthesesSyntax(SourceSpan Span, IReadOnlyList<ExpressionSyntax> Items) : ExpressionSyntax(Span);

/// <summary>A set literal or an indexing expression: only the types of the entries can tell which.</summary>
internal sealed record BracesSyntax(SourceSpan Span, IReadOnlyList<ExpressionSyntax> Entries, ExpressionSyntax? Condition) : ExpressionSyntax(Span);

internal sealed record IteratedSyntax(SourceSpan Span, string Operator, BracesSyntax Domain, ExpressionSyntax Body) : ExpressionSyntax(Span);

internal sealed record ConditionalSyntax(SourceSpan Span, ExpressionSyntax Condition, ExpressionSyntax Then, ExpressionSyntax? Else) : ExpressionSyntax(Span);
