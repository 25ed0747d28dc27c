using BioSC.Values;

namespace BioSC.Formats;

/// <summary>Takes a row's or a column's name apart into its declaration and its index.</summary>
internal static class NameParts
{
    /// <summary>For a name in one of our files.</summary>
    public static string SplitEscaped(ReadOnlySpan<char> name, List<Symbol> index)
    {
        index.Clear();
        var open = name.IndexOf('(');
        if (open < 0 || name[^1] != ')')
        {
            return NameEscaping.UnescapeStem(name, isScalar: true);
        }

        var inside = name[(open + 1)..^1];
        foreach (var part in inside.Split(','))
        {
            index.Add(NameEscaping.UnescapeSymbol(inside[part]));
        }

        return NameEscaping.UnescapeStem(name[..open], isScalar: false);
    }

    /// <summary>For a name from any tool: <c>x(a,b)</c> or <c>x[a,'b c']</c>. Any other shape is a scalar's whole name.</summary>
    public static string Split(ReadOnlySpan<char> name, List<Symbol> index)
    {
        index.Clear();
        var open = name.IndexOfAny('(', '[');
        if (open > 0 && name[^1] == (name[open] == '(' ? ')' : ']') && TrySplitIndex(name[(open + 1)..^1], index))
        {
            return name[..open].ToString();
        }

        index.Clear();
        return name.ToString();
    }

    private static bool TrySplitIndex(ReadOnlySpan<char> text, List<Symbol> index)
    {
        while (true)
        {
            var isQuoted = text.StartsWith('\'');
            var end = isQuoted ? QuotedLength(text) : text.IndexOf(',') is >= 0 and var comma ? comma : text.Length;
            if (end <= 0 || (end < text.Length && text[end] != ',') || (!isQuoted && text[..end].ContainsAny("()[]")))
            {
                return false;
            }

            index.Add(isQuoted ? Symbol.Of(text[1..(end - 1)].ToString().Replace("''", "'", StringComparison.Ordinal)) : NameEscaping.ReadSymbol(text[..end]));
            if (end == text.Length)
            {
                return true;
            }

            text = text[(end + 1)..];
        }
    }

    private static int QuotedLength(ReadOnlySpan<char> text)
    {
        for (var place = 1; place < text.Length; place++)
        {
            if (text[place] == '\'' && (++place == text.Length || text[place] != '\''))
            {
                return place;
            }
        }

        return -1;
    }
}
