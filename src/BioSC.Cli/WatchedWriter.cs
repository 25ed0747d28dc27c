using System.Text;

namespace BioSC.Cli;

/// <summary>Passes on what a model prints, clear of any progress line, and remembers whether there was any.</summary>
internal sealed class WatchedWriter(TextWriter inner, Terminal terminal) : TextWriter
{
    public bool HasWritten { get; private set; }

    /// <summary>Whether the last line written has not been ended.</summary>
    public bool IsMidLine { get; private set; }

    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        if (!buffer.IsEmpty)
        {
            (HasWritten, IsMidLine) = (true, buffer[^1] != '\n');
            terminal.ClearStatus();
            inner.Write(buffer);
            if (terminal.OutputIsTerminal && !IsMidLine)
            {
                inner.Flush();
            }
        }
    }

    public override void Flush() => inner.Flush();
}
