using BioSC.Diagnostics;
using Sprache;
using static BioSC.Syntax.ExpressionGrammar;
using static BioSC.Syntax.TokenParsers;

namespace BioSC.Syntax;

internal static class StatementGrammar
{
    public static readonly string[] Keywords =
    [
        "set", "param", "var", "s.t.", "subject", "minimize", "maximize", "solve", "check", "display", "printf", "for", "table",
        "include", "drop", "fix", "redeclare", "data", "end",
    ];

    private static readonly Parser<Token> End = Expect(";");

    private static readonly Parser<BracesSyntax?> DomainAndColon =
        from domain in Braces.OrNull()
        from colon in Mark(":").OrNull()
        select domain;

    private static readonly Parser<StatementSyntax> Check =
        from domain in DomainAndColon
        from condition in Logical
        from end in End
        select new CheckSyntax(domain, condition);

    private static readonly Parser<StatementSyntax> Display =
        from domain in DomainAndColon
        from items in Logical.List()
        from end in End
        select new DisplaySyntax(domain, items);

    private static readonly Parser<StatementSyntax> Printf =
        from domain in DomainAndColon
        from items in SetOrValue.List()
        from redirection in AnyOf(">", ">>").OrNull()
        from file in Value.When(_ => redirection is not null).OrNull()
        from end in End
        select new PrintfSyntax(domain, items, file, redirection?.Text == ">>");

    private static readonly Parser<StatementSyntax> Looped = input => Keyed((TokenInput)input, isInLoop: true);

    private static readonly Parser<StatementSyntax> For =
        from domain in Braces.Required("'{'")
        from colon in Mark(":").OrNull()
        from body in Looped.When(input => !input.Token.Is("}")).Many().Contained(Mark("{"), Expect("}")).Or(Looped.Once())
        select new ForSyntax(domain, [.. body]);

    private static readonly Parser<IReadOnlyList<ExpressionSyntax>> DriverArguments =
        from first in Value
        from others in Mark(",").OrNull().Then(_ => Value).When(input => !input.Token.Is(":") && !input.Token.Is(";")).Many()
        from colon in Expect(":")
        select (IReadOnlyList<ExpressionSyntax>)[first, .. others];

    private static readonly Parser<Token> FieldName = Name.Required("the name of a field");

    private static readonly Parser<StatementSyntax> TableInput =
        from direction in Mark("IN").Required("IN, or a domain and OUT")
        from arguments in DriverArguments
        from set in Name.Then(name => Expect("<").Then(_ => Expect("-")).Return(name)).OrNull()
        from keys in FieldName.List().Contained(Expect("["), Expect("]"))
        from parameters in (
            from comma in Mark(",")
            from parameter in Name.Required("the name of a parameter")
            from column in FieldName.After("~")
            select (parameter, column ?? parameter)).Many()
        from end in End
        select new TableInputSyntax(arguments, set, keys, [.. parameters]);

    private static readonly Parser<StatementSyntax> Table =
        DeclarationGrammar.Heading.Then(heading => heading.Domain is null ? TableInput : TableOutput(heading.Domain));

    private static readonly Parser<StatementSyntax> Drop =
        from domain in Braces.OrNull()
        from target in Reference.Required("the name of a constraint")
        from end in End
        select new DropSyntax(domain, target);

    private static readonly Parser<StatementSyntax> Fix =
        from domain in Braces.OrNull()
        from target in Reference.Required("the name of a variable")
        from assign in Expect(":=")
        from value in Value
        from end in End
        select new FixSyntax(domain, target, value);

    private static readonly Parser<StatementSyntax> Include =
        from path in StringLiteral.Required("a file name in quotes")
        from end in End
        select new IncludeSyntax(path);

    private static readonly Parser<StatementSyntax> Redeclare =
        DeclarationGrammar.Declaration.Required("a declaration").Spanned((span, declaration) => new RedeclareSyntax(declaration with { Span = span }));

    public static IResult<StatementSyntax> Statement(TokenInput input) => Keyed(input, isInLoop: false);

    private static Parser<StatementSyntax> TableOutput(BracesSyntax domain) =>
        from direction in Expect("OUT")
        from arguments in DriverArguments
        from fields in Value.Then(value => FieldName.After("~").Select(field => new TableFieldSyntax(value, field))).List()
        from end in End
        select new TableOutputSyntax(domain, arguments, fields);

    private static IResult<StatementSyntax> Keyed(TokenInput input, bool isInLoop)
    {
        input.Budget.Enter(input.Token);
        var afterKeyword = input.Token.Kind != TokenKind.Name ? null : input.Token.Text switch
        {
            "check" => Check,
            "display" => Display,
            "printf" => Printf,
            "for" => For,
            _ when isInLoop => null,
            "table" => Table,
            "solve" => End.Select(_ => new SolveSyntax()),

            // MathProg lets a constraint have any of our own words as its name.
            _ when DeclarationGrammar.DeclaredName(input) is not null => null,
            "include" => Include,
            "drop" => Drop,
            "fix" => Fix,
            "redeclare" => Redeclare,
            _ => null,
        };
        var result = afterKeyword?.Invoke(input.Next) ?? (isInLoop
            ? throw Unexpected(input, "check, display, printf or for", "a loop can hold only these statements")
            : DeclarationGrammar.Declaration(input));
        if (!result.WasSuccessful)
        {
            throw Unexpected(input, "a statement", input.Token.Text switch
            {
                "let" => "there is no assignment; give the value in a scenario or with --set, or use 'redeclare'",
                "option" => "solver options go under 'solver' in a scenario, or on the command line",
                var word => Suggestions.DidYouMean(word, Keywords),
            });
        }

        input.Budget.Leave();
        return Result.Success(result.Value with { Span = input.SpanTo(result.Remainder) }, result.Remainder);
    }
}
