using BioSC.Tests.Support;

namespace BioSC.Tests.Reports;

public sealed class ReportCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public ReportCommandTests() => _folder.Write("model.mod", """
        set PLANT;
        param price{PLANT};
        param need;
        param unused{PLANT};
        var make{PLANT} >= 0, <= 6;
        var spend{f in PLANT} = price[f] * make[f];
        s.t. demand: sum{f in PLANT} make[f] >= need;
        minimize cost: sum{f in PLANT} spend[f];
        solve;
        param share{f in PLANT} := make[f] / need;
        """);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void ViewsShowEachKindOfName()
    {
        var result = Solve("{Plants: {table: [price, make, spend, share]}, Totals: {table: [demand, cost]}, Lacking: {bars: unused}}");

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("warning[B804]: the view 'Lacking' is not drawn", result.Error, StringComparison.Ordinal);
        var rows = result.Output.Replace(" class=\"number\"", "", StringComparison.Ordinal).Replace("</td><td>", " ", StringComparison.Ordinal);
        Assert.All(["a 2 6 12 0.6", "b 3 4 12 0.4", "demand 10", "cost 24"], row => Assert.Contains($"<td>{row}</td>", rows, StringComparison.Ordinal));
        Assert.EndsWith("</html>\n", result.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void AnInfeasibleModelsPageNamesTheConflict()
    {
        var result = Solve("{}", "--set", "need=13");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("<h1>case.yaml, need=13</h1>", result.Output, StringComparison.Ordinal);
        Assert.Contains("make[a] + make[b] &gt;= 13", result.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void AFaultyViewStopsTheRunBeforeTheSolve()
    {
        var result = Solve("{Plants: {bars: mkae}}");

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.DoesNotContain("optimal", result.Error, StringComparison.Ordinal);
        Assert.Contains("did you mean 'make'?", Biosc.Run(_folder, "check", "./case.yaml").Error, StringComparison.Ordinal);
    }

    private ProgramResult Solve(string views, params string[] options)
    {
        _folder.Write("case.yaml", $"model: model.mod\ndata: {{PLANT: [a, b], price: {{a: 2, b: 3}}, need: 10}}\nviews: {views}");
        return Biosc.Run(_folder, ["solve", "./case.yaml", "--report", "-", .. options]);
    }
}
