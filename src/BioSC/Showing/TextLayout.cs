namespace BioSC.Showing;

internal static class TextLayout
{
    // One very long name must not push every other line apart.
    private const int WidestPadding = 48;

    /// <summary>Aligns cells in columns: the first few to the left, and the rest, which hold numbers, to the right.</summary>
    public static List<string> Table(IReadOnlyList<string[]> rows, int textColumns)
    {
        int[] widths = [.. Enumerable.Range(0, rows.Count == 0 ? 0 : rows[0].Length).Select(column => Math.Min(WidestPadding, rows.Max(cells => cells[column].Length)))];
        return [.. rows.Select(cells => string.Join("  ", cells.Select((cell, column) => column < textColumns ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]))).TrimEnd())];
    }

    /// <summary>Breaks text at spaces. A word longer than the width stays whole.</summary>
    public static IEnumerable<string> Wrap(string text, int width)
    {
        var start = 0;
        while (text.Length - start > width && (text.LastIndexOf(' ', start + width, width) is > 0 and var before ? before : text.IndexOf(' ', start + width)) is > 0 and var space)
        {
            yield return text[start..space];
            start = space + 1;
        }

        yield return text[start..];
    }
}
