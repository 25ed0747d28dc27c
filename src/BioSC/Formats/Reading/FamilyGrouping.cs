using System.Runtime.InteropServices;
using System.Text;
using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Formats.Reading;

/// <summary>Gathers a file's rows, or its columns, into families by their names, in the order that each first appears.</summary>
internal sealed class FamilyGrouping(MatrixDraft draft)
{
    private readonly Dictionary<(string Name, int Dimension), int> _numbers = [];
    private readonly List<(string Name, TupleSet Indices)> _families = [];
    private readonly List<Symbol> _index = [];

    /// <summary>The objective's name in the model's words.</summary>
    public string? ObjectiveName()
    {
        if (draft.ObjectiveName.IsEmpty || (draft.IsOurs && draft.Text[draft.ObjectiveName].SequenceEqual(FileConventions.UnnamedObjective)))
        {
            return null;
        }

        return Symbol.Subscripted(Split(draft.ObjectiveName), CollectionsMarshal.AsSpan(_index));
    }

    /// <summary>Returns the families, and for each of their members in turn its place in the file.</summary>
    /// <param name="takenName">The objective's name, which an LP file may also have given to a row.</param>
    public (List<Family> Families, int[] Order) Group(ReadOnlySpan<DraftLine> lines, Token takenName = default)
    {
        var taken = takenName.IsEmpty ? null : ((string Stem, Symbol[] Index)?)(Split(takenName), [.. _index]);
        var places = new (int Family, int Position)[lines.Length];
        for (var line = 0; line < lines.Length; line++)
        {
            if (lines[line].IsRemoved)
            {
                continue;
            }

            var name = lines[line].Name;
            var stem = name.IsEmpty ? Unnamed(line) : Split(name);

            // Two spellings such as x(1) and x[1] are two names, so the later one stays whole and gets a number.
            for (var copy = 2; (stem == taken?.Stem && _index.SequenceEqual(taken.Value.Index)) || !TryAdd(stem, out places[line]); copy++)
            {
                _index.Clear();
                stem = $"{(name.IsEmpty ? $"unnamed{line + 1}" : draft.Text.String(name))}_{copy}";
            }
        }

        var count = 0;
        List<Family> families = [.. _families.Select(family => new Family(family.Name, (count += family.Indices.Count) - family.Indices.Count, family.Indices))];
        var order = new int[count];
        for (var line = 0; line < lines.Length; line++)
        {
            if (!lines[line].IsRemoved)
            {
                order[families[places[line].Family].First + places[line].Position] = line;
            }
        }

        return (families, order);
    }

    private bool TryAdd(string stem, out (int Family, int Position) place)
    {
        if (!_numbers.TryGetValue((stem, _index.Count), out var number))
        {
            _numbers[(stem, _index.Count)] = number = _families.Count;
            _families.Add((stem, new TupleSet(_index.Count)));
        }

        var indices = _families[number].Indices;
        place = (number, indices.Count);
        return indices.Add(CollectionsMarshal.AsSpan(_index));
    }

    private string Unnamed(int line)
    {
        _index.Clear();
        _index.Add(Symbol.Of(line + 1));
        return "unnamed";
    }

    private string Split(Token token)
    {
        var bytes = draft.Text[token];
        var characters = bytes.Length <= 256 ? stackalloc char[256] : new char[bytes.Length];
        ReadOnlySpan<char> name = characters[..Encoding.UTF8.GetChars(bytes, characters)];
        if (!draft.IsOurs)
        {
            return NameParts.Split(name, _index);
        }

        var isShortened = draft.Legend.Count > 0 && name.Contains('~');
        return NameParts.SplitEscaped(isShortened && draft.Legend.TryGetValue(name[name.LastIndexOf('~')..].ToString(), out var whole) ? whole.ToString() : name, _index);
    }
}
