namespace BioSC.Text;

internal static class TerminalText
{
    /// <summary>Control characters in users' text must not steer the terminal, and a tab would shift a caret or a column.</summary>
    public static string Printable(string text) => string.Concat(text.Select(character => character == '\t' ? ' ' : char.IsControl(character) ? '?' : character));
}
