using BioSC.Tests.Support;

namespace BioSC.Tests.Studies;

public class SweepCheckTests
{
    private const string Model = "param most; var x <= most; maximize gain: x; solve;";

    [Theory]
    [InlineData("check x <= 4;", true)]
    [InlineData("for {i in 3..4} { printf '%d', 1 / 0; for {1..1} check x <= i; }", true)]
    [InlineData("set S; table limits IN 'CSV' 'limits.csv': S <- [s]; check x in S;", false)]
    public void APointFailsACheckAfterSolveThatNeedsNoUnreadTable(string statements, bool fails)
    {
        using var folder = new TemporaryFolder();
        folder.Write("plan.mod", Model + statements);
        folder.Write("plan.yaml", "model: plan.mod\nsweep: {grid: {most: [1, 5]}}");

        var result = Biosc.Run(folder, "sweep", "./plan.yaml");

        Assert.Equal($"most,status,objective\n1,optimal,1\n{(fails ? "5,error," : "5,optimal,5")}\n", result.Output);
        Assert.Equal(fails, result.Error.Contains("check failed", StringComparison.Ordinal));
    }

    [Fact]
    public void NoDataIsTakenFromASolutionThatFailsACheck()
    {
        var run = StudyRun.From(
            new MemoryCache(),
            ("second.yaml", "model: second.mod\nresults: {first: {scenario: first.yaml, data: {taken: x}}}"),
            ("second.mod", "param taken;"),
            ("first.yaml", "model: first.mod\ndata: {most: 5}"),
            ("first.mod", Model + "check x <= 4;"));

        Assert.Null(run.TryGenerate());
        Assert.Contains("check failed", run.Messages, StringComparison.Ordinal);
    }
}
