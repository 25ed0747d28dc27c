using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Text;

namespace BioSC.Scenarios;

/// <summary>
/// A piece of YAML with its place, after aliases and merges. Scalars stay text until someone asks for more. Each <c>As</c>
/// method throws a <see cref="DiagnosticException"/> that names <c>what</c> was being read, such as <c>"'gap'"</c>.
/// </summary>
internal abstract class YamlNode(SourceSpan span)
{
    public SourceSpan Span { get; } = span;

    /// <summary>Nothing was written, as after <c>key:</c>.</summary>
    public bool IsBlank => this is YamlScalar { Text: "", IsQuoted: false };

    /// <summary>A blank counts as a map without entries.</summary>
    public YamlMap AsMap(string what) => this as YamlMap ?? (IsBlank ? new YamlMap(Span, []) : throw Mismatch(what, "a map of 'key: value' entries"));

    /// <summary>A blank counts as no items, and a lone scalar as one.</summary>
    public IReadOnlyList<YamlNode> AsList(string what) => this switch
    {
        YamlList list => SplitNumbers.Refuse(list.Items),
        YamlScalar => IsBlank ? [] : [this],
        _ => throw Mismatch(what, "a list"),
    };

    public YamlScalar AsScalar(string what) => this is YamlScalar scalar && !IsBlank ? scalar : throw Mismatch(what, "a single value");

    public string AsText(string what) => AsScalar(what).Text;

    public double AsNumber(string what) => AsText(what) switch
    {
        ".inf" or ".Inf" or ".INF" or "+.inf" or "+.Inf" or "+.INF" => double.PositiveInfinity,
        "-.inf" or "-.Inf" or "-.INF" => double.NegativeInfinity,
        var text when DataText.TryNumber(text.AsSpan().Trim(), out var number) => number,
        var text => throw new DiagnosticException(DataErrors.NotNumber(what, text, Span)),
    };

    /// <summary>A path, relative to the file that holds it.</summary>
    public string AsPath(string what) =>
        SourceFiles.Resolve(Span.Source!.Path, this is YamlScalar { Text.Length: > 0 } scalar ? scalar.Text : throw Mismatch(what, "a file name"));

    public DiagnosticException Mismatch(string what, string expected, string? hint = null)
    {
        var found = this switch
        {
            YamlScalar { Text: "" } => "but has nothing",
            YamlScalar scalar => $"not '{scalar.Text}'",
            YamlList => "not a list",
            _ => "not a map",
        };
        return new DiagnosticException(Codes.ScenarioValue, $"{what} needs {expected}, {found}", Span, hint);
    }
}

internal sealed class YamlScalar(SourceSpan span, string text, bool isQuoted) : YamlNode(span)
{
    public string Text { get; } = text;

    public bool IsQuoted { get; } = isQuoted;
}

internal sealed class YamlList(SourceSpan span, IReadOnlyList<YamlNode> items) : YamlNode(span)
{
    public IReadOnlyList<YamlNode> Items { get; } = items;
}

/// <summary>A key is a scalar, or a list for several indices at once.</summary>
internal readonly record struct YamlEntry(YamlNode Key, YamlNode Value)
{
    public string Name => Key.AsText("a key");
}

internal sealed class YamlMap(SourceSpan span, IReadOnlyList<YamlEntry> entries) : YamlNode(span)
{
    public IReadOnlyList<YamlEntry> Entries { get; } = entries;

    public YamlNode? Find(string key) => Entries.FirstOrDefault(entry => entry.Key is YamlScalar scalar && scalar.Text == key).Value;

    public YamlNode Require(string key, string what) =>
        Find(key) ?? throw new DiagnosticException(Codes.ScenarioValue, $"{what} needs the key '{key}'", Span);

    /// <summary>Reports each key that is not one of those known.</summary>
    public void CheckKeys(IReadOnlyList<string> known, string what, DiagnosticBag diagnostics)
    {
        foreach (var (key, _) in Entries)
        {
            var name = (key as YamlScalar)?.Text ?? key.Span.Text;
            if (!known.Contains(name))
            {
                var hint = Suggestions.DidYouMean(name, known) ?? $"its keys are {string.Join(", ", known)}";
                diagnostics.Error(Codes.UnknownKey, $"{what} has no key '{name}'", key.Span, hint);
            }
        }
    }
}
