using BioSC.Reports;
using BioSC.Tests.Support;
using BioSC.Values;
using static BioSC.Tests.Reports.SampleReport;

namespace BioSC.Tests.Reports;

public class BrowserTests
{
    private const string Markup = "</title></text></svg></td><img src=x>\"'&amp;<script>document.title=1</script>";

    [SkippableFact]
    public void TheFilterKeepsRowsThatMatchEveryWord()
    {
        var page = Render("", [Table("ship", "A B", ("Oslo|x", 1), ("Oslo|y", 2), ("Rome|x", 3)), Table("stock", "A", ("Oslo", 4)), Table("rent", "", ("", 5))]).Page;

        Assert.Equal("1 2 | 1 2 4 | 5 |  | 5 1 2 3 4", Browser.Evaluate(page, """
            return ['SHIP oslo', 'oslo', 'rent', 'paris', ''].map(words => {
              filter.value = words;
              filter.dispatchEvent(new Event('input'));
              return [...document.querySelectorAll('td.number')].filter(cell => cell.checkVisibility()).map(cell => cell.textContent).join(' ');
            }).join(' | ');
            """));
    }

    [SkippableFact]
    public void NamesStayText()
    {
        var quoted = $"'{Markup.Replace("'", "''", StringComparison.Ordinal)}'";
        var page = Render(
            $"{quoted}: {{bars: {{{quoted}: x}}, colour: A, unit: {quoted}}}\nF: {{flow: x}}\nT: {{table: x, columns: B}}\nG: {{gantt: x, start: x, rows: A, split: B}}",
            [Table("x", "A B", ($"{Markup}|{Markup}", 1))],
            Markup).Page;

        Assert.Equal($"0 2 3 {Markup} {Markup}", Browser.Evaluate(page, """
            const count = selector => document.querySelectorAll(selector).length;
            return `${count('img, [src], [href]')} ${count('script')} ${count('svg')} ${document.title} ${document.querySelector('section td').textContent}`;
            """));
    }

    [SkippableFact]
    public void NoLabelsMeetInCrowdedViews()
    {
        var random = new Random(2);
        string[] names = ["a", "Rio de Janeiro", "WAREHOUSE_WWW_MMM_NORTH_EAST_0001", "東京都千代田区丸の内一丁目", "7", "a very long name that goes on and on, well past any room that there is", "b", "c"];
        IEnumerable<(string, double)> Pairs(Func<int, int, bool> keeps, Func<double> value) =>
            from i in Enumerable.Range(0, names.Length) from j in Enumerable.Range(0, names.Length) where keeps(i, j) select ($"{names[i]}|{names[j]}", value());
        double Wild() => Math.Pow(10, random.Next(-3, 10)) * (random.NextDouble() - 0.1);
        var page = Render("""
            Cycles: {flow: 'x[node, node]'}
            Chains: {flow: 'forward[node, node]'}
            Stages: {flow: ['forward[from, via]', 'time[via, to]']}
            Bars: {bars: forward}
            Stacks: {bars: x, colour: B}
            Tasks: {gantt: time, start: late, rows: A, colour: B}
            Table: {table: x, columns: B}
            """,
            [
                Table("x", "A B", Pairs((_, _) => random.Next(3) == 0, Wild)),
                Table("forward", "A B", Pairs((i, j) => i / 2 < j / 2 && random.Next(3) > 0, () => random.Next(1, 5000))),
                Table("time", "A B", Pairs((i, j) => (i + j) % 3 == 0, () => random.Next(1, 30))),
                Table("late", "A B", Pairs((_, _) => true, () => 1e9 + random.Next(100))),
            ]).Page;

        Assert.Equal("6 charts: clear", Browser.Evaluate(page, Browser.Collisions));
    }

    [SkippableFact]
    public void TheStudysViewsAreAllDrawnAndClear()
    {
        var result = Biosc.Run("solve", Repository.PathOf("scenarios/bioethanol/plan-a.yaml"), "--report", "-");

        Assert.Equal(0, result.ExitCode);
        Assert.DoesNotContain("Not drawn", result.Output, StringComparison.Ordinal);
        Assert.Equal("4 charts: clear", Browser.Evaluate(result.Output, Browser.Collisions));
    }

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void NoLabelsMeetInASweep(bool isNumeric)
    {
        List<SweepRow> rows = [.. Enumerable.Range(0, 90).Select(point => new SweepRow(
            [Symbol.Of(point / 30), isNumeric ? Symbol.Of(1e9 + (point % 30 * 0.25)) : Symbol.Of($"a long name for case {point % 30}")],
            point % 17 == 0 ? "infeasible" : point % 7 == 0 ? "time_limit" : "optimal",
            point % 17 == 0 ? [null, null, null] : [-1e12 + (point * point * 1e6), 5 + (point * 1e-10), point * 1e-7]))];

        Assert.Equal("3 charts: clear", Browser.Evaluate(new SweepReport("sweep", ["a", "b"], ["large", "flat", "small"], rows).Render(), Browser.Collisions));
    }
}
