using BioSC.Showing;
using BioSC.Text;

namespace BioSC.Diffing.Writing;

/// <summary>Writes a comparison for a terminal.</summary>
internal static class TextDiff
{
    private const int Width = 130;
    private const string Bold = "1", Red = "31", Green = "32";

    public static void Write(Comparison comparison, TextWriter output, bool isColoured)
    {
        void Line(string text, string? style = null) => output.WriteLine(isColoured && style is not null ? $"\e[{style}m{text}\e[0m" : text);
        void Wrapped(string indent, string continuation, string text, string? style = null)
        {
            foreach (var (number, line) in TextLayout.Wrap(text.Replace($"{Section.QuoteMark}", "", StringComparison.Ordinal), Width - continuation.Length).Index())
            {
                Line((number == 0 ? indent : continuation) + line, style);
            }
        }

        Line($"--- {TerminalText.Printable(comparison.Old.Label)}", Red);
        Line($"+++ {TerminalText.Printable(comparison.New.Label)}", Green);
        foreach (var section in Sections.Of(comparison))
        {
            Line("");
            Wrapped("", "    ", section.Title, Bold);
            TextLayout.Table(section.Table, textColumns: 1).ForEach(line => Line($"  {line}"));
            foreach (var item in section.Items)
            {
                Wrapped("  ", "      ", item.Text);
                foreach (var (mark, text) in item.Details)
                {
                    Wrapped($"    {mark} ", $"    {mark}     ", TerminalText.Printable(text), mark switch { '-' => Red, '+' => Green, _ => null });
                }
            }
        }
    }
}
