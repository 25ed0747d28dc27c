using BioSC.Tests.Support;

namespace BioSC.Tests.Scenarios;

/// <summary>Numbered members fit any index, so only the headings keep these tables from being read the wrong way round.</summary>
public class TableHeadingTests
{
    private const string Turned = "error[B305]: a wide table of 'p' has its last index";
    private const string Numbered = "error[B341]: cannot tell whether this column holds row numbers";

    [Theory]
    [InlineData("PLANTS, WEEK", "weeks,plant,p\n2,1,5")]
    [InlineData("PLANTS, WEEK", "period,plant,p\n2,1,5")]
    [InlineData("PLANTS, WEEK", "Week no,plant_id,p\n2,1,5")]
    [InlineData("PLANTS, WEEK", "week's plant,period,p\n1,2,5")]
    [InlineData("PLANTS, WEEK", "site,period,weeks\n1,2,5")]
    [InlineData("s in PLANTS, t in WEEK", "t,s,p\n2,1,5")]
    [InlineData("s in PLANTS, t in WEEK", "site,period,t\n1,2,5")]
    [InlineData("OPEN", "WEEK,PLANTS,p\n2,1,5")]
    [InlineData("PLANTS cross WEEK", "WEEK,PLANTS,p\n2,1,5")]
    [InlineData("PLANTS, WEEK", "plant\\week,1,2\n1,,5")]
    [InlineData("WEEK, WEEK", "week,1,2\n1,,5")]
    public void HeadingsPlaceTheIndices(string domain, string table) => Assert.Equal("1,2=5 ", Read(domain, table));

    [Theory]
    [InlineData("PLANTS, WEEK", "weeks,1,2\n2,5,")]
    [InlineData("PLANTS, WEEK", "week\\plant,1,2\n2,5,")]
    [InlineData("s in 1..2, t in 1..2", "t,1,2\n2,5,")]
    [InlineData("i in WEEK, j in WEEK", "j,1,2\n2,5,")]
    public void ATurnedTableIsRefused(string domain, string table) => Assert.Contains(Turned, Read(domain, table), StringComparison.Ordinal);

    [Fact]
    public void TwoIndicesOverOneSetKnowItsMembers()
    {
        Assert.Equal("a,b=1 b,a=2 ", Read("TOWN, TOWN", ",a,b\na,0,1\nb,2,0"));
        Assert.Equal("1,2=5 ", Compiled.From(
            ("case.yaml", """{"model": "case.mod", "data": {"N": [1, 2], "p": {"1": {"2": 5}}}}"""),
            ("case.mod", "set N; param p{N, N}; printf '1,2=%d ', p[1,2];")).Output);
    }

    [Theory]
    [InlineData(",site,p\n1,2,5")]
    [InlineData(",site,p\n2,1,5\n1,2,6")]
    [InlineData("\"\",\"site\",\"p\"\n\"2\",1,5\n\"3\",7,6")]
    public void RowNumbersAreRefusedInAnyOrder(string table) => Assert.Contains(Numbered, Read("WEEK", table), StringComparison.Ordinal);

    [Theory]
    [InlineData(",price,p\n1,7.5,5\n2,8,6")]
    [InlineData("period,crew,p\n1,2,5\n2,2,6")]
    [InlineData("weeks,crew,p\n1,2,5\n2,1,6")]
    [InlineData(",0\n1,5\n2,6")]
    [InlineData("week,2020\n1,5\n2,6")]
    public void AnIndexMayCountFromOne(string table) => Assert.Equal("1=5 2=6 ", Read("WEEK", table));

    [Theory]
    [InlineData("", ",site,p\n0,a,5\n1,b,6")]
    [InlineData("dimen 2", ",from,to,p\n0,a,b,5")]
    public void RowNumbersAreNotMembers(string dimension, string table) => Assert.Contains(
        Numbered,
        Compiled.From(("case.yaml", "model: case.mod\ntables: {S: table.csv}"), ("case.mod", $"set S {dimension}; param p{{S}} default 0;"), ("table.csv", table)).Messages,
        StringComparison.Ordinal);

    private static string Read(string domain, string table)
    {
        var (index, format) = domain == "WEEK" ? ("x", "%s") : ("x, y", "%s,%s");
        var compiled = Compiled.From(
            ("case.yaml", "model: case.mod\ntables: {p: table.csv}\ndata: {PLANTS: [1, 2], WEEK: [1, 2], TOWN: [a, b], OPEN: [[1, 2], [2, 1]]}"),
            ("case.mod", $$"""
                set PLANTS; set WEEK; set TOWN; set OPEN within {PLANTS, WEEK}; param p{{{domain}}} default 0;
                set ALL := {{{domain}}}; printf{{{(domain == "WEEK" ? index : $"({index})")}} in ALL: p[{{index}}] > 0} '{{format}}=%s ', {{index}}, p[{{index}}];
                """),
            ("table.csv", table));
        return compiled.Output + compiled.Messages;
    }
}
