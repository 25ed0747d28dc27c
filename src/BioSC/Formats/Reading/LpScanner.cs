using System.Buffers;

namespace BioSC.Formats.Reading;

internal enum LpKind
{
    End,
    Name,

    /// <summary>A name with the colon after it.</summary>
    Label,
    Number,
    Plus,
    Minus,
    AtMost,
    AtLeast,
    Equal,
    Other,
}

/// <param name="Indent">How many bytes of white space stand before the first token of a line; -1 for any other token.</param>
internal readonly record struct LpToken(LpKind Kind, Token Text, int Indent)
{
    public bool StartsLine => Indent >= 0;

    public bool IsRelation => Kind is LpKind.AtMost or LpKind.AtLeast or LpKind.Equal;

    public bool IsSign => Kind is LpKind.Plus or LpKind.Minus;
}

/// <summary>Cuts an LP file into tokens, looking one ahead.</summary>
internal sealed class LpScanner
{
    private const int LongestIndex = 1000;

    private static readonly SearchValues<byte> NameEnds = SearchValues.Create([.. Enumerable.Range(0, 33).Select(code => (byte)code), .. "+-<>=:\\*^"u8]);

    private readonly MatrixDraft _draft;
    private readonly byte[] _bytes;
    private int _position;

    public LpScanner(MatrixDraft draft)
    {
        (_draft, _bytes) = (draft, draft.Text.Bytes);
        Current = Scan();
        Next = Scan();
    }

    public LpToken Current { get; private set; }

    public LpToken Next { get; private set; }

    /// <summary>Moves on, and returns the token that was current.</summary>
    public LpToken Take()
    {
        var taken = Current;
        (Current, Next) = (Next, Scan());
        return taken;
    }

    private byte At(int position) => position < _bytes.Length ? _bytes[position] : (byte)0;

    private LpToken Scan()
    {
        var lineStart = _position == 0 ? 0 : -1;
        while (_position < _bytes.Length && _bytes[_position] is <= (byte)' ' or (byte)'\\')
        {
            var character = _bytes[_position++];
            if (character == '\\')
            {
                _draft.Comment(_draft.Text.NextLine(ref _position));
            }

            lineStart = character is (byte)'\\' or (byte)'\n' or (byte)'\r' ? _position : lineStart;
        }

        var start = _position;
        var (kind, length) = start == _bytes.Length ? (LpKind.End, 0) : ((char)At(start), (char)At(start + 1)) switch
        {
            ('-', '>') => (LpKind.Other, 2),
            ('+', _) => (LpKind.Plus, 1),
            ('-', _) => (LpKind.Minus, 1),
            ('<', '=') or ('=', '<') => (LpKind.AtMost, 2),
            ('>', '=') or ('=', '>') => (LpKind.AtLeast, 2),
            ('=', '=') => (LpKind.Equal, 2),
            ('<', _) => (LpKind.AtMost, 1),
            ('>', _) => (LpKind.AtLeast, 1),
            ('=', _) => (LpKind.Equal, 1),
            (':' or '*' or '^' or '[' or ']' or ';', _) => (LpKind.Other, 1),
            ( >= '0' and <= '9', _) or ('.', >= '0' and <= '9') => (LpKind.Number, NumberEnd(start) - start),
            _ => (LpKind.Name, NameEnd(start) - start),
        };
        _position += length;
        if (kind is LpKind.Name or LpKind.Number)
        {
            var colon = _position;
            while (At(colon) is (byte)' ' or (byte)'\t')
            {
                colon++;
            }

            (kind, _position) = At(colon) == ':' ? (LpKind.Label, colon + 1) : (kind, _position);
        }

        return new LpToken(kind, new Token(start, length), kind == LpKind.End ? 0 : lineStart < 0 ? -1 : start - lineStart);
    }

    private int NumberEnd(int position)
    {
        while (At(position) is (>= (byte)'0' and <= (byte)'9') or (byte)'.')
        {
            position++;
        }

        var digits = At(position + 1) is (byte)'+' or (byte)'-' ? position + 2 : position + 1;
        if (At(position) is (byte)'e' or (byte)'E' && char.IsAsciiDigit((char)At(digits)))
        {
            position = digits;
            while (char.IsAsciiDigit((char)At(position)))
            {
                position++;
            }
        }

        return position;
    }

    // Some tools leave a sign inside an index, as in x[a-1]: it belongs to the name if the bracket closes before any space.
    private int NameEnd(int start)
    {
        var rest = _bytes.AsSpan(start);
        var end = rest.IndexOfAny(NameEnds) is >= 0 and var found ? found : rest.Length;
        if (end < rest.Length && rest[end] > ' ' && rest[..end].LastIndexOfAny("([)]"u8) is > 0 and var open && rest[open] is (byte)'(' or (byte)'[')
        {
            var index = rest[end..Math.Min(rest.Length, end + LongestIndex)];
            var close = index.IndexOf(rest[open] == '(' ? (byte)')' : (byte)']');
            end += close >= 0 && !index[..close].ContainsAnyInRange((byte)0, (byte)' ') ? close + 1 : 0;
        }

        return start + end;
    }
}
