using System.Globalization;
using System.Text;
using BioSC.Values;

namespace BioSC.Formats;

/// <summary>
/// Spells <c>x[a,b]</c> as <c>x(a,b)</c> in characters that every MPS and LP reader takes. Different names never
/// meet, and each spelling reads back as the name it came from.
/// </summary>
internal static class NameEscaping
{
    private static readonly HashSet<string> Keywords = new(
        ("min minimize minimise minimum max maximize maximise maximum st s.t. st. subject such bound bounds free bin binary binaries "
            + "gen general generals int integer integers semi semis sos sos1 sos2 end name objsense qsection qcmatrix csection").Split(' '),
        StringComparer.OrdinalIgnoreCase);

    // Each is written after one underscore.
    private static readonly HashSet<string> AddedNames = new(["const", "obj", "dummy", "rhs", "rng", "bnd", "marker"], StringComparer.OrdinalIgnoreCase);

    public static string Escape(string name, ReadOnlySpan<Symbol> index) =>
        index.IsEmpty ? EscapeStem(name, isScalar: true) : $"{EscapeStem(name, isScalar: false)}({string.Join(',', index.ToArray().Select(Escape))})";

    /// <summary>The part before the brackets.</summary>
    public static string EscapeStem(string name, bool isScalar)
    {
        var stem = EscapeCharacters(name);
        return NeedsUnderscore(stem, isScalar) ? $"_{stem}" : stem;
    }

    public static string Escape(Symbol symbol) =>
        symbol.IsNumber ? EscapeCharacters(NumberSpelling(symbol.Number))
        : EscapeCharacters(symbol.Text) + (TryReadNumber(symbol.Text, out _) ? "~" : "");

    public static string UnescapeStem(ReadOnlySpan<char> stem, bool isScalar) =>
        UnescapeCharacters(stem is ['_', .. var rest] && NeedsUnderscore(rest, isScalar) ? rest : stem).ToString();

    public static Symbol UnescapeSymbol(ReadOnlySpan<char> text) =>
        text is [.. var digits, '~'] ? Symbol.Of(UnescapeCharacters(digits)) : ReadSymbol(UnescapeCharacters(text));

    /// <summary>A number if the text is how we spell one, so that <c>1</c> and <c>01</c> stay apart; otherwise a string.</summary>
    public static Symbol ReadSymbol(ReadOnlySpan<char> text) => TryReadNumber(text, out var number) ? Symbol.Of(number) : Symbol.Of(text);

    public static string EscapeCharacters(string text)
    {
        if (text.All(IsPlain))
        {
            return text;
        }

        var escaped = new StringBuilder();
        foreach (var character in text)
        {
            _ = IsPlain(character) ? escaped.Append(character)
                : char.IsAscii(character) ? escaped.Append(CultureInfo.InvariantCulture, $"~{(int)character:X2}")
                : escaped.Append(CultureInfo.InvariantCulture, $"~u{(int)character:X4}");
        }

        return escaped.ToString();
    }

    public static ReadOnlySpan<char> UnescapeCharacters(ReadOnlySpan<char> text)
    {
        if (!text.Contains('~'))
        {
            return text;
        }

        var plain = new StringBuilder();
        while (!text.IsEmpty)
        {
            var (start, end) = text.StartsWith("~u") ? (2, 6) : (1, 3);
            ushort code = 0;
            var isEscape = text[0] == '~' && text.Length >= end
                && ushort.TryParse(text[start..end], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out code);
            plain.Append(isEscape ? (char)code : text[0]);
            text = text[(isEscape ? end : 1)..];
        }

        return plain.ToString();
    }

    private static bool IsPlain(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or '.';

    // Underscores in front are looked through, or `end` and `_end` would meet.
    private static bool NeedsUnderscore(ReadOnlySpan<char> stem, bool isScalar)
    {
        var word = stem.TrimStart('_');
        return word is [] or [(>= '0' and <= '9') or '.', ..] or ['e' or 'E', >= '0' and <= '9', ..]
            || word.StartsWith("inf", StringComparison.OrdinalIgnoreCase) || word.StartsWith("nan", StringComparison.OrdinalIgnoreCase)
            || (isScalar && (Keywords.GetAlternateLookup<ReadOnlySpan<char>>().Contains(word)
                || (word.Length < stem.Length && AddedNames.GetAlternateLookup<ReadOnlySpan<char>>().Contains(word))));
    }

    private static string NumberSpelling(double number) => Numbers.Describe(number + 0.0);

    private static bool TryReadNumber(ReadOnlySpan<char> text, out double number)
    {
        number = 0;
        if (text is not [(>= '0' and <= '9') or '-', ..])
        {
            return false;
        }

        if (text.Length < 10 && text[0] > '0' && !text.ContainsAnyExceptInRange('0', '9'))
        {
            number = int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);
            return true;
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && text.SequenceEqual(NumberSpelling(number));
    }
}
