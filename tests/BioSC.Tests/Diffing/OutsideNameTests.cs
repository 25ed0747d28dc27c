using BioSC.Tests.Support;

namespace BioSC.Tests.Diffing;

public class OutsideNameTests
{
    [SkippableTheory]
    [InlineData("-m", "m.mod", "--wlp", "other.lp")]
    [InlineData("-m", "m.mod", "--wfreemps", "other.mps")]
    [InlineData("--freemps", "ours.mps", "--wlp", "other.lp")]
    public void NamesThatAFileCannotHoldStillMatch(string reading, string input, string writing, string output)
    {
        using var folder = new TemporaryFolder();
        string Model(int least) => $"set I := {{'New-York', 'San Diego', -1}}; var x{{I}} >= 0; minimize cost: sum{{i in I}} length(i) * x[i]; need{{i in I}}: x[i] >= {least};";
        folder.Write("m.mod", Model(1));
        folder.Write("tighter.mod", Model(2));
        Biosc.Run(folder, "build", "./m.mod", "-o", "./ours.mps");
        Assert.Equal(0, OutsideProgram.Run("glpsol", folder.Path, "--check", reading, input, writing, output).ExitCode);

        Assert.Equal(0, Biosc.Run(folder, "diff", "./m.mod", $"./{output}").ExitCode);
        Assert.Contains("need: 3 rows tightened", Biosc.Run(folder, "diff", $"./{output}", "./tighter.mod").Output, StringComparison.Ordinal);
    }
}
