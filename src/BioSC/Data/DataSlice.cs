using BioSC.Values;

namespace BioSC.Data;

/// <summary>The tuple being read in a data block: some places fixed by a slice such as <c>[a,*,*]</c>, the others free.</summary>
internal sealed class DataSlice(int length)
{
    private readonly int[] _free = [.. Enumerable.Range(0, length)];

    public Symbol[] Tuple { get; } = new Symbol[length];

    public int FreeCount { get; private set; } = length;

    /// <summary>Set by <c>(tr)</c>, and lasts until the next slice.</summary>
    public bool IsTransposed { get; set; }

    public void SetFree(int star, Symbol symbol) => Tuple[_free[star]] = symbol;

    public void SetCell(Symbol row, Symbol column)
    {
        SetFree(IsTransposed ? 1 : 0, row);
        SetFree(IsTransposed ? 0 : 1, column);
    }

    /// <summary>Reads the places after the opening bracket, up to the closing one, and returns how many there were.</summary>
    public int Read(DataScanner scanner, DataToken close)
    {
        (FreeCount, IsTransposed) = (0, false);
        var count = 0;
        do
        {
            if (!scanner.IsSymbol && scanner.Token != DataToken.Star)
            {
                throw scanner.Unexpected("a member or '*'");
            }

            if (count < Tuple.Length && scanner.IsSymbol)
            {
                Tuple[count] = scanner.Symbol;
            }
            else if (count < Tuple.Length)
            {
                _free[FreeCount++] = count;
            }

            count++;
            scanner.Next();
        }
        while (scanner.Accept(DataToken.Comma));

        return scanner.Token == close ? count : throw scanner.Unexpected(close == DataToken.CloseRound ? "',' or ')'" : "',' or ']'");
    }
}
