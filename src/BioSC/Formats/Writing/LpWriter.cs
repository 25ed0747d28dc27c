using System.Runtime.CompilerServices;
using BioSC.Problems;

namespace BioSC.Formats.Writing;

/// <summary>Lays a problem out in CPLEX's LP format, using only what all readers agree on.</summary>
internal sealed class LpWriter(FileLayout layout, int threads)
{
    // One more term and a right side still leave a line under 255 characters.
    private const int WrapAt = 80;

    private readonly FileLayout _layout = layout.Build(threads);
    private readonly Problem _problem = layout.Problem;

    public ChunkedText Chunks()
    {
        var file = new ChunkedText();
        file.Add(text => text.Append("\\ "u8).Append(FileConventions.Signature)
            .Append("\n\\ "u8).Append(FileConventions.ProblemName).Append(_layout.ProblemName).Append('\n'));
        _layout.AddLegend(file, '\\');
        file.Add(text => text.Append(_problem.Maximize ? "Maximize\n "u8 : "Minimize\n "u8).Append(_layout.ObjectiveName).Append(':'));
        file.AddRuns(_problem.ColumnCount, WriteCosts);
        if (_layout.HasConstantColumn)
        {
            file.Add(text => AppendFactor(text.Append('\n'), _problem.ObjectiveConstant).Append(FileConventions.ConstantColumn));
        }

        file.Add("\nSubject To\n");
        file.AddRuns(_problem.RowCount, WriteRows, _problem.RowStart);
        file.Add(WriteAddedRows);
        file.Add("Bounds\n");
        file.AddRuns(_problem.ColumnCount, WriteBounds);
        if (_layout.HasConstantColumn)
        {
            file.Add(text => text.Append(' ').Append(FileConventions.ConstantColumn).Append(" = 1\n"u8));
        }

        if (_problem.IsInteger.Contains(true))
        {
            file.Add("Generals\n");
            file.AddRuns(_problem.ColumnCount, WriteIntegers);
        }

        file.Add("End\n");
        return file;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByteBuffer AppendFactor(ByteBuffer text, double value)
    {
        text.Append(' ').Append(value < 0 ? '-' : '+').Append(' ');
        return Math.Abs(value) == 1 ? text : text.AppendNumber(Math.Abs(value)).Append(' ');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AppendTerm(ByteBuffer text, ref long lineStart, int column, double value)
    {
        if (text.Position - lineStart > WrapAt)
        {
            lineStart = text.Append('\n').Position;
        }

        AppendFactor(text, value).Append(_layout.Columns[column]);
    }

    private void WriteCosts(ByteBuffer text, int first, int end)
    {
        // The first run continues the line that names the objective; a later one starts a new line.
        var lineStart = text.Position - (first == 0 ? _layout.ObjectiveName.Length + 2 : WrapAt + 1);
        for (var column = first; column < end; column++)
        {
            if (_layout.IsInObjective[column])
            {
                AppendTerm(text, ref lineStart, column, _problem.Cost[column]);
            }
        }
    }

    private void WriteRows(ByteBuffer text, int first, int end)
    {
        for (var row = first; row < end; row++)
        {
            var (lower, upper) = (_problem.RowLower[row], _problem.RowUpper[row]);
            var form = _layout.FormOf(row);
            if (form == RowForm.TwoRows)
            {
                WriteRow(text, row, FileConventions.LowerHalf, " >= "u8, lower);
                WriteRow(text, row, FileConventions.UpperHalf, " <= "u8, upper);
            }
            else if (form != RowForm.Omitted)
            {
                WriteRow(text, row, [], form == RowForm.Equal ? " = "u8 : form == RowForm.AtLeast ? " >= "u8 : " <= "u8, form == RowForm.AtMost ? upper : lower);
            }
        }
    }

    private void WriteRow(ByteBuffer text, int row, ReadOnlySpan<byte> suffix, ReadOnlySpan<byte> relation, double rightSide)
    {
        var lineStart = text.Position;
        text.Append(' ').Append(_layout.Rows[row]).Append(suffix).Append(':');
        var (first, end) = (_problem.RowStart[row], _problem.RowStart[row + 1]);
        for (var entry = first; entry < end; entry++)
        {
            AppendTerm(text, ref lineStart, _problem.EntryColumn[entry], _problem.EntryValue[entry]);
        }

        if (first == end)
        {
            text.Append(" 0 "u8).Append(FileConventions.ConstantColumn);
        }

        text.Append(relation).AppendNumber(rightSide).Append('\n');
    }

    private void WriteAddedRows(ByteBuffer text)
    {
        foreach (var column in _layout.CrossedColumns)
        {
            var name = _layout.Columns[column];
            text.Append(' ').Append(name).Append(FileConventions.UpperBoundRow).Append(": + "u8).Append(name)
                .Append(" <= "u8).AppendNumber(_problem.TightBounds(column).Upper).Append('\n');
        }

        if (_layout.HasDummyRow)
        {
            text.Append(' ').Append(FileConventions.DummyRow).Append(": + "u8).Append(FileConventions.ConstantColumn).Append(" >= 0\n"u8);
        }
    }

    private void WriteBounds(ByteBuffer text, int first, int end)
    {
        for (var column = first; column < end; column++)
        {
            var (lower, upper) = _layout.BoundsOf(column);
            var name = _layout.Columns[column];
            if (lower == upper)
            {
                text.Append(' ').Append(name).Append(" = "u8).AppendNumber(lower).Append('\n');
            }
            else if (double.IsInfinity(lower) && double.IsInfinity(upper))
            {
                text.Append(' ').Append(name).Append(" free\n"u8);
            }
            else if (lower != 0 || double.IsFinite(upper))
            {
                (double.IsFinite(lower) ? text.Append(' ').AppendNumber(lower) : text.Append(" -inf"u8)).Append(" <= "u8).Append(name).Append(" <= "u8);
                (double.IsFinite(upper) ? text.AppendNumber(upper) : text.Append("+inf"u8)).Append('\n');
            }
        }
    }

    private void WriteIntegers(ByteBuffer text, int first, int end)
    {
        for (var column = first; column < end; column++)
        {
            if (_problem.IsInteger[column])
            {
                text.Append(' ').Append(_layout.Columns[column]).Append('\n');
            }
        }
    }
}
