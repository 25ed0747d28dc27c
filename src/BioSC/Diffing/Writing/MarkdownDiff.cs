using BioSC.Showing;
using BioSC.Text;

namespace BioSC.Diffing.Writing;

/// <summary>Writes a comparison for a pull request. Users' words stand only in code, where they cannot format, link or mention.</summary>
internal static class MarkdownDiff
{
    private const int Width = 110;

    public static void Write(Comparison comparison, TextWriter output)
    {
        output.WriteLine(Inline($"## {Section.Quote(comparison.Old.Label)} against {Section.Quote(comparison.New.Label)}"));
        foreach (var section in Sections.Of(comparison))
        {
            output.WriteLine($"\n### {Inline(section.Title)}");
            foreach (var (number, cells) in section.Table.Index())
            {
                output.WriteLine(number == 0 ? $"\n| {string.Join(" | ", cells)} |\n|---|--:|--:|--:|" : $"| {string.Join(" | ", cells)} |");
            }

            output.Write(section.Items.Count > 0 ? "\n" : "");
            foreach (var item in section.Items)
            {
                output.WriteLine($"- {Inline(item.Text)}");
                WriteDetails(item.Details, output);
            }
        }
    }

    private static void WriteDetails(IReadOnlyList<Detail> details, TextWriter output)
    {
        if (details.Count == 0)
        {
            return;
        }

        var fence = Fence(string.Join(' ', details.Select(detail => detail.Text)), shortest: 3);
        output.WriteLine($"  {fence}diff");
        foreach (var (mark, text) in details)
        {
            foreach (var (number, line) in TextLayout.Wrap(TerminalText.Printable(text), Width).Index())
            {
                output.WriteLine($"  {mark} {(number == 0 ? "" : "    ")}{line}");
            }
        }

        output.WriteLine($"  {fence}");
    }

    private static string Inline(string text) => string.Concat(text.Split(Section.QuoteMark).Select((part, position) => position % 2 == 0 ? part : Code(part)));

    private static string Code(string text)
    {
        var fence = Fence(text, shortest: 1);
        return fence.Length > 1 || text.Length == 0 ? $"{fence} {text} {fence}" : $"`{text}`";
    }

    // Longer than any run of backticks in the text, so that the text cannot close it.
    private static string Fence(string text, int shortest)
    {
        var (length, run) = (shortest, 0);
        foreach (var character in text)
        {
            run = character == '`' ? run + 1 : 0;
            length = Math.Max(length, run + 1);
        }

        return new string('`', length);
    }
}
