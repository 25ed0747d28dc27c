using BioSC.Text;

namespace BioSC.Values;

/// <summary>Interns strings and numbers for the whole process, so that symbols of two models compare directly.</summary>
internal static class SymbolTable
{
    private static readonly Lock Gate = new();
    private static readonly Dictionary<string, Symbol> Strings = new(StringComparer.Ordinal);
    private static readonly Dictionary<string, Symbol>.AlternateLookup<ReadOnlySpan<char>> StringsBySpan =
        Strings.GetAlternateLookup<ReadOnlySpan<char>>();

    private static readonly Dictionary<double, Symbol> OtherNumbers = [];
    private static volatile Entry[] _entries = new Entry[1024];
    private static int _count;

    public static ref readonly Entry At(int identity) => ref _entries[identity - Symbol.FirstInterned];

    public static Symbol Intern(ReadOnlySpan<char> text)
    {
        // Names that look the same are one member, however each file saved its accents.
        text = Accents.Compose(text);
        lock (Gate)
        {
            if (!StringsBySpan.TryGetValue(text, out var symbol))
            {
                var kept = text.ToString();
                Strings[kept] = symbol = Append(new Entry(kept, double.NaN));
            }

            return symbol;
        }
    }

    public static Symbol Intern(double number)
    {
        lock (Gate)
        {
            if (!OtherNumbers.TryGetValue(number, out var symbol))
            {
                OtherNumbers[number] = symbol = Append(new Entry(null, number));
            }

            return symbol;
        }
    }

    private static Symbol Append(Entry entry)
    {
        // Readers take no lock: they see the old array or a complete copy of it.
        var entries = _entries;
        if (_count == entries.Length)
        {
            Array.Resize(ref entries, _count * 2);
        }

        entries[_count] = entry;
        _entries = entries;
        return new Symbol(Symbol.FirstInterned + _count++);
    }

    internal readonly record struct Entry(string? Text, double Number);
}
