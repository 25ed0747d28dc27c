using System.Runtime.CompilerServices;
using System.Text;

namespace BioSC.Values;

/// <summary>
/// A set member or an index: a number or a string, in four bytes. A small integer is its own identity; anything else is
/// a place in the <see cref="SymbolTable"/>. Identities differ between runs, so no output may depend on their order.
/// </summary>
internal readonly record struct Symbol(int Identity)
{
    public const int FirstInterned = 1 << 30;

    public bool IsSmallInteger => Identity < FirstInterned;

    public bool IsNumber => IsSmallInteger || SymbolTable.At(Identity).Text is null;

    /// <summary>The value of a symbol that <see cref="IsNumber"/>.</summary>
    public double Number => IsSmallInteger ? Identity : SymbolTable.At(Identity).Number;

    /// <summary>The string itself, or the number as MathProg turns it into one.</summary>
    public string Text => (IsSmallInteger ? null : SymbolTable.At(Identity).Text) ?? Numbers.Format(Number);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Symbol Of(double number)
    {
        var whole = double.ConvertToIntegerNative<int>(number);
        return whole == number && whole is > -FirstInterned and < FirstInterned ? new Symbol(whole) : SymbolTable.Intern(number);
    }

    /// <summary>The string as it is: "1" is not the number 1.</summary>
    public static Symbol Of(ReadOnlySpan<char> text) => SymbolTable.Intern(text);

    /// <summary>MathProg's order: numbers by value, then strings by character code.</summary>
    public static int Compare(Symbol left, Symbol right) => (left.IsNumber, right.IsNumber) switch
    {
        (true, true) => left.Number.CompareTo(right.Number),
        (false, false) => string.CompareOrdinal(left.Text, right.Text),
        (var first, _) => first ? -1 : 1,
    };

    /// <summary>A member as the model's author would write it: <c>name[a,1]</c>, or the bare name of a scalar.</summary>
    public static string Subscripted(string name, ReadOnlySpan<Symbol> index) =>
        index.IsEmpty ? name : AppendSubscripted(new StringBuilder(), name, index).ToString();

    public static StringBuilder AppendSubscripted(StringBuilder text, string name, ReadOnlySpan<Symbol> index)
    {
        text.Append(name);
        for (var place = 0; place < index.Length; place++)
        {
            text.Append(place == 0 ? '[' : ',');
            _ = index[place] is { IsSmallInteger: true, Identity: >= 0 and var whole } ? text.Append(whole) : text.Append(index[place].ToString());
        }

        return index.IsEmpty ? text : text.Append(']');
    }

    public static string Tuple(ReadOnlySpan<Symbol> tuple) =>
        tuple.Length == 1 ? tuple[0].ToString() : $"({string.Join(',', tuple.ToArray())})";

    /// <summary>As <c>display</c> shows it: a string is quoted unless it looks like a name.</summary>
    public override string ToString()
    {
        var text = Text;
        var isPlain = IsNumber || (text.Length > 0 && (char.IsLetter(text[0]) || text[0] == '_')
            && text.All(character => char.IsLetterOrDigit(character) || character is '_' or '+' or '-' or '.'));
        return isPlain ? text : $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";
    }
}
