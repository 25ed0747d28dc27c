using System.Text;
using System.Text.Unicode;

namespace BioSC.Text;

/// <summary>Turns the bytes of a file, however it was saved, into text.</summary>
internal static class TextDecoding
{
    private const int SampleBytes = 4096;

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var text = bytes switch
        {
            [0xEF, 0xBB, 0xBF, .. var rest] => DecodeNarrow(rest),
            [0xFF, 0xFE, 0, 0, .. var rest] => Encoding.UTF32.GetString(rest),
            [0, 0, 0xFE, 0xFF, .. var rest] => new UTF32Encoding(bigEndian: true, byteOrderMark: false).GetString(rest),
            [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
            [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
            _ => UnmarkedUtf16(bytes)?.GetString(bytes) ?? DecodeNarrow(bytes),
        };

        // Converting a marked file can mark it again, and DOS editors end a file with Ctrl-Z.
        return text.TrimStart('\uFEFF').TrimEnd('\x1A');
    }

    // Our inputs are largely ASCII, whose every other byte in UTF-16 is zero; no narrow encoding has zeros in text.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var sample = bytes[..Math.Min(bytes.Length, SampleBytes)];
        var (even, odd) = (0, 0);
        for (var position = 0; position + 1 < sample.Length; position += 2)
        {
            even += sample[position] == 0 ? 1 : 0;
            odd += sample[position + 1] == 0 ? 1 : 0;
        }

        return bytes.Length % 2 != 0 || Math.Abs(even - odd) * 16 <= sample.Length ? null : odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    // Run by run, so that one character pasted in Windows-1252 does not garble the names of a UTF-8 file.
    private static string DecodeNarrow(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        var windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var text = new StringBuilder(bytes.Length);
        while (!bytes.IsEmpty)
        {
            var length = bytes[0] < 0x80 ? bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) : bytes.IndexOfAnyInRange((byte)0, (byte)0x7F);
            var run = length < 0 ? bytes : bytes[..length];

            // A capital before a curly quote, as in CAFÉ’S, happens to be valid UTF-8 for a rare letter.
            text.Append((Utf8.IsValid(run) && run is not [>= 0xC6, _] ? Encoding.UTF8 : windows).GetString(run));
            bytes = bytes[run.Length..];
        }

        return text.ToString();
    }
}
