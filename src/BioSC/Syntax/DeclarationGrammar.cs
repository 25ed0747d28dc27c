using Sprache;
using static BioSC.Syntax.ExpressionGrammar;
using static BioSC.Syntax.TokenParsers;

namespace BioSC.Syntax;

/// <summary>Sets, parameters, variables, constraints and objectives.</summary>
internal static class DeclarationGrammar
{
    private static readonly Parser<BracesSyntax?> Domain = Braces.When(input => input.Token.Is("{")).OrNull();

    /// <summary>A name, an alias that only documents it, and a domain.</summary>
    public static readonly Parser<(Token Name, BracesSyntax? Domain)> Heading =
        Name.Required("a name").Before(StringLiteral.OrNull()).Then(name => Domain.Select(domain => (name, domain)));

    private static readonly Parser<AttributeSyntax> SetAttribute =
        Valued(AnyOf("dimen", "within", "in", ":=", "default"), SetOrValue);

    private static readonly Parser<AttributeSyntax> ParameterAttribute =
        Valued(AnyOf("<", "<=", "=", ">=", ">", "<>", ":=", "default"), Value)
            .Or(Flag(AnyOf("integer", "binary", "logical", "symbolic")))
            .Or(Valued(AnyOf("in", "within"), SetOrValue));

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

    private static readonly Parser<Token?> Keyword = SubjectTo.OrNull();

    private static readonly Parser<ExpressionSyntax?> Premise = Logical.Before(Expect("==>")).When(HasImplication).OrNull();

    private static readonly Parser<IEnumerable<(Token, ExpressionSyntax)>> Relations =
        AfterOptionalComma(AnyOf("<=", ">=", "=", "<", ">", "<>"), "'<=', '>=' or '='").Then(relation => Value.Select(side => (relation, side)))
            .AtLeastOnce().Required("'<=', '>=' or '='").Before(Expect(";"));

    private static readonly Parser<DeclarationSyntax> Constraint =
        from heading in Keyword.Then(_ => Heading).Before(Expect(":"))
        from premise in Premise
        from first in Value
        from relations in Relations
        select new ConstraintSyntax(heading.Name, heading.Domain, premise, first, relations.ToArray());

    private static readonly Parser<DeclarationSyntax> Set = Attributed("set", SetAttribute, "dimen, within, :=, default or ';'");

    private static readonly Parser<DeclarationSyntax> Parameter =
        Attributed("param", ParameterAttribute, "integer, binary, symbolic, a relation, in, :=, default or ';'");

    private static readonly Parser<DeclarationSyntax> Variable = Attributed("var", VariableAttribute, "integer, binary, >=, <=, = or ';'");

    public static readonly Parser<DeclarationSyntax> Declaration = input => (TokenInput)input switch
    {
        { Token: { Kind: TokenKind.Name, Text: "set" } } => Set(input),
        { Token: { Kind: TokenKind.Name, Text: "param" } } => Parameter(input),
        { Token: { Kind: TokenKind.Name, Text: "var" } } => Variable(input),
        { Token: { Kind: TokenKind.Name, Text: "minimize" or "maximize" } } => Objective(input),
        var tokens => tokens.Token.Is("s.t.") || DeclaredName(tokens) is not null ? Constraint(input) : Decline<DeclarationSyntax>(input),
    };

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

    private static Parser<DeclarationSyntax> Attributed(string keyword, Parser<AttributeSyntax> attribute, string expected)
    {
        var rest = AfterOptionalComma(attribute, "an attribute").Many().Before(Mark(";").Required(expected));
        return from heading in Mark(keyword).Then(_ => Heading)
               from attributes in rest
               select new AttributedSyntax(keyword, heading.Name, heading.Domain, attributes.ToArray());
    }

    // Commas are optional, but one promises that something follows.
    private static Parser<T> AfterOptionalComma<T>(Parser<T> parser, string expected)
    {
        var required = parser.Required(expected);
        return input => input is TokenInput tokens && tokens.Token.Is(",") ? required(tokens.Next) : parser(input);
    }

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
