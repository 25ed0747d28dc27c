using BioSC.Text;

namespace BioSC.Syntax;

internal abstract record StatementSyntax
{
    public SourceSpan Span { get; init; }
}

internal abstract record DeclarationSyntax(Token Name, BracesSyntax? Domain) : StatementSyntax;

/// <summary>Such as <c>integer</c>, <c>&gt;= 0</c> or <c>default 1</c>.</summary>
internal sealed record AttributeSyntax(Token Keyword, ExpressionSyntax? Value);

/// <summary>A <c>set</c>, <c>param</c> or <c>var</c>.</summary>
internal sealed record AttributedSyntax(string Keyword, Token Name, BracesSyntax? Domain, IReadOnlyList<AttributeSyntax> Attributes)
    : DeclarationSyntax(Name, Domain);

/// <param name="Premise">What stands before <c>==&gt;</c>.</param>
/// <param name="Relations">Each relation after the first side, with the side that follows it.</param>
internal sealed record ConstraintSyntax(
    Token Name, BracesSyntax? Domain, ExpressionSyntax? Premise, ExpressionSyntax First, IReadOnlyList<(Token Relation, ExpressionSyntax Side)> Relations)
    : DeclarationSyntax(Name, Domain);

internal sealed record ObjectiveSyntax(bool Maximize, Token Name, BracesSyntax? Domain, ExpressionSyntax Body) : DeclarationSyntax(Name, Domain);

/// <summary>A declaration that did not parse. Its name is kept so that its uses raise no further errors.</summary>
internal sealed record BrokenSyntax(Token Name) : DeclarationSyntax(Name, null);

internal sealed record RedeclareSyntax(DeclarationSyntax Declaration) : StatementSyntax;

internal sealed record IncludeSyntax(Token Path) : StatementSyntax;

internal sealed record DropSyntax(BracesSyntax? Domain, NameSyntax Target) : StatementSyntax;

internal sealed record FixSyntax(BracesSyntax? Domain, NameSyntax Target, ExpressionSyntax Value) : StatementSyntax;

internal sealed record SolveSyntax : StatementSyntax;

internal sealed record CheckSyntax(BracesSyntax? Domain, ExpressionSyntax Condition) : StatementSyntax;

internal sealed record DisplaySyntax(BracesSyntax? Domain, IReadOnlyList<ExpressionSyntax> Items) : StatementSyntax;

/// <param name="Items">The format, then its arguments.</param>
internal sealed record PrintfSyntax(BracesSyntax? Domain, IReadOnlyList<ExpressionSyntax> Items, ExpressionSyntax? File, bool Appends) : StatementSyntax;

internal sealed record ForSyntax(BracesSyntax Domain, IReadOnlyList<StatementSyntax> Body) : StatementSyntax;

internal sealed record TableFieldSyntax(ExpressionSyntax Value, Token? Field);

/// <param name="Arguments">The driver, then what it needs.</param>
internal sealed record TableInputSyntax(
    IReadOnlyList<ExpressionSyntax> Arguments, Token? Set, IReadOnlyList<Token> Keys, IReadOnlyList<(Token Parameter, Token Field)> Parameters)
    : StatementSyntax;

internal sealed record TableOutputSyntax(BracesSyntax Domain, IReadOnlyList<ExpressionSyntax> Arguments, IReadOnlyList<TableFieldSyntax> Fields)
    : StatementSyntax;

/// <param name="InlineData">Just after <c>data;</c>, if the file has a data section.</param>
internal sealed record FileSyntax(IReadOnlyList<StatementSyntax> Statements, SourceSpan? InlineData);
