using BioSC.Text;
using BioSC.Values;

namespace BioSC.Diffing.Writing;

/// <summary>A line under an item.</summary>
/// <param name="Mark">'-' for old, '+' for new, or a space.</param>
internal readonly record struct Detail(char Mark, string Text);

internal sealed record Item(string Text, params IReadOnlyList<Detail> Details);

/// <summary>A part of the report for people, before it is text or Markdown. Outside details, users' words are marked with <see cref="Quote"/>.</summary>
internal sealed record Section(string Title, params IReadOnlyList<Item> Items)
{
    public const char QuoteMark = '\u0001';

    /// <summary>Our own words and numbers, headings first.</summary>
    public IReadOnlyList<string[]> Table { get; init; } = [];

    public static string Quote(string text) => $"{QuoteMark}{TerminalText.Printable(text)}{QuoteMark}";

    /// <summary>As <c>a, b, c and 7 more</c>.</summary>
    public static string List(IEnumerable<string> names, int most)
    {
        var all = names.ToList();
        return string.Join(", ", all.Take(most)) + (all.Count > most ? $" and {all.Count - most:N0} more" : "");
    }

    /// <summary>As <c>2 added, 1 changed</c>, or with a noun as <c>2 rows added, 1 changed</c>.</summary>
    public static string Tally(IEnumerable<ChangeKind> kinds, string? noun = null) => string.Join(", ", kinds.CountBy(kind => kind).OrderBy(count => count.Key)
        .Select((count, position) => $"{(position == 0 && noun is not null ? Numbers.Count(count.Value, noun) : $"{count.Value:N0}")} {Change.Word(count.Key)}"));
}
