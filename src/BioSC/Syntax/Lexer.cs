using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Syntax;

/// <summary>Splits model text into tokens, one at a time, because a data section follows other rules.</summary>
internal static class Lexer
{
    // Longest first.
    private static readonly (string Spelling, string Meaning)[] Marks =
    [
        ("==>", "==>"), ("**", "^"), ("&&", "and"), ("||", "or"), ("!=", "<>"), ("<>", "<>"), ("<=", "<="), (">=", ">="),
        ("==", "="), (">>", ">>"), (":=", ":="), ("..", ".."), ("!", "not"),
        .. ",[](){};:+-*/^&<>=.~".Select(mark => (mark.ToString(), mark.ToString())),
    ];

    public static bool IsReserved(string word) => word is "and" or "by" or "cross" or "diff" or "div" or "else" or "if" or "in"
        or "inter" or "less" or "mod" or "not" or "or" or "symdiff" or "then" or "union" or "within" or "Infinity";

    /// <summary>The first token at or after a position.</summary>
    public static Token Read(SourceText source, int position)
    {
        var text = source.Content;
        position = SkipBlanks(text, position);
        var rest = text.AsSpan(position);
        return rest switch
        {
            [] => new Token(TokenKind.EndOfFile, "", source.Span(position, 0)),
            ['/', '*', ..] => Invalid(Codes.Unterminated, "this comment never ends", source.Span(position, rest.Length), "close it with */"),
            ['s', '.', 't', '.', ..] => new Token(TokenKind.Mark, "s.t.", source.Span(position, 4)),
            [var first, ..] when char.IsAsciiLetter(first) || first == '_' => ReadWord(source, position),
            [>= '0' and <= '9', ..] or ['.', >= '0' and <= '9', ..] => ReadNumber(source, position),
            ['\'' or '"', ..] => ReadString(source, position),
            _ => ReadMark(source, position),
        };
    }

    private static int SkipBlanks(string text, int position)
    {
        while (position < text.Length)
        {
            var rest = text.AsSpan(position);
            if (char.IsWhiteSpace(rest[0]) || rest[0] == '\uFEFF')
            {
                position++;
            }
            else if (rest[0] == '#')
            {
                position += rest.IndexOfAny('\r', '\n') is >= 0 and var end ? end : rest.Length;
            }
            else if (rest is ['/', '*', ..] && rest[2..].IndexOf("*/") is >= 0 and var close)
            {
                position += close + 4;
            }
            else
            {
                break;
            }
        }

        return position;
    }

    private static int EndOfWord(string text, int position)
    {
        while (position < text.Length && (char.IsAsciiLetterOrDigit(text[position]) || text[position] == '_'))
        {
            position++;
        }

        return position;
    }

    private static Token ReadWord(SourceText source, int start)
    {
        var word = source.Content[start..EndOfWord(source.Content, start)];
        return new Token(IsReserved(word) ? TokenKind.Mark : TokenKind.Name, word, source.Span(start, word.Length));
    }

    private static Token ReadNumber(SourceText source, int start)
    {
        var text = source.Content;
        var end = EndOfWord(text, start);
        if (text.AsSpan(end) is ['.'] or ['.', not '.', ..])
        {
            end = EndOfWord(text, end + 1);
        }

        if (text[end - 1] is 'e' or 'E' && text.AsSpan(end) is ['+' or '-', >= '0' and <= '9', ..])
        {
            end = EndOfWord(text, end + 1);
        }

        var span = source.Span(start, end - start);
        var literal = span.Text;
        return Numbers.TryParse(literal, out var number)
            ? new Token(TokenKind.Number, literal, span) { Number = number }
            : Invalid(Codes.BadNumber, $"'{literal}' is not a number that can be represented", span,
                "write numbers as 12, 0.5 or 1e-3, and a product as 2 * x");
    }

    private static Token ReadString(SourceText source, int start)
    {
        var text = source.Content;
        var quote = text[start];
        var end = start + 1;
        for (; end < text.Length && text[end] is not ('\r' or '\n'); end++)
        {
            if (text[end] == quote && (++end == text.Length || text[end] != quote))
            {
                var value = text[(start + 1)..(end - 1)].Replace($"{quote}{quote}", $"{quote}", StringComparison.Ordinal);
                return new Token(TokenKind.String, value, source.Span(start, end - start));
            }
        }

        return Invalid(Codes.Unterminated, "this string never ends", source.Span(start, end - start), $"close it with {quote} on the same line");
    }

    private static Token ReadMark(SourceText source, int start)
    {
        var rest = source.Content.AsSpan(start);
        foreach (var (spelling, meaning) in Marks)
        {
            if (rest[0] == spelling[0] && rest.StartsWith(spelling))
            {
                return new Token(TokenKind.Mark, meaning, source.Span(start, spelling.Length));
            }
        }

        return Invalid(Codes.BadCharacter, $"the character U+{(int)rest[0]:X4} has no meaning here", source.Span(start, 1),
            char.IsLetter(rest[0]) ? "names use only A to Z, a to z, digits and _; other text goes in quotes" : null);
    }

    private static Token Invalid(string code, string message, SourceSpan span, string? hint) =>
        new(TokenKind.Invalid, "", span) { Problem = Diagnostic.Error(code, message, span, hint) };
}
