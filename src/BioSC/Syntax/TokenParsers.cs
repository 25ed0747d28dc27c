using BioSC.Diagnostics;
using BioSC.Text;
using Sprache;

namespace BioSC.Syntax;

/// <summary>
/// The grammar's building blocks. It decides by looking ahead and never backtracks: a parser either declines without
/// taking a token, or is committed, and then a mismatch is an error at exactly that token.
/// </summary>
internal static class TokenParsers
{
    public static readonly Parser<Token> Name = Take(token => token.Kind == TokenKind.Name);

    public static readonly Parser<Token> StringLiteral = Take(token => token.Kind == TokenKind.String);

    public static Parser<Token> Take(Func<Token, bool> matches) => input =>
        input is TokenInput tokens && matches(tokens.Token) ? Result.Success(tokens.Token, tokens.Next) : Decline<Token>(input);

    public static Parser<Token> Mark(string text) => input =>
        input is TokenInput tokens && tokens.Token.Is(text) ? Result.Success(tokens.Token, tokens.Next) : Decline<Token>(input);

    public static Parser<Token> AnyOf(params string[] texts) => Take(token => token.Kind is TokenKind.Mark or TokenKind.Name && texts.Contains(token.Text));

    public static Parser<Token> Expect(string text) => Mark(text).Required($"'{text}'");

    public static Parser<T> Required<T>(this Parser<T> parser, string expected) => input =>
        parser(input) is { WasSuccessful: true } result ? result : throw Unexpected((TokenInput)input, expected);

    public static Parser<T?> OrNull<T>(this Parser<T> parser)
        where T : class => input => parser(input) is { WasSuccessful: true } result ? result : Result.Success<T?>(null, input);

    /// <summary>A parser that is tried only when the coming tokens look right.</summary>
    public static Parser<T> When<T>(this Parser<T> parser, Func<TokenInput, bool> looksRight) => input =>
        looksRight((TokenInput)input) ? parser(input) : Decline<T>(input);

    /// <summary>A committed parser after a mark, or null when the mark is absent.</summary>
    public static Parser<T?> After<T>(this Parser<T> parser, string mark)
        where T : class => input => input is TokenInput tokens && tokens.Token.Is(mark) ? parser(tokens.Next) : Result.Success<T?>(null, input);

    /// <summary>A committed parser, and then the one that closes it.</summary>
    public static Parser<T> Before<T>(this Parser<T> parser, Parser<Token?> close) => input =>
    {
        var result = parser(input);
        return Result.Success(result.Value, close(result.Remainder).Remainder);
    };

    public static Parser<IReadOnlyList<T>> List<T>(this Parser<T> item) => input =>
    {
        List<T> items = [];
        while (true)
        {
            var result = item(input);
            items.Add(result.Value);
            var rest = (TokenInput)result.Remainder;
            if (!rest.Token.Is(","))
            {
                return Result.Success(items, rest);
            }

            input = rest.Next;
        }
    };

    /// <summary>Builds a node from a parsed value and all the text it covered.</summary>
    public static Parser<TNode> Spanned<T, TNode>(this Parser<T> parser, Func<SourceSpan, T, TNode> build) => input =>
        parser(input) is { WasSuccessful: true } result
            ? Result.Success(build(((TokenInput)input).SpanTo(result.Remainder), result.Value), result.Remainder)
            : Decline<TNode>(input);

    public static IResult<T> Decline<T>(IInput input) => Result.Failure<T>(input, "", []);

    public static DiagnosticException Unexpected(TokenInput input, string expected, string? hint = null)
    {
        var token = input.Token;
        if (token.Problem is not null)
        {
            return new DiagnosticException(token.Problem);
        }

        var found = input.AtEnd ? "the end of the file" : $"'{token.Span.Text}'";
        if (token.Kind == TokenKind.Mark && Lexer.IsReserved(token.Span.Text) && expected.Contains("name", StringComparison.Ordinal))
        {
            hint = $"{found} is a reserved word";
        }

        // A missing semicolon belongs at the end of its own line, not at the start of the next statement.
        var previous = token.Span with { Start = input.Position, Length = 0 };
        var isMissingAtLineEnd = input.AtEnd || (expected.EndsWith("';'", StringComparison.Ordinal) && previous.Line < token.Span.Line);
        return new DiagnosticException(Codes.UnexpectedToken, $"expected {expected} but found {found}", isMissingAtLineEnd ? previous : token.Span, hint);
    }
}
