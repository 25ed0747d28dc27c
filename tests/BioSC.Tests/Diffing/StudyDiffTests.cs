using System.Text.Json;
using BioSC.Tests.Support;

namespace BioSC.Tests.Diffing;

public class StudyDiffTests
{
    [Fact]
    public void CaseAAgainstCaseCIsShortAndNamesThePrice()
    {
        var result = Biosc.Run("diff", Repository.PathOf("scenarios/case-a.yaml"), Repository.PathOf("scenarios/case-c.yaml"));
        Assert.Equal((1, ""), (result.ExitCode, result.Error));
        Assert.InRange(result.Output.Count('\n'), 5, 20);
        Assert.Contains("from the datum yeast_price", result.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void SlotsAgainstCampaignsIsBoundedAndItsJsonComplete()
    {
        string[] arguments = ["diff", Repository.PathOf("scenarios/bioethanol/slot-a.yaml"), Repository.PathOf("scenarios/case-a.yaml")];
        Assert.InRange(Biosc.Run(arguments).Output.Count('\n'), 20, 70);

        using var json = JsonDocument.Parse(Biosc.Run([.. arguments, "--format", "json"]).Output);
        var instance = json.RootElement.GetProperty("instance");
        foreach (var part in (string[])["rows", "columns"])
        {
            var changes = instance.GetProperty("declarations").EnumerateArray().SelectMany(diff => diff.GetProperty(part).EnumerateArray());
            Assert.Equal(
                instance.GetProperty("new").GetProperty(part).GetInt32() - instance.GetProperty("old").GetProperty(part).GetInt32(),
                changes.Sum(change => change.GetProperty("change").GetString() switch { "added" => 1, "removed" => -1, _ => 0 }));
        }
    }
}
