using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Formats.Reading;
using BioSC.Problems;

namespace BioSC.Formats;

/// <summary>Reads an MPS or LP file from any tool, compressed or not. One of ours comes back as the problem it was written from.</summary>
internal static class MatrixReader
{
    private const int SmallFile = 1 << 20;

    public static bool CanRead(string path) => MatrixFormats.Of(path) is not null;

    /// <summary>Null if there were errors.</summary>
    public static Problem? Read(string path, IFileSystem files, DiagnosticBag diagnostics, int threadCount = 1)
    {
        try
        {
            var text = new MatrixText(path, files.ReadBytes(path));
            var draft = MatrixFormats.Of(path) == MatrixFormat.Lp ? LpReader.Read(text) : MpsReader.Read(text);
            foreach (var diagnostic in draft.Diagnostics.Items)
            {
                diagnostics.Add(diagnostic);
            }

            return draft.Diagnostics.HasErrors ? null : Assemble(draft, threadCount);
        }
        catch (DiagnosticException error)
        {
            diagnostics.Add(error.Diagnostic);
            return null;
        }
    }

    private static Problem Assemble(MatrixDraft draft, int threadCount)
    {
        var entries = new RowEntries(draft);
        Workarounds.Undo(draft, entries);
        (List<Family> rowFamilies, int[] rows, List<Family> columnFamilies, int[] columns) = ([], [], [], []);
        Jobs.RunEach(
            draft.Text.Bytes.Length < SmallFile ? 1 : threadCount,
            () => (rowFamilies, rows) = new FamilyGrouping(draft).Group(draft.Rows, draft.ObjectiveName),
            () => (columnFamilies, columns) = new FamilyGrouping(draft).Group(draft.Columns));
        var renumbered = new int[draft.Columns.Length];
        Array.Fill(renumbered, -1);
        for (var column = 0; column < columns.Length; column++)
        {
            renumbered[columns[column]] = column;
        }

        var (rowStart, entryColumn, entryValue) = (new int[rows.Length + 1], new int[draft.Entries.Count], new double[draft.Entries.Count]);
        var count = 0;
        for (var row = 0; row < rows.Length; rowStart[++row] = count)
        {
            var values = entries.Values(rows[row]);
            var places = entries.Columns(rows[row]);
            for (var entry = 0; entry < values.Length; entry++)
            {
                if (renumbered[places[entry]] is >= 0 and var column)
                {
                    (entryColumn[count], entryValue[count++]) = (column, values[entry]);
                }
            }
        }

        Array.Resize(ref entryColumn, count);
        Array.Resize(ref entryValue, count);
        var name = draft.Name ?? Path.GetFileName(draft.Text.Path).Split('.')[0];
        return new Problem
        {
            Name = draft.IsOurs ? NameEscaping.UnescapeCharacters(name).ToString() : name,
            ObjectiveName = new FamilyGrouping(draft).ObjectiveName(),
            Maximize = draft.Maximize,
            ObjectiveConstant = draft.Constant + 0.0,
            Cost = Array.ConvertAll(columns, column => draft.Columns[column].Cost + 0.0),
            ColumnLower = Array.ConvertAll(columns, column => draft.Columns[column].Lower + 0.0),
            ColumnUpper = Array.ConvertAll(columns, column => draft.Columns[column].Upper + 0.0),
            IsInteger = Array.ConvertAll(columns, column => draft.Columns[column].IsInteger),
            RowLower = Array.ConvertAll(rows, row => draft.Rows[row].Lower + 0.0),
            RowUpper = Array.ConvertAll(rows, row => draft.Rows[row].Upper + 0.0),
            RowStart = rowStart,
            EntryColumn = entryColumn,
            EntryValue = entryValue,
            RowFamilies = rowFamilies,
            ColumnFamilies = columnFamilies,
        };
    }
}
