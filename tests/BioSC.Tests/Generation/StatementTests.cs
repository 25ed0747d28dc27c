using BioSC.Generation;
using BioSC.Tests.Support;

namespace BioSC.Tests.Generation;

public class StatementTests
{
    private const string Reader = "set I; param p{I}; table t IN 'CSV' 'p.csv': I <- [name], p ~ value; printf{i in I} '%s=%g ', i, p[i];";

    [Fact]
    public void EachRedirectionStartsItsFileAgainUnlessItAppends()
    {
        var compiled = Compiled.From("printf 'lost' > 'a.txt'; printf{i in 1..2} '%d', i > 'a.txt'; printf 'x' >> './a.txt'; printf 'y' >> 'b.txt';");

        Assert.Equal([new WrittenFile("a.txt", "12x", false), new WrittenFile("b.txt", "y", true)], compiled.Files);
    }

    [Fact]
    public void AFailedRunWritesNoFile() => Assert.Empty(Compiled.From("printf 'x' > 'a.txt'; check 0;").Files);

    [Fact]
    public void ATableReadsBackWhatAnotherWrote() => Assert.Equal(
        "a \"b\",c=0.5 7=0.5 7=0.5 ",
        Compiled.From($"table t{{i in {{'a \"b\",c', '7', 7}}}} OUT 'CSV' 'p.csv': i ~ name, 1 / 2 ~ value; {Reader}").Output);

    [Theory]
    [InlineData("p: {b: 5}", "a=1 b=5 ")]
    [InlineData("I: [b]", "b=2 ")]
    public void AScenarioWinsOverATable(string data, string expected) => Assert.Equal(
        expected, Compiled.From(("s.yaml", $"model: m/m.mod\ndata: {{{data}}}"), ("m/m.mod", Reader), ("m/p.csv", "name,value\na,1\nb,2\n")).Output);

    [Fact]
    public void RandomNumbersRepeatAndEachMemberIsDrawnOnce()
    {
        const string model = "param u{1..200} := Uniform(2, 3); var x{1..200}; c{i in 1..200}: Normal01() * x[i] >= u[i]; check{i in 1..200} u[i] = u[i] and u[i] >= 2 and u[i] < 3;";
        var (first, second) = (Compiled.From(model).Problem, Compiled.From(model, new GenerationOptions { Threads = 8 }).Problem);

        Assert.Equal(first.EntryValue, second.EntryValue);
        Assert.Equal(200, first.RowLower.Distinct().Count());
        Assert.InRange(first.EntryValue.Average(value => value * value), 0.7, 1.3);
    }

    [Fact]
    public void ReplacingASetDropsInheritedDataAboutTheMembersItLost()
    {
        var compiled = Compiled.From(
            ("child.yaml", "extends: base.yaml\ndata: {N: [a, b]}"),
            ("base.yaml", "model: m.mod\ndata: {N: [a, b, c], ARC: [[a, b], [b, c]], cost: {a: {b: 1}, b: {c: 2}}}"),
            ("m.mod", "set N; set ARC within N cross N; param cost{ARC}; display cost;"));

        Assert.Equal("Display statement at line 1\ncost[a,b] = 1\n", compiled.Output);
    }
}
