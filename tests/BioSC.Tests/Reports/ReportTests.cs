using System.Globalization;
using System.Text.RegularExpressions;
using BioSC.Problems;
using BioSC.Reports;
using BioSC.Solving;
using BioSC.Values;
using static BioSC.Tests.Reports.SampleReport;

namespace BioSC.Tests.Reports;

public class ReportTests
{
    private static readonly ValueTable[] Tables =
    [
        Table("ship", "PRODUCT PLANT TOWN", ("oil|a|x", 30), ("oil|a|y", 0), ("oil|b|y", 10), ("gas|a|x", 5), ("gas|b|x", 1e-12)),
        Table("rent", "", ("", -15)),
        Table("work", "JOB MACHINE", ("1|saw", 2), ("1|drill", 3), ("2|saw", 5), ("2|drill", 0)),
        Table("start", "JOB MACHINE", ("1|saw", 0), ("1|drill", 2), ("2|saw", 1), ("2|drill", 0)),
        Table("idle", "PLANT", ("a", 0)),
    ];

    [Fact]
    public Task DrawsEachKindOfView() => Verify(Body(Render("""
        Across:
          table: ship[product, *, town]
          columns: town
        Beside:
          table: {Hours: work, From: start}
        Bars:
          bars:
            - ship[product, plant, *]
            - rent
          colour: product
          unit: t
        Flows:
          flow: ship['oil', plant, town]
        Jobs:
          gantt: work
          start: start
          rows: MACHINE
          colour: JOB
        """, Tables, status: SolveStatus.TimeLimit).Page));

    [Fact]
    public void BarsAreAsLongAsTheirValues()
    {
        var page = Render("Bars: {bars: 'ship[product, plant, town]'}", Tables).Page;
        var bars = Regex.Matches(page, """<rect [^>]*width="([\d.]+)"[^>]*><title>[^<]*: (\d+)<""")
            .Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) / double.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture)).ToList();

        Assert.Equal(3, bars.Count);
        Assert.All(bars, scale => Assert.Equal(bars[0], scale, 0.05));
    }

    [Fact]
    public void ANetworksLegendIsInTheModelsOrder()
    {
        var page = Render("Flows: {flow: 'sent[plant, town, fuel]', colour: fuel}", [Table("sent", "P T F", ("a|x|oil", 0), ("a|x|gas", 1), ("b|x|oil", 2))]).Page;

        Assert.Equal(["oil", "gas"], Regex.Matches(page, @"</i>(\w+)</li>").Select(match => match.Groups[1].Value));
    }

    [Theory]
    [InlineData("{bars: 'work[job, *]'}")]
    [InlineData("{flow: work}")]
    [InlineData("{gantt: work, start: work, rows: JOB}")]
    public void LongNamesThatDifferInTheMiddleAreCutToDifferentLabels(string view)
    {
        string[] numbers = ["1", "10", "11", "2"];
        var work = Table("work", "JOB MACHINE", numbers.Select(number => ($"the customer's order with the number {number} for the northern distribution centre|saw", 1.0)));

        var labels = Regex.Matches(Render($"V: {view}", [work]).Page, @">[^<>]*…(\d+) [^<>]*<title>").Select(match => match.Groups[1].Value);

        Assert.Equal(numbers, labels);
    }

    [Theory]
    [InlineData(1e-7, 0.5e-7, 2)]
    [InlineData(1e-7, 1e-7, 1)]
    [InlineData(1, 0.999999, 1)]
    public void TasksAreStackedWhenTheyOverlapOnAnyScale(double duration, double secondStart, int tracks)
    {
        ValueTable[] tables = [Table("work", "JOB MACHINE", ("1|saw", duration), ("2|saw", duration)), Table("start", "JOB MACHINE", ("1|saw", 0), ("2|saw", secondStart))];

        var page = Render("Jobs: {gantt: work, start: start, rows: MACHINE}", tables).Page;

        Assert.Equal(tracks, Regex.Matches(page, """<rect [^>]*y="([\d.]+)""").DistinctBy(match => match.Groups[1].Value).Count());
    }

    [Fact]
    public void ASweepNamesALineThatOthersCover()
    {
        var rows = from fuel in (string[])["oil", "gas"] from price in (int[])[1, 2, 3] select new SweepRow([Symbol.Of(fuel), Symbol.Of(price)], "optimal", [price, fuel == "oil" ? 1 : price]);

        var page = new SweepReport("case.yaml", ["fuel", "price"], ["same", "apart"], [.. rows]).Render();

        Assert.Equal(["same", "Hidden under other lines: fuel = oil.", "apart", "Points"], Regex.Matches(page, "(?<=<h2>)[^<]*|Hidden[^<]*").Select(match => match.Value));
    }

    [Fact]
    public void AnInfeasibleModelHasAPageWithoutValues()
    {
        var page = Render("Bars: {bars: rent}", Tables, status: SolveStatus.Infeasible).Page;

        Assert.Contains("No solution satisfies all the constraints.", page, StringComparison.Ordinal);
        Assert.DoesNotContain("rent</", page, StringComparison.Ordinal);
    }

    [Fact]
    public void AHugeModelGetsABoundedPageThatSaysSo()
    {
        var large = Table("x", "I J", Enumerable.Range(0, 90_000).Select(entry => ($"{entry / 300}|{entry % 300}", 1.0 + entry)));
        var many = Enumerable.Range(0, 300).Select(number => Table($"y{number}", "I", Enumerable.Range(0, 100).Select(entry => ($"{entry}", 1.0))));

        var page = Render("T: {table: x, columns: J}\nB: {bars: x}\nF: {flow: x}\nG: {gantt: x, start: x, rows: I}\nS: {bars: x, split: I}", [large, .. many]).Page;

        Assert.InRange(page.Length, 100_000, 1_500_000);
        Assert.All(
            ["100 of 300 rows", "276 of 300 columns", "the 89,940 smallest of 90,000 bars", "the 89,920 smallest of 90,000 flows", "240 of 300 rows", "17,400 of 18,000 tasks", "288 of 300 panels", "89,967 more"],
            note => Assert.Contains($"Left out: {note}", page, StringComparison.Ordinal));
    }

    [Fact]
    public Task ReportsFaultyViews() => Verify(Render("""
        A: {pie: ship}
        B: {bars: shp, color: PLANT}
        C: {bars: PLANT}
        D: {table: 'ship[a, b]'}
        E: {table: 'ship[a + 1]'}
        F: {bars: ship, split: plant}
        G: {flow: ship}
        H: {gantt: work, rows: MACHINE}
        I: {gantt: work, rows: MACHINE, start: 'start[j, MACHINE]'}
        """, Tables).Diagnostics);

    [Fact]
    public Task AViewThatCannotBeDrawnCostsNothingElse()
    {
        var (page, diagnostics) = Render("""
            A: {bars: "ship['coal', plant, town]"}
            B: {gantt: work, rows: MACHINE, start: work, end: start}
            C: {gantt: work, rows: MACHINE, start: 'idle[JOB]'}
            D: {bars: limit}
            """, [.. Tables, Table("limit", "", ("", double.PositiveInfinity))]);

        Assert.Equal(4, Regex.Count(page, "Not drawn: "));
        Assert.Contains("<td>oil</td><td>a</td><td>x</td><td class=\"number\">30</td>", page, StringComparison.Ordinal);
        return Verify(diagnostics);
    }

    [Fact]
    public Task PlotsASweep() => Verify(Body(new SweepReport("case.yaml", ["fuel", "price"], ["objective"],
    [
        new([Symbol.Of("oil"), Symbol.Of(10)], "optimal", [1]),
        new([Symbol.Of("oil"), Symbol.Of(30)], "time_limit", [3]),
        new([Symbol.Of("gas"), Symbol.Of(10)], "optimal", [2]),
        new([Symbol.Of("gas"), Symbol.Of(20)], "infeasible", [null]),
        new([Symbol.Of("gas"), Symbol.Of(30)], "optimal", [5]),
    ]).Render()));

    [Theory]
    [InlineData(123456789.4, "123,456,789")]
    [InlineData(-1234.56789, "-1,234.568")]
    [InlineData(0.99999999999, "1")]
    [InlineData(1.5e-7, "1.5e-7")]
    [InlineData(2e20, "2e20")]
    public void NumbersKeepSevenDigits(double value, string expected) => Assert.Equal(expected, Labels.Number(value));

    [Theory]
    [InlineData(0, 87, "0 20 40 60 80 100")]
    [InlineData(-0.3, 0.1, "-0.3 -0.2 -0.1 0 0.1")]
    [InlineData(1e9, 1e9 + 2, "1,000,000,000 1,000,000,000.5 1,000,000,001 1,000,000,001.5 1,000,000,002")]
    [InlineData(0, 0, "0 0.2 0.4 0.6 0.8 1")]
    public void AxesEndOnRoundNumbers(double least, double most, string expected) =>
        Assert.Equal(expected, string.Join(' ', new Axis(least, most, 5).Ticks.Select(tick => tick.Label)));

    private static string Body(string page) => page[page.IndexOf("<h1>", StringComparison.Ordinal)..page.IndexOf("<script>", StringComparison.Ordinal)];
}
