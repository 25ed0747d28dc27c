namespace BioSC.Values;

/// <summary>Index tuples in a fixed order, which need not be stored one by one. Safe to read from many threads.</summary>
internal interface IIndexList
{
    int Count { get; }

    int Dimension { get; }

    void CopyTo(int position, Span<Symbol> index);
}
