using BioSC.Tests.Support;

namespace BioSC.Tests.Studies;

public class SweepNumberTests
{
    [Fact]
    public void APointIsToldOfNumbersThatHighsWouldChange()
    {
        using var folder = new TemporaryFolder();
        folder.Write("plan.mod", "param rate; param price; var x >= 0; minimize cost: price * x; s.t. need: rate * x >= 1;");
        folder.Write("plan.yaml", "model: plan.mod\nsweep: {points: [{rate: 1, price: 2}, {rate: 1e-10, price: 2}, {rate: 1, price: 1e21}]}");

        var result = Biosc.Run(folder, "sweep", "./plan.yaml");

        Assert.Contains("warning[B510]: row need gives x the coefficient 1e-10", result.Error, StringComparison.Ordinal);
        Assert.Contains("error[B511]: the objective gives x the cost 1e+21", result.Error, StringComparison.Ordinal);
        Assert.Equal(["status", "optimal", "infeasible", "error"], result.Output.TrimEnd().Split('\n').Select(line => line.Split(',')[2]));
    }
}
