using System.Text.RegularExpressions;
using BioSC.Tests.Support;

namespace BioSC.Tests.Generation;

public class LinearisationManualTests
{
    [Fact]
    public void ItsExamplesAreReal()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/linearisation.md"));
        string[] Blocks(string language) => [.. Regex.Matches(page, $"(?s)```{language}\n(.*?)```").Select(block => block.Groups[1].Value)];
        using var folder = new TemporaryFolder();
        folder.Write("rent.mod", Blocks("ampl")[0]);

        var variant = File.ReadAllText(Repository.PathOf("models/bioethanol/parts/nonlinear_formulation.mod"));
        Assert.All(Blocks("ampl")[1].Split("\n\n"), declaration => Assert.Contains(declaration, variant, StringComparison.Ordinal));
        Assert.NotEmpty(Blocks("console"));
        foreach (var parts in Blocks("console").Select(block => block.Split('\n', 2)))
        {
            var arguments = parts[0].Split(' ').Skip(2).Select(word => word.Contains('/') ? Repository.PathOf(word) : word.Contains('.') ? folder[word] : word);
            var output = Biosc.Run([.. arguments]).Output.Replace(Repository.Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);

            // A longer path moves the places where lines wrap.
            static string Words(string text) => Regex.Replace(text, @"\s+", " ").Trim();
            Assert.Matches($"^{string.Join(".*", parts[1].Split("...\n").Select(shown => Regex.Escape(Words(shown))))}$", Words(output));
        }
    }
}
