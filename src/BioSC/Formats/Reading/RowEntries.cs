namespace BioSC.Formats.Reading;

/// <summary>A draft's entries sorted by row, each row's in the file's order.</summary>
internal sealed class RowEntries
{
    private readonly int[] _start;
    private readonly int[] _columns;
    private readonly double[] _values;

    public RowEntries(MatrixDraft draft)
    {
        // Counted two places on, so that filling moves each start into its own place.
        _start = new int[draft.Rows.Length + 2];
        draft.Entries.ForEach(entry => _start[entry.Row + 2]++);
        for (var place = 2; place < _start.Length; place++)
        {
            _start[place] += _start[place - 1];
        }

        (_columns, _values) = (new int[draft.Entries.Count], new double[draft.Entries.Count]);
        foreach (var (row, column, value) in draft.Entries)
        {
            var place = _start[row + 1]++;
            (_columns[place], _values[place]) = (column, value);
        }
    }

    public ReadOnlySpan<int> Columns(int row) => _columns.AsSpan(_start[row].._start[row + 1]);

    public ReadOnlySpan<double> Values(int row) => _values.AsSpan(_start[row].._start[row + 1]);
}
