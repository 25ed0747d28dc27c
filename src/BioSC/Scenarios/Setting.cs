using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Text;

namespace BioSC.Scenarios;

/// <summary>One <c>name=value</c> or <c>name[a,b]=value</c>.</summary>
internal sealed record Setting(SourceSpan Name, IReadOnlyList<YamlNode> Index, YamlNode Value)
{
    public static Setting Parse(SourceSpan text, DiagnosticBag diagnostics)
    {
        var equals = FindEquals(text.Text);
        var target = Trim(text with { Length = Math.Max(0, equals) });
        var value = Trim(text with { Start = text.Start + equals + 1, Length = text.Length - equals - 1 });
        if (target.Length == 0 || value.Length == 0)
        {
            throw Malformed(text);
        }

        // Only brackets and quotes make a value YAML, so that 'title=Case A: #2' means what it says.
        var (name, index) = ParseTarget(target, diagnostics);
        return new Setting(name, index, value.Text[0] is '[' or '{' or '\'' or '"' ? YamlReader.Read(value, diagnostics) : new YamlScalar(value, value.Text, false));
    }

    /// <summary>Splits <c>name</c> or <c>name[a,b]</c>.</summary>
    public static (SourceSpan Name, IReadOnlyList<YamlNode> Index) ParseTarget(SourceSpan target, DiagnosticBag diagnostics)
    {
        var bracket = target.Text.IndexOf('[', StringComparison.Ordinal);
        if (bracket < 0)
        {
            return (target, []);
        }

        return bracket > 0 && target.Text.EndsWith(']')
            && YamlReader.Read(target with { Start = target.Start + bracket, Length = target.Length - bracket }, diagnostics) is YamlList index
            ? (Trim(target with { Length = bracket }), index.Items)
            : throw Malformed(target);
    }

    public void Apply(DataLayer layer) => YamlData.Read(layer.Find(Name.Text, Name), Index, Value, layer);

    private static DiagnosticException Malformed(SourceSpan text) =>
        new(Codes.SettingSyntax, $"'{text.Text}' is not a setting", text, "write name=value, 'name[a,b]=value' or 'SET=[a,b]'");

    // An index may hold an equals sign of its own, inside quotes.
    private static int FindEquals(string text)
    {
        var quote = '\0';
        for (var position = 0; position < text.Length; position++)
        {
            var character = text[position];
            if (quote == '\0' && character == '=')
            {
                return position;
            }

            var opens = quote == '\0' && character is '\'' or '"' && position > 0 && !char.IsLetterOrDigit(text[position - 1]);
            quote = opens ? character : character == quote ? '\0' : quote;
        }

        return -1;
    }

    private static SourceSpan Trim(SourceSpan span) =>
        span with { Start = span.End - span.Text.TrimStart().Length, Length = span.Text.Trim().Length };
}
