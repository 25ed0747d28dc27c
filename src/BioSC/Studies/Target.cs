using BioSC.Diagnostics;
using BioSC.Scenarios;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Studies;

/// <summary>A sweep's input or output as a scenario names it: <c>name</c> or <c>name[a,b]</c>.</summary>
internal sealed record Target(string Name, IReadOnlyList<YamlScalar> Index, SourceSpan Span)
{
    public string Heading => Symbol.Subscripted(Name, [.. Index.Select(YamlData.Member)]);

    public static Target Read(YamlNode node, string what, DiagnosticBag diagnostics)
    {
        var (name, index) = Setting.ParseTarget(TextOf(node.AsScalar(what)), diagnostics);
        return new Target(name.Text, [.. index.Select(part => part.AsScalar("an index"))], name);
    }

    /// <summary>Whether a member's index starts with the one written. Quotes do not count, as in data.</summary>
    public bool Covers(ReadOnlySpan<Symbol> index)
    {
        for (var place = 0; place < Index.Count; place++)
        {
            if (place == index.Length || (index[place] != YamlData.Member(Index[place]) && index[place].Text != Index[place].Text))
            {
                return false;
            }
        }

        return true;
    }

    // Where the scalar's text stands in its file, inside any quotes. With escapes it stands nowhere.
    private static SourceSpan TextOf(YamlScalar scalar) => scalar.Span.Text.IndexOf(scalar.Text, StringComparison.Ordinal) is >= 0 and var offset
        ? scalar.Span with { Start = scalar.Span.Start + offset, Length = scalar.Text.Length }
        : new SourceText(scalar.Span.Source!.Path, scalar.Text).Span(0, scalar.Text.Length);
}
