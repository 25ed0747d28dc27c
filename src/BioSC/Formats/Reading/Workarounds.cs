namespace BioSC.Formats.Reading;

/// <summary>
/// Takes out the rows and columns that a writer added to say what its format cannot. Each must still have the shape it
/// was written in, so a file edited since keeps its meaning.
/// </summary>
internal static class Workarounds
{
    public static void Undo(MatrixDraft draft, RowEntries entries)
    {
        if (!draft.IsOurs)
        {
            UndoRangeColumns(draft);
            return;
        }

        for (var row = 0; row < draft.Rows.Length; row++)
        {
            UndoRow(draft, entries, row);
        }

        for (var column = 0; column < draft.Columns.Length; column++)
        {
            UndoConstant(draft, column);
        }

        if (draft.IsNegated)
        {
            (draft.Maximize, draft.Constant) = (!draft.Maximize, 0 - draft.Constant);
            foreach (ref var column in draft.Columns)
            {
                column.Cost = 0 - column.Cost;
            }
        }
    }

    private static void UndoRow(MatrixDraft draft, RowEntries entries, int number)
    {
        var text = draft.Text;
        ref var row = ref draft.Rows[number];
        var name = text[row.Name];
        var stem = row.Name with { Length = Math.Max(0, name.Length - FileConventions.LowerHalf.Length) };
        if (name.EndsWith(FileConventions.LowerHalf) && number + 1 < draft.Rows.Length)
        {
            ref var next = ref draft.Rows[number + 1];
            if (text[next.Name].SequenceEqual([.. text[stem], .. FileConventions.UpperHalf])
                && entries.Columns(number).SequenceEqual(entries.Columns(number + 1)) && entries.Values(number).SequenceEqual(entries.Values(number + 1)))
            {
                (row.Name, row.Lower, row.Upper, next.IsRemoved) = (stem, Math.Max(row.Lower, next.Lower), Math.Min(row.Upper, next.Upper), true);
            }
        }
        else if (entries.Columns(number) is [var only] && entries.Values(number) is [1])
        {
            ref var column = ref draft.Columns[only];
            if (name.EndsWith(FileConventions.UpperBoundRow) && text[stem].SequenceEqual(text[column.Name]))
            {
                (column.Lower, column.Upper, row.IsRemoved) = (Math.Max(column.Lower, row.Lower), Math.Min(column.Upper, row.Upper), true);
            }

            row.IsRemoved |= name.SequenceEqual(FileConventions.DummyRow) && row.Lower <= column.Lower && column.Upper <= row.Upper;
        }
    }

    private static void UndoConstant(MatrixDraft draft, int number)
    {
        ref var column = ref draft.Columns[number];
        if (column is { Lower: 1, Upper: 1 } && draft.Text[column.Name].SequenceEqual(FileConventions.ConstantColumn)
            && double.IsFinite(draft.Constant + column.Cost) && !draft.Entries.Exists(entry => entry.Column == number && !draft.Rows[entry.Row].IsRemoved))
        {
            (draft.Constant, column.IsRemoved) = (draft.Constant + column.Cost, true);
        }
    }

    // glpsol writes a ranged row in LP as an equation less a bounded column, ~r_ and a number, that appears nowhere else.
    private static void UndoRangeColumns(MatrixDraft draft)
    {
        var slacks = draft.Entries.Where(entry => draft.Text[draft.Columns[entry.Column].Name].StartsWith("~r_"u8)).GroupBy(entry => entry.Column);
        foreach (var (number, slack, value) in slacks.Where(uses => uses.Count() == 1).Select(uses => uses.First()))
        {
            ref var row = ref draft.Rows[number];
            ref var column = ref draft.Columns[slack];
            if (value == -1 && row.Lower == row.Upper && double.IsFinite(row.Lower) && column is { Cost: 0, IsInteger: false })
            {
                (row.Lower, row.Upper, column.IsRemoved) = (row.Lower + column.Lower, row.Upper + column.Upper, true);
            }
        }
    }
}
