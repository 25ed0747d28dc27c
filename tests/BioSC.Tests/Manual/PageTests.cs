using System.Text.RegularExpressions;
using BioSC.Diagnostics;
using BioSC.Scenarios;
using BioSC.Syntax;
using BioSC.Tests.Support;
using BioSC.Text;

namespace BioSC.Tests.Manual;

public class PageTests
{
    public static TheoryData<string> Pages => [.. Page.Paths];

    [Theory]
    [MemberData(nameof(Pages))]
    public void LinksAndAnchorsResolve(string path) => Assert.All(new Page(path).Links.Where(link => !link.StartsWith("https:", StringComparison.Ordinal)), link =>
    {
        var parts = link.Split('#');
        var target = parts[0].Length == 0 ? path : Path.Combine(Path.GetDirectoryName(path)!, parts[0]);
        Assert.True(Path.Exists(Repository.PathOf(target)), $"there is no {target}");
        if (parts is [_, var anchor])
        {
            Assert.Contains(anchor, new Page(target).Anchors);
        }
    });

    [Fact]
    public void TheReadmeLinksToEveryPage() => Assert.Empty(Page.Paths.Skip(1).Except(new Page("README.md").Links));

    [Theory]
    [MemberData(nameof(Pages))]
    public void ModelsAndYamlParse(string path)
    {
        var diagnostics = new DiagnosticBag();
        foreach (var block in new Page(path).Blocks)
        {
            var source = new SourceText(path, block.Text);
            if (block.Language == "ampl")
            {
                diagnostics.Attempt(() => ModelParser.Parse(source, diagnostics));
            }
            else if (block.Language == "yaml")
            {
                diagnostics.Attempt(() => YamlReader.Read(source.Span(0, block.Text.Length), diagnostics));
            }
        }

        Assert.Equal("", DiagnosticFormatter.Format(diagnostics));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void EachCommandIsRunOrSaysWhyNot(string path) => Assert.DoesNotContain(
        new Page(path).Blocks, block => block.Language != "console" && !block.IsExempt && Regex.IsMatch(block.Text, @"(?m)^(\$ )?biosc "));

    [Fact]
    public void TheCommandsPageNamesEveryCommandAndFlag()
    {
        var page = new Page("docs/commands.md").Prose;
        var commands = Regex.Matches(Biosc.Run("--help").Output, @"(?m)^  (\w+) <").Select(match => match.Groups[1].Value).ToList();
        Assert.NotEmpty(commands);
        foreach (var command in commands)
        {
            var own = Regex.Match(page, $@"(?s)\n## {command}\n.*?(?=\n## |\z)");
            Assert.True(own.Success, $"'{command}' has no section");
            var described = page[..page.IndexOf("\n## ", StringComparison.Ordinal)] + own.Value;
            Assert.All(Regex.Matches(Biosc.Run(command, "--help").Output, @"(?m)^  (?:-\w, )?(--[\w-]+)"), flag => Assert.Matches($"`{flag.Groups[1].Value}[ =`]", described));
        }
    }
}
