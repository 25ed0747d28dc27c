using System.Runtime.CompilerServices;
using BioSC.Values;

namespace BioSC.Data;

/// <summary>Remembers the string symbols recently read from one text. Data repeats a few names, and the symbol table takes a lock.</summary>
internal sealed class SymbolCache(string text)
{
    private const int Bits = 12;

    private readonly (int Start, int Length, Symbol Symbol)[] _slots = new (int, int, Symbol)[1 << Bits];

    /// <summary>The symbol for a stretch of the text, which must not be empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Symbol At(int start, int length)
    {
        var word = text.AsSpan(start, length);
        var hash = 0u;
        foreach (var character in word)
        {
            hash = (hash * 33) + character;
        }

        ref var slot = ref _slots[(hash * 0x9E3779B1u) >> (32 - Bits)];
        if (!word.SequenceEqual(text.AsSpan(slot.Start, slot.Length)))
        {
            slot = (start, length, Symbol.Of(word));
        }

        return slot.Symbol;
    }
}
