namespace BioSC.Values;

/// <summary>Index tuples in a fixed order, which need not be stored one by one. Safe to read from many threads.</summary>
internal interface IIndexList
{
    int Count { get; }

    int Dimension { get; }

    void CopyTo(int position, Span<Symbol> index);
}

internal static class IndexListExtensions
{
    /// <summary>One index as an array of its own. Inner loops reuse a buffer with <see cref="IIndexList.CopyTo"/> instead.</summary>
    public static Symbol[] IndexAt(this IIndexList indices, int position)
    {
        var index = new Symbol[indices.Dimension];
        indices.CopyTo(position, index);
        return index;
    }
}
