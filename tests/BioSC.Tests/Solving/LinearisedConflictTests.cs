using BioSC.Tests.Support;

namespace BioSC.Tests.Solving;

public class LinearisedConflictTests
{
    [Theory]
    [InlineData("s.t. gate: x <= 5 * b;", "b * x <= 1")]
    [InlineData("s.t. one: b + c = 1;", "b * x + c * x <= 1")]
    public void AConflictNamesTheConstraintThatItsHelperRowsRestOn(string assumed, string product)
    {
        using var folder = new TemporaryFolder();
        var model = folder.Write("m.mod", $"var b binary; var c binary; var x >= 0, <= 5;\n{assumed}\ns.t. most: {product};\ns.t. least: x >= 2;\ns.t. bystander: x <= 4;");

        var (exitCode, output, _) = Biosc.Run("solve", model);

        Assert.Equal(1, exitCode);
        Assert.Contains($"m.mod:2: {assumed}", output, StringComparison.Ordinal);
        Assert.DoesNotContain("bystander", output, StringComparison.Ordinal);
    }
}
