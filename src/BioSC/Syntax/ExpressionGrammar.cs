using Sprache;
using static BioSC.Syntax.TokenParsers;

namespace BioSC.Syntax;

/// <summary>How tightly operators bind, loosest first.</summary>
internal enum Precedence
{
    None,
    Or,
    And,
    Not,
    Relation,
    Union,
    Intersection,
    Cross,
    Range,
    Concatenation,
    Addition,
    Multiplication,
    Sign,
    Power,
}

internal static class ExpressionGrammar
{
    /// <summary>Any expression.</summary>
    public static readonly Parser<ExpressionSyntax> Logical = Operators(Precedence.Or);

    /// <summary>Stops at a relation or a logical operator.</summary>
    public static readonly Parser<ExpressionSyntax> SetOrValue = Operators(Precedence.Union);

    /// <summary>A number, a string or a linear form.</summary>
    public static readonly Parser<ExpressionSyntax> Value = Operators(Precedence.Concatenation);

    public static readonly Parser<BracesSyntax> Braces =
        (from open in Mark("{")
         from entries in ListUntil("}")
         from condition in Logical.After(":")
         from close in Mark("}").Required("',' or '}'")
         select (entries, condition)).Spanned((span, parts) => new BracesSyntax(span, parts.entries, parts.condition));

    private static readonly Parser<IReadOnlyList<ExpressionSyntax>?> Subscripts = Logical.List().Before(Mark("]").Required("',' or ']'")).After("[");

    private static readonly Parser<Token?> Suffix = Name.Required("the name of a suffix").After(".");

    // Most of a model is references, so this one spares the closures that a query makes at each use.
    public static readonly Parser<NameSyntax> Reference = input =>
    {
        var start = (TokenInput)input;
        if (start.Token.Kind != TokenKind.Name)
        {
            return Decline<NameSyntax>(input);
        }

        var subscripts = Subscripts(start.Next);
        var suffix = Suffix(subscripts.Remainder);
        return Result.Success(new NameSyntax(start.SpanTo(suffix.Remainder), start.Token, subscripts.Value ?? [], suffix.Value), suffix.Remainder);
    };

    private static readonly Parser<IReadOnlyList<ExpressionSyntax>> Arguments =
        ListUntil(")").Contained(Mark("("), Mark(")").Required("',' or ')'"));

    private static readonly Parser<ExpressionSyntax> Call =
        (from name in Name
         from arguments in Arguments
         select (name, arguments)).Spanned((span, parts) => new CallSyntax(span, parts.name, parts.arguments));

    private static readonly Parser<ExpressionSyntax> Parentheses =
        Logical.List().Contained(Mark("("), Expect(")")).Spanned((span, items) => new ParenthesesSyntax(span, items));

    private static readonly Parser<ExpressionSyntax> Conditional =
        (from keyword in Mark("if")
         from condition in Logical
         from then in Expect("then").Then(_ => SetOrValue)
         from otherwise in SetOrValue.After("else")
         select (condition, then, otherwise)).Spanned((span, parts) => new ConditionalSyntax(span, parts.condition, parts.then, parts.otherwise));

    private static readonly Parser<ExpressionSyntax> Iterated =
        (from name in Name
         from domain in Braces
         from body in Operators(BodyPrecedence(name.Text))
         select (name, domain, body)).Spanned((span, parts) => new IteratedSyntax(span, parts.name.Text, parts.domain, parts.body));

    private static readonly Parser<ExpressionSyntax> Negation = Prefixed(Precedence.Not);

    private static readonly Parser<ExpressionSyntax> Signed = Prefixed(Precedence.Sign);

    private static Parser<IReadOnlyList<ExpressionSyntax>> ListUntil(string close)
    {
        var list = Logical.List();
        return input => ((TokenInput)input).Token.Is(close) ? Result.Success<IReadOnlyList<ExpressionSyntax>>([], input) : list(input);
    }

    private static Parser<ExpressionSyntax> Prefixed(Precedence precedence) =>
        (from mark in Take(_ => true)
         from operand in Operators(precedence)
         select (mark, operand)).Spanned((span, parts) => new UnarySyntax(span, parts.mark.Text, parts.operand));

    private static Precedence BodyPrecedence(string name) => name switch
    {
        "sum" or "prod" or "min" or "max" => Precedence.Multiplication,
        "setof" => Precedence.Concatenation,
        "forall" or "exists" => Precedence.And,
        _ => Precedence.None,
    };

    private static Precedence PrecedenceAt(TokenInput input) => input.Token.Kind != TokenKind.Mark ? Precedence.None : input.Token.Text switch
    {
        "or" => Precedence.Or,
        "and" => Precedence.And,
        "<" or "<=" or "=" or ">=" or ">" or "<>" or "in" or "within" => Precedence.Relation,
        "not" when input.Next.Token.Is("in") || input.Next.Token.Is("within") => Precedence.Relation,
        "union" or "diff" or "symdiff" => Precedence.Union,
        "inter" => Precedence.Intersection,
        "cross" => Precedence.Cross,
        ".." => Precedence.Range,
        "&" => Precedence.Concatenation,
        "+" or "-" or "less" => Precedence.Addition,
        "*" or "/" or "div" or "mod" => Precedence.Multiplication,
        "^" => Precedence.Power,
        _ => Precedence.None,
    };

    private static ExpressionSyntax Operand(ref TokenInput input)
    {
        var (token, compound) = (input.Token, Compound(input));
        input = compound is null ? input.Next : (TokenInput)compound.Remainder;
        return compound?.Value ?? (token.Kind == TokenKind.Name ? new NameSyntax(token.Span, token, [], null) : new LiteralSyntax(token));
    }

    // Null for an operand that is one token.
    private static IResult<ExpressionSyntax>? Compound(TokenInput input) => input.Token switch
    {
        { Kind: TokenKind.Number or TokenKind.String } or { Kind: TokenKind.Mark, Text: "Infinity" } => null,
        { Kind: TokenKind.Name } when input.Next.Token.Is("(") => Call(input),
        { Kind: TokenKind.Name } when input.Next.Token.Is("{") && BodyPrecedence(input.Token.Text) != Precedence.None => Iterated(input),
        { Kind: TokenKind.Name } when input.Next.Token.Is("[") || input.Next.Token.Is(".") => Reference(input),
        { Kind: TokenKind.Name } => null,
        { Kind: TokenKind.Mark, Text: "(" } => Parentheses(input),
        { Kind: TokenKind.Mark, Text: "{" } => Braces(input),
        { Kind: TokenKind.Mark, Text: "if" } => Conditional(input),
        { Kind: TokenKind.Mark, Text: "not" } => Negation(input),
        { Kind: TokenKind.Mark, Text: "+" or "-" } => Signed(input),
        _ => throw Unexpected(input, "an expression"),
    };

    // One loop for all thirteen levels: a combinator for each would cost thirteen calls for every name.
    private static Parser<ExpressionSyntax> Operators(Precedence loosest) => input =>
    {
        var rest = (TokenInput)input;
        return Result.Success(Climb(ref rest, loosest), rest);
    };

    private static ExpressionSyntax Climb(ref TokenInput input, Precedence loosest)
    {
        var start = input;
        start.Budget.Enter(start.Token);
        var left = Operand(ref input);
        for (var length = 1; PrecedenceAt(input) is var precedence && precedence >= loosest; length++)
        {
            start.Budget.Chain(input.Token, length);
            left = input.Token.Text switch
            {
                "+" or "-" => Terms(start, left, ref input),
                ".." => Range(start, left, ref input),
                _ => Binary(start, left, precedence, ref input),
            };
        }

        start.Budget.Leave();
        return left;
    }

    private static TermsSyntax Terms(TokenInput start, ExpressionSyntax first, ref TokenInput input)
    {
        List<ExpressionSyntax> terms = [first];
        while (input.Token.Is("+") || input.Token.Is("-"))
        {
            var sign = input;
            input = input.Next;
            var term = Climb(ref input, Precedence.Multiplication);
            terms.Add(sign.Token.Is("-") ? new UnarySyntax(sign.SpanTo(input), "-", term) : term);
        }

        return new TermsSyntax(start.SpanTo(input), terms);
    }

    private static RangeSyntax Range(TokenInput start, ExpressionSyntax from, ref TokenInput input)
    {
        input = input.Next;
        var to = Climb(ref input, Precedence.Concatenation);
        var step = Value.After("by")(input);
        input = (TokenInput)step.Remainder;
        return new RangeSyntax(start.SpanTo(input), from, to, step.Value);
    }

    private static ExpressionSyntax Binary(TokenInput start, ExpressionSyntax left, Precedence precedence, ref TokenInput input)
    {
        var isNegated = input.Token.Is("not");
        input = isNegated ? input.Next : input;
        var mark = input.Token.Text;
        input = input.Next;

        // Powers group from the right.
        var right = Climb(ref input, precedence == Precedence.Power ? precedence : precedence + 1);
        var binary = new BinarySyntax(start.SpanTo(input), left, mark, right);
        return isNegated ? new UnarySyntax(binary.Span, "not", binary) : binary;
    }
}
