using BioSC.Tests.Manual;
using BioSC.Tests.Support;

namespace BioSC.Tests.Generation;

public class LinearisationManualTests
{
    [Fact]
    public void ItsExcerptIsFromTheStudy()
    {
        var excerpt = new Page("docs/linearisation.md").Blocks.Last(block => block.Language == "ampl").Text;
        var variant = File.ReadAllText(Repository.PathOf("models/bioethanol/parts/nonlinear_formulation.mod"));
        Assert.All(excerpt.Split("\n\n"), declaration => Assert.Contains(declaration, variant, StringComparison.Ordinal));
    }
}
