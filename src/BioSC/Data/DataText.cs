using BioSC.Values;

namespace BioSC.Data;

/// <summary>What a word means in data of any kind.</summary>
internal static class DataText
{
    /// <summary>The value of a numeric parameter: a literal, or Infinity with an optional sign.</summary>
    public static bool TryNumber(ReadOnlySpan<char> text, out double number)
    {
        if (text is "Infinity" or "+Infinity" or "-Infinity")
        {
            number = text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
            return true;
        }

        return Numbers.TryParse(text, out number);
    }

    /// <summary>A member written without quotes: a number if it reads as one.</summary>
    public static Symbol Member(ReadOnlySpan<char> text) => Numbers.TryParse(text, out var number) ? Symbol.Of(number) : Symbol.Of(text);

    /// <summary>In a scenario, digits that are too many for a number to hold exactly stay text: they are an identifier.</summary>
    public static Symbol Unrounded(Symbol member, ReadOnlySpan<char> text) =>
        text.Length > 15 && member.IsNumber && member.Number >= 1L << 53 && !text.ContainsAnyExceptInRange('0', '9') ? Symbol.Of(text) : member;
}
