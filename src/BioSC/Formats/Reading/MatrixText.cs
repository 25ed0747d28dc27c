using System.Buffers.Text;
using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using BioSC.Diagnostics;
using BioSC.Text;

namespace BioSC.Formats.Reading;

/// <summary>A stretch of a <see cref="MatrixText"/>, in bytes.</summary>
internal readonly record struct Token(int Start, int Length)
{
    public int End => Start + Length;

    public bool IsEmpty => Length == 0;
}

/// <summary>An MPS, LP or solution file as UTF-8. These files can be huge, so one is decoded only to show a diagnostic.</summary>
internal sealed class MatrixText(string path, byte[] saved)
{
    private SourceText? _source;

    public string Path => path;

    public byte[] Bytes { get; } = ToUtf8(saved is [0x1F, 0x8B, ..] ? Decompress(path, saved) : saved);

    /// <summary>Whether BioSC wrote the file, so that its conventions hold.</summary>
    public bool IsOurs { get; set; }

    public ReadOnlySpan<byte> this[Token token] => Bytes.AsSpan(token.Start, token.Length);

    public ReadOnlyMemory<byte> Memory(Token token) => Bytes.AsMemory(token.Start, token.Length);

    public string String(Token token) => Encoding.UTF8.GetString(this[token]);

    /// <summary>The token in quotes, for a message.</summary>
    public string Quote(Token token) => token.Length > 200 ? $"'{String(token with { Length = 200 })}...'" : $"'{String(token)}'";

    /// <summary>Compares without regard to case.</summary>
    public bool Is(Token token, ReadOnlySpan<char> word) => Ascii.EqualsIgnoreCase(this[token], word);

    /// <summary>The line at a position, without its end. Moves the position to the next line.</summary>
    public Token NextLine(ref int position)
    {
        var rest = Bytes.AsSpan(position);
        var line = new Token(position, rest.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var length ? length : rest.Length);
        position = Math.Min(Bytes.Length, line.End + (rest[line.Length..].StartsWith("\r\n"u8) ? 2 : 1));
        return line;
    }

    /// <summary>Splits at white space, and returns how many words fitted.</summary>
    public int Split(Token line, Span<Token> words)
    {
        var (bytes, place, count) = (Bytes, line.Start, 0);
        while (count < words.Length)
        {
            while (place < line.End && bytes[place] <= ' ')
            {
                place++;
            }

            if (place == line.End)
            {
                break;
            }

            var length = bytes.AsSpan(place..line.End).IndexOfAnyInRange((byte)0, (byte)' ');
            words[count] = new Token(place, length < 0 ? line.End - place : length);
            place = words[count++].End;
        }

        return count;
    }

    /// <summary>Reads a finite number.</summary>
    public bool TryNumber(Token token, out double number) =>
        Utf8Parser.TryParse(this[token], out number, out var used) && used == token.Length && double.IsFinite(number);

    /// <summary>Reads a number or an infinity, which other tools also write as 1e30.</summary>
    public bool TryBound(Token token, out double bound)
    {
        if (TryNumber(token, out bound))
        {
            bound = Math.Abs(bound) >= 1e30 && !IsOurs ? bound * double.PositiveInfinity : bound;
            return true;
        }

        var word = this[token] is [(byte)'+' or (byte)'-', ..] ? new Token(token.Start + 1, token.Length - 1) : token;
        bound = this[token] is [(byte)'-', ..] ? double.NegativeInfinity : double.PositiveInfinity;
        return Is(word, "inf") || Is(word, "infinity");
    }

    public SourceSpan Span(Token token)
    {
        _source ??= new SourceText(path, Encoding.UTF8.GetString(Bytes));
        var start = Math.Min(_source.Content.Length, Encoding.UTF8.GetCharCount(Bytes.AsSpan(0, token.Start)));
        return _source.Span(start, Math.Min(_source.Content.Length - start, Encoding.UTF8.GetCharCount(this[token])));
    }

    public DiagnosticException Error(string code, string message, Token token, string? hint = null) => new(code, message, Span(token), hint);

    private static byte[] ToUtf8(byte[] bytes) =>
        bytes is not [0xEF, 0xBB, 0xBF, ..] && Utf8.IsValid(bytes) && !bytes.AsSpan(0, Math.Min(bytes.Length, 64)).Contains((byte)0)
            ? bytes
            : Encoding.UTF8.GetBytes(TextDecoding.Decode(bytes));

    private static byte[] Decompress(string path, byte[] bytes)
    {
        try
        {
            using var compressed = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
            using var plain = new MemoryStream();
            compressed.CopyTo(plain);
            return plain.ToArray();
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw new DiagnosticException(Codes.CannotRead, $"cannot read '{path}': its gzip data is damaged, or unpacks to over 2 GB");
        }
    }
}
