using System.Text.RegularExpressions;
using BioSC.Tests.Support;

namespace BioSC.Tests.Manual;

/// <summary>A fenced example, with the paragraph that leads up to it.</summary>
internal sealed record Block(string Language, string Text, string Lead)
{
    /// <summary>The name in a lead such as "Save this as `week.yaml`:".</summary>
    public string? SavedAs => Regex.Match(Lead, @"(?s)\b[Ss]ave\s.*\bas\s+`([^`]+)`") is { Success: true } match ? match.Groups[1].Value : null;

    /// <summary>Whether the page says why the example cannot run here.</summary>
    public bool IsExempt => Regex.IsMatch(Lead, @"<!-- not run: .+ -->$");
}

/// <summary>The README or a page under docs.</summary>
internal sealed class Page(string path)
{
    private const string Fence = @"(?ms)^```(\w*)\n(.*?)^```$";

    private readonly string _text = File.ReadAllText(Repository.PathOf(path)).ReplaceLineEndings("\n");

    public static IEnumerable<string> Paths =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}").Order().Prepend("README.md");

    public IEnumerable<Block> Blocks => Regex.Matches(_text, Fence).Select(match =>
        new Block(match.Groups[1].Value, match.Groups[2].Value, _text[..match.Index].TrimEnd().Split("\n\n")[^1]));

    public string Prose => Regex.Replace(_text, Fence, "");

    public IEnumerable<string> Links => Regex.Matches(Regex.Replace(Prose, "`[^`]*`", ""), @"\]\(([^)]+)\)").Select(match => match.Groups[1].Value);

    /// <summary>The headings, as GitHub turns them into anchors.</summary>
    public IEnumerable<string> Anchors => Regex.Matches(Prose, "(?m)^#+ (.+)$").Select(match =>
        Regex.Replace(match.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
