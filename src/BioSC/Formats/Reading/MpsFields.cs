using System.Runtime.CompilerServices;

namespace BioSC.Formats.Reading;

internal enum MpsSection
{
    None,
    Sense,
    ObjectiveName,
    Rows,
    Columns,
    RightSides,
    Ranges,
    Bounds,
    Unsupported,
    End,
}

/// <summary>The six fields of an MPS line: a type, a name, and two pairs of a name and a number. Any may be empty.</summary>
[InlineArray(Count)]
internal struct MpsFields
{
    private const int Count = 6;

    private Token _first;

    // Where each field starts and ends in a fixed line.
    private static ReadOnlySpan<byte> Starts => [1, 4, 14, 24, 39, 49];

    private static ReadOnlySpan<byte> Ends => [3, 12, 22, 36, 47, 61];

    /// <summary>Puts the words of a free line in their fields, which depend on whether it names its set.</summary>
    public static MpsFields FromWords(MatrixDraft draft, MpsSection section, ReadOnlySpan<Token> words)
    {
        var text = draft.Text;
        for (var place = 2; place < words.Length; place++)
        {
            if (text[words[place]][0] == '$' && draft.FindRow(words[place]) < 0 && (section != MpsSection.Bounds || place > 2))
            {
                words = words[..place];
            }
        }

        var hasType = section is MpsSection.Rows or MpsSection.Bounds;
        var lacksSet = section switch
        {
            MpsSection.RightSides or MpsSection.Ranges => words.Length % 2 == 0,
            MpsSection.Bounds => words.Length == 2 || (words.Length == 3 && draft.FindColumn(words[2]) < 0 && draft.FindColumn(words[1]) >= 0),
            _ => false,
        };
        var limit = section switch { MpsSection.Rows => 2, MpsSection.Bounds => 4, _ => Count };
        var fields = default(MpsFields);
        ((Span<Token>)fields).Fill(new Token(words[^1].End, 0));
        var field = hasType ? 0 : 1;
        foreach (var word in words)
        {
            field += field == 1 && lacksSet ? 1 : 0;
            fields[field < limit ? field++ : throw draft.Malformed($"unexpected {text.Quote(word)}: the line has too many fields", word)] = word;
        }

        return fields;
    }

    /// <summary>Cuts a fixed line at its columns, so that names may hold spaces.</summary>
    public static MpsFields FromColumns(MatrixDraft draft, MpsSection section, Token line)
    {
        var text = draft.Text[line];
        var fields = default(MpsFields);
        ((Span<Token>)fields).Fill(new Token(line.End, 0));
        for (var (field, previous) = (0, 0); previous < text.Length; previous = Ends[field++])
        {
            // Past column 72 came the card's number.
            var start = Math.Min(text.Length, field < Count ? Starts[field] : 72);
            if (text[previous..start].IndexOfAnyExcept((byte)' ') is >= 0 and var stray)
            {
                throw draft.Malformed("this is outside the fields of fixed MPS", new Token(line.Start + previous + stray, 1));
            }

            var content = field < Count ? text[start..Math.Min(text.Length, Ends[field])] : [];
            if (field == Count || (field is 2 or 4 && content.StartsWith((byte)'$')))
            {
                break;
            }

            var trimmed = content.Trim((byte)' ');
            var token = new Token(line.Start + start + content.Length - content.TrimStart((byte)' ').Length, trimmed.Length);
            var isUsed = section switch { MpsSection.Rows => field < 2, MpsSection.Bounds => field < 4, _ => field > 0 };
            fields[field] = isUsed || token.IsEmpty ? token : throw draft.Malformed($"unexpected {draft.Text.Quote(token)}", token);
        }

        return fields;
    }
}
