using System.Globalization;
using System.Runtime.CompilerServices;
using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Data;

internal enum DataToken
{
    Number,
    Word,
    Quoted,
    Comma,
    Colon,
    Assign,
    Semicolon,
    Star,
    OpenRound,
    CloseRound,
    OpenSquare,
    CloseSquare,
    Invalid,
    End,
}

/// <summary>Splits a MathProg data section into tokens, one at a time and without allocating.</summary>
internal sealed class DataScanner(SourceText source, int start)
{
    private const int ExactDigits = 15;
    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
    private static readonly bool[] AsciiWordCharacters =
        [.. Enumerable.Range(0, 128).Select(code => char.IsAsciiLetterOrDigit((char)code) || code is '_' or '+' or '-' or '.')];

    private readonly string _text = source.Content;
    private readonly SymbolCache _symbols = new(source.Content);
    private int _start;
    private int _end = start;

    public DataToken Token { get; private set; }

    public double Number { get; private set; }

    public SourceSpan Span => new(source, _start, _end - _start);

    /// <summary>Whether the token can be a member, an index or a value.</summary>
    public bool IsSymbol => Token <= DataToken.Quoted;

    /// <summary>The token's text without its quotes.</summary>
    public ReadOnlySpan<char> Text => Token != DataToken.Quoted ? _text.AsSpan(_start.._end) : Unquote();

    public Symbol Symbol => Token switch
    {
        DataToken.Number => Symbol.Of(Number),
        DataToken.Word => _symbols.At(_start, _end - _start),
        _ => Symbol.Of(Text),
    };

    /// <summary>glpsol takes a quoted word for the word itself, even where it is a keyword.</summary>
    public bool Is(string word) => Token is DataToken.Word or DataToken.Quoted && Text.SequenceEqual(word);

    public bool Accept(DataToken token)
    {
        var found = Token == token;
        if (found)
        {
            Next();
        }

        return found;
    }

    public bool Accept(string word) => Is(word) && Accept(Token);

    public void Expect(DataToken token, string expected)
    {
        if (!Accept(token))
        {
            throw Unexpected(expected);
        }
    }

    public void SkipRest() => _end = _text.Length;

    /// <summary>Reads the token after this one without moving on.</summary>
    public DataToken Peek()
    {
        var saved = (_start, _end, Token, Number);
        Next();
        var next = Token;
        (_start, _end, Token, Number) = saved;
        return next;
    }

    public DiagnosticException Unexpected(string expected) => Token switch
    {
        DataToken.End => new(Codes.DataSyntax, $"expected {expected}, but the file ends", source.Span(_text.AsSpan().TrimEnd().Length, 0)),
        DataToken.Invalid when _text[_start] is '"' or '\'' => new(Codes.DataSyntax, "this quote is not closed on its line", Span),
        DataToken.Invalid when Text is "/*" => new(Codes.DataSyntax, "this comment is never closed", Span),
        DataToken.Invalid when Text.Length > 1 => new(Codes.DataSyntax, $"the number {Text} is too large", Span),
        DataToken.Invalid => new(Codes.DataSyntax, $"data cannot hold {Describe(_text[_start])} outside quotes", Span,
            "put a member that holds anything but letters, digits and _ + - . in quotes; assign with ':='"),
        _ => new(Codes.DataSyntax, $"expected {expected}, not '{Text}'", Span),
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Next()
    {
        var text = _text;
        var position = _end;
        while (true)
        {
            while ((uint)position < (uint)text.Length && text[position] is ' ' or (>= '\t' and <= '\r'))
            {
                position++;
            }

            _start = position;
            if ((uint)position >= (uint)text.Length)
            {
                (Token, _end) = (DataToken.End, position);
                return;
            }

            if (IsWordCharacter(text[position]))
            {
                ScanWord(position);
                return;
            }

            var skipped = SkipFiller(position);
            if (skipped == position)
            {
                ScanMark(position);
                return;
            }

            position = skipped;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWordCharacter(char character) => character < 128
        ? AsciiWordCharacters[character]
        : char.IsLetterOrDigit(character) || char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static string Describe(char character) => character is > ' ' and < '\x7f' ? $"'{character}'" : $"the character U+{(int)character:X4}";

    private int SkipFiller(int position)
    {
        var rest = _text.AsSpan(position);
        return rest switch
        {
            ['#', ..] => rest.IndexOfAny('\r', '\n') is >= 0 and var length ? position + length : _text.Length,
            ['/', '*', ..] => rest[2..].IndexOf("*/") is >= 0 and var length ? position + length + 4 : position,

            // A byte-order mark turns up in the middle of files that were joined.
            _ => char.IsWhiteSpace(rest[0]) || rest[0] == '\uFEFF' ? position + 1 : position,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScanWord(int start)
    {
        var text = _text;
        var position = text[start] == '-' ? start + 1 : start;
        var (digits, point, mantissa) = (0, -1, 0L);
        for (; (uint)position < (uint)text.Length; position++)
        {
            var digit = (uint)(text[position] - '0');
            if (digit <= 9)
            {
                mantissa = (mantissa * 10) + digit;
                digits++;
            }
            else if (text[position] == '.' && point < 0)
            {
                point = digits;
            }
            else
            {
                break;
            }
        }

        var end = position;
        while ((uint)end < (uint)text.Length && IsWordCharacter(text[end]))
        {
            end++;
        }

        _end = end;
        if (end == position && digits is > 0 and <= ExactDigits)
        {
            // Both operands are exact, so their quotient is the correctly rounded number.
            var magnitude = point < 0 ? mantissa : mantissa / PowersOfTen[digits - point];
            (Token, Number) = (DataToken.Number, text[start] == '-' ? -magnitude : magnitude);
        }
        else
        {
            Token = digits == 0 && text[start] != '+' ? DataToken.Word : ClassifyLongNumber(text.AsSpan(start..end));
        }
    }

    private DataToken ClassifyLongNumber(ReadOnlySpan<char> word)
    {
        if (Numbers.TryParse(word, out var number))
        {
            Number = number;
            return DataToken.Number;
        }

        return double.IsInfinity(number) ? DataToken.Invalid : DataToken.Word;
    }

    private void ScanMark(int position)
    {
        var rest = _text.AsSpan(position);
        (Token, var length) = rest switch
        {
            [',', ..] => (DataToken.Comma, 1),
            [':', '=', ..] => (DataToken.Assign, 2),
            [':', ..] => (DataToken.Colon, 1),
            [';', ..] => (DataToken.Semicolon, 1),
            ['*', ..] => (DataToken.Star, 1),
            ['(', ..] => (DataToken.OpenRound, 1),
            [')', ..] => (DataToken.CloseRound, 1),
            ['[', ..] => (DataToken.OpenSquare, 1),
            [']', ..] => (DataToken.CloseSquare, 1),
            ['"' or '\'', ..] when QuotedLength(rest) is > 0 and var quoted => (DataToken.Quoted, quoted),
            ['/', '*', ..] => (DataToken.Invalid, 2),
            _ => (DataToken.Invalid, 1),
        };
        _end = position + length;
    }

    private static int QuotedLength(ReadOnlySpan<char> text)
    {
        for (var position = 1; position < text.Length && text[position] is not ('\r' or '\n'); position++)
        {
            if (text[position] == text[0] && (++position == text.Length || text[position] != text[0]))
            {
                return position;
            }
        }

        return 0;
    }

    private ReadOnlySpan<char> Unquote()
    {
        var quote = _text[_start];
        var inner = _text.AsSpan((_start + 1)..(_end - 1));
        return inner.Contains(quote) ? inner.ToString().Replace($"{quote}{quote}", $"{quote}", StringComparison.Ordinal) : inner;
    }
}
