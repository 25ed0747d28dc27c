using System.Runtime.CompilerServices;
using BioSC.Problems;

namespace BioSC.Formats.Writing;

/// <summary>Lays a problem out as free MPS, using only what all readers agree on.</summary>
internal sealed class MpsWriter
{
    private readonly Problem _problem;
    private readonly FileLayout _layout;
    private int[] _columnStart = [];

    // The matrix by column. A row written as two is stored complemented.
    private (int Row, int Entry)[] _byColumn = [];

    public MpsWriter(FileLayout layout, int threads)
    {
        (_problem, _layout) = (layout.Problem, layout);
        layout.Build(threads, Transpose);
    }

    private double Sign => _problem.Maximize ? -1 : 1;

    public ChunkedText Chunks()
    {
        var file = new ChunkedText();
        file.Add(WriteComments);
        _layout.AddLegend(file, '*');
        file.Add(text => text.Append($"NAME {_layout.ProblemName} FREE\nROWS\n N ").Append(_layout.ObjectiveName).Append('\n'));
        file.AddRuns(_problem.RowCount, WriteRows);
        file.Add(text =>
        {
            _layout.CrossedColumns.ForEach(column => AppendBoundRow(text.Append(" L "u8), column).Append('\n'));
            text.Append("COLUMNS\n"u8);
        });
        file.AddRuns(_problem.ColumnCount, WriteColumns, _columnStart);
        if (_layout.HasConstantColumn)
        {
            file.Add(text => text.Append(' ').Append(FileConventions.ConstantColumn).Append(' ').Append(_layout.ObjectiveName)
                .Append(' ').AppendNumber(Sign * _problem.ObjectiveConstant).Append('\n'));
        }

        file.Add("RHS\n");
        file.AddRuns(_problem.RowCount, WriteRightSides);
        file.Add(text => _layout.CrossedColumns.ForEach(column =>
            AppendBoundRow(text.Append(" _rhs "u8), column).Append(' ').AppendNumber(_problem.TightBounds(column).Upper).Append('\n')));
        if (_layout.HasRanges)
        {
            file.Add("RANGES\n");
            file.AddRuns(_problem.RowCount, WriteRanges);
        }

        file.Add("BOUNDS\n");
        file.AddRuns(_problem.ColumnCount, WriteBounds);
        file.Add(text => (_layout.HasConstantColumn ? text.Append(" FX _bnd "u8).Append(FileConventions.ConstantColumn).Append(" 1\n"u8) : text).Append("ENDATA\n"u8));
        return file;
    }

    private void Transpose()
    {
        var (rowStart, columns) = (_problem.RowStart, _problem.EntryColumn);

        // Counted two places on, so that filling moves each start into its own place.
        var start = new int[_problem.ColumnCount + 2];
        for (var row = 0; row < _problem.RowCount; row++)
        {
            for (var (entry, end) = (rowStart[row], _problem.IsFreeRow(row) ? 0 : rowStart[row + 1]); entry < end; entry++)
            {
                start[columns[entry] + 2]++;
            }
        }

        for (var place = 2; place < start.Length; place++)
        {
            start[place] += start[place - 1];
        }

        var byColumn = GC.AllocateUninitializedArray<(int, int)>(start[^1]);
        for (var row = 0; row < _problem.RowCount; row++)
        {
            var form = _layout.FormOf(row);
            for (var (entry, end) = (rowStart[row], form == RowForm.Omitted ? 0 : rowStart[row + 1]); entry < end; entry++)
            {
                byColumn[start[columns[entry] + 1]++] = (form == RowForm.TwoRows ? ~row : row, entry);
            }
        }

        (_columnStart, _byColumn) = (start, byColumn);
    }

    private void WriteComments(ByteBuffer text)
    {
        text.Append("* "u8).Append(FileConventions.Signature).Append('\n');
        if (_problem.Maximize)
        {
            text.Append("* "u8).Append(FileConventions.Negated).Append('\n');
        }
    }

    // A reader adds the range to the right side. When that is not exact, the error goes to the larger end, where it is least.
    private bool StatesLowerBound(int row, RowForm form)
    {
        var (lower, upper) = (_problem.RowLower[row], _problem.RowUpper[row]);
        return form == RowForm.Range
            ? lower + (upper - lower) == upper || (upper - (upper - lower) != lower && Math.Abs(lower) <= Math.Abs(upper))
            : form != RowForm.AtMost;
    }

    private void WriteRows(ByteBuffer text, int first, int end)
    {
        for (var row = first; row < end; row++)
        {
            var form = _layout.FormOf(row);
            var name = _layout.Rows[row];
            if (form == RowForm.TwoRows)
            {
                text.Append(" G "u8).Append(name).Append(FileConventions.LowerHalf).Append("\n L "u8).Append(name).Append(FileConventions.UpperHalf).Append('\n');
            }
            else if (form != RowForm.Omitted)
            {
                text.Append(' ').Append(form == RowForm.Equal ? 'E' : StatesLowerBound(row, form) ? 'G' : 'L').Append(' ').Append(name).Append('\n');
            }
        }
    }

    private void WriteColumns(ByteBuffer text, int first, int end)
    {
        var (isInteger, values, rows) = (_problem.IsInteger, _problem.EntryValue, _layout.Rows);
        for (var column = first; column < end; column++)
        {
            if (isInteger[column] && (column == 0 || !isInteger[column - 1]))
            {
                text.Append(" _marker 'MARKER' 'INTORG'\n"u8);
            }

            var line = new PairLine(text, _layout.Columns[column]);
            var entries = _byColumn.AsSpan(_columnStart[column].._columnStart[column + 1]);
            if (_problem.Cost[column] != 0 || entries.IsEmpty)
            {
                line.Start().AppendPadded(_layout.ObjectiveName);
                line.End(Sign * _problem.Cost[column]);
            }

            foreach (var (row, entry) in entries)
            {
                if (row >= 0)
                {
                    line.Start().Append(rows[row]);
                }
                else
                {
                    line.Start().Append(rows[~row]).Append(FileConventions.LowerHalf);
                    line.End(values[entry]);
                    line.Start().Append(rows[~row]).Append(FileConventions.UpperHalf);
                }

                line.End(values[entry]);
            }

            if (_layout.CrossedColumns.Count > 0 && _layout.CrossedColumns.BinarySearch(column) >= 0)
            {
                AppendBoundRow(line.Start(), column);
                line.End(1);
            }

            line.Close();
            if (isInteger[column] && (column == isInteger.Length - 1 || !isInteger[column + 1]))
            {
                text.Append(" _marker 'MARKER' 'INTEND'\n"u8);
            }
        }
    }

    private void WriteRightSides(ByteBuffer text, int first, int end)
    {
        for (var row = first; row < end; row++)
        {
            var form = _layout.FormOf(row);
            if (form == RowForm.TwoRows)
            {
                Write(row, FileConventions.LowerHalf, _problem.RowLower[row]);
                Write(row, FileConventions.UpperHalf, _problem.RowUpper[row]);
            }
            else if (form != RowForm.Omitted)
            {
                Write(row, [], StatesLowerBound(row, form) ? _problem.RowLower[row] : _problem.RowUpper[row]);
            }
        }

        void Write(int row, ReadOnlySpan<byte> suffix, double value)
        {
            if (value != 0)
            {
                text.Append(" _rhs "u8).Append(_layout.Rows[row]).Append(suffix).Append(' ').AppendNumber(value).Append('\n');
            }
        }
    }

    private void WriteRanges(ByteBuffer text, int first, int end)
    {
        for (var row = first; row < end; row++)
        {
            if (_layout.FormOf(row) == RowForm.Range)
            {
                text.Append(" _rng "u8).Append(_layout.Rows[row]).Append(' ').AppendNumber(_problem.RowUpper[row] - _problem.RowLower[row]).Append('\n');
            }
        }
    }

    // Readers differ on an integer column's default bounds, so it gets both.
    private void WriteBounds(ByteBuffer text, int first, int end)
    {
        for (var column = first; column < end; column++)
        {
            var (lower, upper) = _layout.BoundsOf(column);
            var name = _layout.Columns[column];
            if (lower == upper || (double.IsInfinity(lower) && double.IsInfinity(upper)))
            {
                EndBound(text.Append(lower == upper ? " FX _bnd "u8 : " FR _bnd "u8), name, lower);
                continue;
            }

            if (lower != 0 || _problem.IsInteger[column])
            {
                EndBound(text.Append(double.IsFinite(lower) ? " LO _bnd "u8 : " MI _bnd "u8), name, lower);
            }

            if (double.IsFinite(upper) || _problem.IsInteger[column])
            {
                EndBound(text.Append(double.IsFinite(upper) ? " UP _bnd "u8 : " PL _bnd "u8), name, upper);
            }
        }

        static void EndBound(ByteBuffer text, FileName name, double value) =>
            (double.IsFinite(value) ? text.Append(name).Append(' ').AppendNumber(value) : text.Append(name)).Append('\n');
    }

    private ByteBuffer AppendBoundRow(ByteBuffer text, int column) => text.Append(_layout.Columns[column]).Append(FileConventions.UpperBoundRow);

    /// <summary>A column's entries, two to a line.</summary>
    private ref struct PairLine(ByteBuffer text, FileName column)
    {
        private readonly FileName _column = column;
        private bool _isHalfFull;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly ByteBuffer Start() => _isHalfFull ? text.Append(' ') : text.Append(' ').Append(_column).Append(' ');

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void End(double value)
        {
            text.Append(' ').AppendNumber(value);
            Close();
            _isHalfFull = !_isHalfFull;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Close()
        {
            if (_isHalfFull)
            {
                text.Append('\n');
            }
        }
    }
}
