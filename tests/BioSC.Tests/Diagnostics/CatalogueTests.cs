using System.Text.RegularExpressions;
using BioSC.Diagnostics;
using BioSC.Tests.Support;

namespace BioSC.Tests.Diagnostics;

public class CatalogueTests
{
    private static readonly string[] All = [.. typeof(Codes).GetFields().Select(field => (string)field.GetRawConstantValue()!).Order()];

    [Fact]
    public void TheManualListsEachCodeOnce() =>
        Assert.Equal(All, Regex.Matches(File.ReadAllText(Repository.PathOf("docs/diagnostics.md")), @"(?m)^\| (B\d+) \|").Select(match => match.Groups[1].Value).Order());

    [Fact]
    public void EachCodeIsInASnapshot()
    {
        var snapshots = string.Concat(Directory.EnumerateFiles(Repository.PathOf("tests"), "*.verified.txt", SearchOption.AllDirectories).Select(File.ReadAllText));

        Assert.DoesNotContain(All, code => !snapshots.Contains($"[{code}]", StringComparison.Ordinal));
    }
}
