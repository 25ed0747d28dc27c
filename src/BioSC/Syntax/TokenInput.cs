using BioSC.Text;
using Sprache;

namespace BioSC.Syntax;

/// <summary>Lets Sprache's combinators run over tokens instead of characters, so that no text is scanned twice.</summary>
internal sealed class TokenInput : IInput
{
    private readonly SourceText _source;
    private Token? _token;
    private TokenInput? _next;

    public TokenInput(SourceText source)
        : this(source, 0, new ParseBudget())
    {
    }

    private TokenInput(SourceText source, int position, ParseBudget budget) => (_source, Position, Budget) = (source, position, budget);

    public ParseBudget Budget { get; }

    public Token Token => _token ??= Lexer.Read(_source, Position);

    public TokenInput Next => _next ??= new TokenInput(_source, Token.Span.End, Budget);

    /// <summary>Where the previous token ended.</summary>
    public int Position { get; }

    public bool AtEnd => Token.Kind == TokenKind.EndOfFile;

    public string Source => _source.Content;

    public char Current => Source[Token.Span.Start];

    public int Line => Token.Span.Line;

    public int Column => Token.Span.Column;

    public IDictionary<object, object> Memos => field ??= new Dictionary<object, object>();

    public IInput Advance() => Next;

    /// <summary>The same place, off the chain of earlier inputs: any one of those that aged in the heap would keep all later ones alive.</summary>
    public TokenInput Detached() => new(_source, Position, Budget) { _token = _token };

    /// <summary>The text from this token up to a later input.</summary>
    public SourceSpan SpanTo(IInput later) => Token.Span with { Length = Math.Max(0, later.Position - Token.Span.Start) };

    /// <summary>The input after the braces that open here, or this one if none do.</summary>
    public TokenInput SkipBraces()
    {
        var (input, depth) = (this, 0);
        while (!input.AtEnd && !input.Token.Is(";") && (depth > 0 || (input == this && Token.Is("{"))))
        {
            depth += input.Token.Is("{") ? 1 : input.Token.Is("}") ? -1 : 0;
            input = input.Next;
        }

        return input;
    }

    public bool Equals(IInput? other) => ReferenceEquals(this, other);

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override int GetHashCode() => Position;
}
