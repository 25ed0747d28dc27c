using BioSC.Tests.Data;
using BioSC.Tests.Support;

namespace BioSC.Tests.Scenarios;

public class TableDataTests
{
    private const string Sets = "A={a,b} B={x,y} ";

    [Theory]
    [InlineData("from,to,km\na,x,1.5\na,y,2\nb,y,3\n")]
    [InlineData("value,B,A\n1.5,x,a\n2,y,a\n3,y,b\n")]
    [InlineData("B,from,km\nx,a,1.5\ny,a,2\ny,b,3\n")]
    [InlineData("from,distance,to\na,1.5,x\na,2,y\nb,3,y\n")]
    [InlineData("B,x,y\na,1.5,2\nb,,3\n")]
    [InlineData("A,B,time,Distance\na,x,9,1.5\na,y,9,2\nb,x,9,\nb,y,9,3\n")]
    [InlineData("from,x,y\na,1.5,2\nb,,3\n")]
    [InlineData(",x,y\na,1.5,2\nb,.,3\n")]
    [InlineData("distance,x,y\na,1.5,2\nb,,3\n")]
    [InlineData("Distances\nin km\n\nfrom;x;y;;\na;1,5;2;;\n;;;;\nb;;3;;\n")]
    [InlineData("Distances, by road\n\nfrom,x,y\na,1.5,2\nb,,3\n")]
    [InlineData("Distances,,,\n,,,\n,from,x,y\n,a,1.5,2\n,b,,3\n")]
    [InlineData("# from, to, km\n\"from\",\"to\",\"km\"\n\"a\",\"x\",\"1.5\"\n\"a\",\"y\",\"2\"\n\"b\",\"y\",\"3\"\n")]
    [InlineData("from\tto\tkm, by road\na\tx\t1,5\na\ty\t2\nb\ty\t3")]
    [InlineData("from,\tto,\tkm\na,\tx,\t1.5\na,\ty,\t2\nb,\ty,\t3")]
    [InlineData("Distances, by road\nfrom,to,distance\na,x,1.5\na,y,2\nb,y,3\n")]
    [InlineData("Edition;2014;draft\nfrom;to;value\na;x;1,5\na;y;2\nb;y;3\n")]
    [InlineData(",A,B,distance\n0,a,x,1.5\n1,a,y,2\n2,b,y,3\n")]
    [InlineData("FROM,X,Y\na,1.5,2\nb,,3\n")]
    public void ReadsLongAndWideAlike(string text) =>
        Assert.Equal($"{Sets}distance[a,x]=1.5 distance[a,y]=2 distance[b,y]=3", Read("distance", text));

    [Theory]
    [InlineData("demand", "plant,2014.0,\"2015\"\na,1,2", "demand[a,2014]=1 demand[a,2015]=2")]
    [InlineData("demand", "plant,year,t\na,\"2014.0\",1", "demand[a,2014]=1")]
    [InlineData("flow", "A,B,2014,2015,2016\na,x,1,,3", "flow[a,x,2014]=1 flow[a,x,2016]=3")]
    [InlineData("cost", "a,b\n1,2", "cost[a]=1 cost[b]=2")]
    [InlineData("cost", "plant;cost, EUR\na;1,5\nb;2,5", "cost[a]=1.5 cost[b]=2.5")]
    [InlineData("kind", "plant,kind\na,NA\nb,\"big, old\"", "kind[a]=NA kind[b]='big, old'")]
    [InlineData("n", "value\n4", "n=4")]
    [InlineData("n", "value\n1,5", "n=1.5")]
    [InlineData("n", "Rate\r\nn;\r\n0,25;\r\n", "n=0.25")]
    [InlineData("n", "n\n1.500", "n=1.5")]
    public void ReadsParameters(string name, string text, string expected) => Assert.Equal(Sets + expected, Read(name, text));

    [Theory]
    [InlineData("YEAR", "VALUE\n2014\n2015.0", "YEAR={2014,2015}")]
    [InlineData("YEAR", "Planning horizon\nyears\n2014", "YEAR={2014}")]
    [InlineData("YEAR", "when,cost\n2014,1", "YEAR={2014}")]
    [InlineData("YEAR", "year\n", "YEAR={}")]
    [InlineData("PAIR", "from,to\na,x\nb,x", "PAIR={(a,x),(b,x)}")]
    [InlineData("NEAR", "plant,town\na,x\nb,x\na,y", "NEAR[a]={x,y} NEAR[b]={x}")]
    [InlineData("NEAR", "town,A\nx,a\nx,b\ny,a", "NEAR[a]={x,y} NEAR[b]={x}")]
    public void ReadsSets(string name, string text, string expected) => Assert.Equal(Sets + expected, Read(name, text));

    [Theory]
    [InlineData("LINK", "to,from\n1,2", "(2,1)")]
    [InlineData("LINK", "first,second\n1,2", "(1,2)")]
    [InlineData("cost", ",from,cost\n0,1,10\n1,2,20", "1:10 2:20 ")]
    [InlineData("cost", "site,weight,cost\n1,7,10\n2,2,20", "1:10 2:20 ")]
    [InlineData("cost", ",site,cost\n0,1,10\n1,2,20", "error[B341]: cannot tell whether this column holds row numbers")]
    [InlineData("cost", "id,site,cost\n1,2,20\n2,1,10", "error[B341]: cannot tell whether this column holds row numbers")]
    public void NumberedMembersAreNotTakenFromTheWrongColumn(string name, string text, string expected)
    {
        var compiled = Compiled.From(
            ("case.yaml", $"model: case.mod\ntables: {{{name}: table.csv}}\ndata: {{FROM: [0, 1, 2], TO: [1, 2]}}"),
            ("case.mod", """
                set FROM; set TO; set LINK within FROM cross TO default {}; param cost{FROM} default 0;
                printf{(f, t) in LINK} '(%d,%d)', f, t; printf{f in FROM: cost[f] > 0} '%d:%d ', f, cost[f];
                """),
            ("table.csv", text));

        Assert.Contains(expected, compiled.Output + compiled.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void AScalarsTableNeedsItsValue() => Assert.Contains("error[B342]: the table of 'n' has a header but no value", Read("n", "n\n"), StringComparison.Ordinal);

    [Fact]
    public Task RefusesWhatCouldBeMisread() => Verify(string.Join('\n', new[]
    {
        ("cost", "a,1\nb,2"),
        ("distance", "a,x,1\nb,y,2"),
        ("demand", "a,2014,1\nb,2014,2"),
        ("YEAR", "first\nsecond"),
        ("YEAR", "Years\nYEAR\n2014"),
        ("PAIR", "a,x\nb,y"),
        ("PAIR", "from,x,y\na,1,0"),
        ("cost", "plant,low,high\na,1,2\nb,1,2"),
        ("cost", "plant,cost\na,\nb,n/a\nb,1\nb,2"),
        ("demand", "year,c,d,b\n2014,1,2,3"),
        ("distance", "from,x,,y\na,1,2,3"),
        ("n", "value\n1,500"),
        ("YEAR", "YEAR\n1,5\n2,5"),
    }.Select(table => Read(table.Item1, table.Item2))));

    private static string Read(string name, string text) =>
        TestData.Show(("case.yaml", $"tables: {{{name}: table.csv}}\ndata: {{A: [a, b], B: [x, y]}}"), ("table.csv", text));
}
