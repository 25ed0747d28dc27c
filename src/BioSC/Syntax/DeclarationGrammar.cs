using Sprache;
using static BioSC.Syntax.ExpressionGrammar;
using static BioSC.Syntax.TokenParsers;

namespace BioSC.Syntax;

/// <summary>Sets, parameters, variables, constraints and objectives.</summary>
internal static class DeclarationGrammar
{
    /// <summary>A name, an alias that only documents it, and a domain.</summary>
    public static readonly Parser<(Token Name, BracesSyntax? Domain)> Heading =
        from name in Name.Required("a name")
        from alias in StringLiteral.OrNull()
        from domain in Braces.OrNull()
        select (name, domain);

    private static readonly Parser<AttributeSyntax> SetAttribute =
        Valued(AnyOf("dimen", "within", "in", ":=", "default"), SetOrValue);

    private static readonly Parser<AttributeSyntax> ParameterAttribute =
        Flag(AnyOf("integer", "binary", "logical", "symbolic"))
            .Or(Valued(AnyOf("in", "within"), SetOrValue))
            .Or(Valued(AnyOf("<", "<=", "=", ">=", ">", "<>", ":=", "default"), Value));

    private static readonly Parser<AttributeSyntax> VariableAttribute =
        Flag(AnyOf("integer", "binary", "logical")).Or(Valued(AnyOf("<=", "=", ">=", "<", ">"), Value));

    private static readonly Parser<DeclarationSyntax> Objective =
        from sense in AnyOf("minimize", "maximize")
        from heading in Heading
        from colon in Expect(":")
        from body in Value
        from end in Expect(";")
        select new ObjectiveSyntax(sense.Is("maximize"), heading.Name, heading.Domain, body);

    private static readonly Parser<Token> SubjectTo =
        Mark("s.t.").Or(AnyOf("subject", "subj").Then(_ => Mark("to")).When(input => input.Next.Token.Is("to")));

    private static readonly Parser<(Token, ExpressionSyntax)> Relation =
        from comma in Mark(",").OrNull()
        from relation in Committed(AnyOf("<=", ">=", "=", "<", ">", "<>"), comma, "'<=', '>=' or '='")
        from side in Value
        select (relation, side);

    private static readonly Parser<DeclarationSyntax> Constraint =
        from keyword in SubjectTo.OrNull()
        from heading in Heading
        from colon in Expect(":")
        from premise in Logical.Then(condition => Expect("==>").Return(condition)).When(HasImplication).OrNull()
        from first in Value
        from relations in Relation.AtLeastOnce().Required("'<=', '>=' or '='")
        from end in Expect(";")
        select new ConstraintSyntax(heading.Name, heading.Domain, premise, first, [.. relations]);

    public static readonly Parser<DeclarationSyntax> Declaration =
        Attributed("set", SetAttribute, "dimen, within, :=, default or ';'")
            .Or(Attributed("param", ParameterAttribute, "integer, binary, symbolic, a relation, in, :=, default or ';'"))
            .Or(Attributed("var", VariableAttribute, "integer, binary, >=, <=, = or ';'"))
            .Or(Objective)
            .Or(Constraint.When(input => DeclaredName(input) is not null || input.Token.Is("s.t.")));

    /// <summary>The name that the statement starting here declares, judged from its first tokens alone.</summary>
    public static Token? DeclaredName(TokenInput input)
    {
        var name = input.Token switch
        {
            { Kind: TokenKind.Name or TokenKind.Mark, Text: "set" or "param" or "var" or "minimize" or "maximize" or "s.t." } => input.Next.Token,
            { Kind: TokenKind.Name, Text: "subject" or "subj" } when input.Next.Token.Is("to") => input.Next.Next.Token,
            { Text: "check" or "display" or "printf" or "for" } => null,
            _ => (input.Next.Token.Kind == TokenKind.String ? input.Next.Next : input.Next).SkipBraces().Token.Is(":") ? input.Token : null,
        };
        return name?.Kind == TokenKind.Name ? name : null;
    }

    private static Parser<DeclarationSyntax> Attributed(string keyword, Parser<AttributeSyntax> attribute, string expected) =>
        from start in Mark(keyword)
        from heading in Heading
        from attributes in Mark(",").OrNull().Then(comma => Committed(attribute, comma, "an attribute")).Many()
        from end in Mark(";").Required(expected)
        select new AttributedSyntax(keyword, heading.Name, heading.Domain, [.. attributes]);

    // Commas are optional, but one promises that something follows.
    private static Parser<T> Committed<T>(Parser<T> parser, Token? comma, string expected) => comma is null ? parser : parser.Required(expected);

    private static Parser<AttributeSyntax> Flag(Parser<Token> keyword) => keyword.Select(token => new AttributeSyntax(token, null));

    private static Parser<AttributeSyntax> Valued(Parser<Token> keyword, Parser<ExpressionSyntax> value) =>
        from token in keyword
        from expression in value
        select new AttributeSyntax(token, expression);

    private static bool HasImplication(TokenInput input)
    {
        while (!input.AtEnd && !input.Token.Is(";") && !input.Token.Is("==>"))
        {
            input = input.Next;
        }

        return input.Token.Is("==>");
    }
}
