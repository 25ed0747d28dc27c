using BioSC.Tests.Support;

namespace BioSC.Tests.Cli;

public class OutputClashTests
{
    [Theory]
    [InlineData("solve", "--json")]
    [InlineData("sweep", "-o")]
    public void TwoOutputsCannotShareAFile(string command, string flag)
    {
        using var folder = new TemporaryFolder();
        folder.Write("plan.mod", "param least default 1; var x >= least; minimize cost: x;");
        folder.Write("plan.yaml", "model: plan.mod\nsweep: {grid: {least: [1, 2]}}");

        var result = Biosc.Run(folder, command, "./plan.yaml", flag, "./out", "--report", "./out");

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("two outputs would be written to 'out'", result.Error, StringComparison.Ordinal);
        Assert.False(File.Exists(folder["out"]));
    }
}
