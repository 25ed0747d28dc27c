namespace BioSC.Text;

/// <summary>The decoded text of one input, with the name that messages call it by.</summary>
internal sealed class SourceText(string path, string content)
{
    private int[]? _lineStarts;

    public string Path { get; } = path;

    public string Content { get; } = content;

    public SourceSpan Span(int start, int length) => new(this, start, length);

    /// <summary>The line, counted from 1, that holds a position. LF, CRLF and CR each end a line.</summary>
    public int LineAt(int position)
    {
        var found = Array.BinarySearch(LineStarts, position);
        return found >= 0 ? found + 1 : ~found;
    }

    public int LineStart(int line) => LineStarts[line - 1];

    public ReadOnlySpan<char> Line(int line)
    {
        var end = line < LineStarts.Length ? LineStarts[line] : Content.Length;
        return Content.AsSpan(LineStart(line)..end).TrimEnd("\r\n");
    }

    private int[] LineStarts => _lineStarts ??= FindLineStarts();

    private int[] FindLineStarts()
    {
        List<int> starts = [0];
        var position = 0;
        while (Content.AsSpan(position).IndexOfAny('\r', '\n') is >= 0 and var offset)
        {
            position += offset;
            position += Content.AsSpan(position).StartsWith("\r\n") ? 2 : 1;
            starts.Add(position);
        }

        return [.. starts];
    }
}
