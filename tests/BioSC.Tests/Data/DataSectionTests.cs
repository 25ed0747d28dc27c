using System.Globalization;
using BioSC.Data;
using BioSC.Tests.Support;
using BioSC.Text;

namespace BioSC.Tests.Data;

public class DataSectionTests
{
    [Theory]
    [InlineData("data; set A := a, b c; end; anything \"", "A={a,b,c}")]
    [InlineData("set A; set B, a := b,;", "A={} B={a,b}")]
    [InlineData("set A := 01x 1e 1.2.3 . - in end 1e2 +3 -.5 '4' 007 1e-999;", "A={'01x','1e','1.2.3','.','-',in,end,100,3,-0.5,'4',7,0}")]
    [InlineData("set A := 'it''s' \"a\"\"b\" '' Zürich a/* ; */b # ;\r c;", "A={'it''s','a\"b','',Zürich,a,b,c}")]
    [InlineData("set A := (1) (2) (*) 3;", "A={1,2,3}")]
    [InlineData("set PAIR := a b, (c,*) d e (f,g);", "PAIR={(a,b),(c,d),(c,e),(f,g)}")]
    [InlineData("set PAIR : a b := c + - d - +;", "PAIR={(c,a),(d,b)}")]
    [InlineData("set PAIR (tr) a b := c + - : e := f + (*,*) : g := h +;", "PAIR={(a,c),(e,f),(h,g)}")]
    [InlineData("set TRIPLE := (*,m,*) : a b := c + +;", "TRIPLE={(c,m,a),(c,m,b)}")]
    [InlineData("set NEAR[a] := b c; set NEAR[1];", "NEAR[a]={b,c} NEAR[1]={}")]
    [InlineData("param n 3; param label := 1.50;", "label=1.5 n=3")]
    [InlineData("param cost default -Infinity := a Infinity [b] 2 [*] c, 3;", "cost[a]=Infinity cost[b]=2 cost[c]=3 cost[*]=-Infinity")]
    [InlineData("param kind := a . b Infinity c '1';", "kind[a]='.' kind[b]=Infinity kind[c]='1'")]
    [InlineData("param distance : x y := a 1 . b 3 4;", "distance[a,x]=1 distance[b,x]=3 distance[b,y]=4")]
    [InlineData("param flow := [*,m,*] (tr) : a b := 2014 1 2;", "flow[a,m,2014]=1 flow[b,m,2014]=2")]
    [InlineData("param distance default 0 : x y := ;", "distance[*]=0")]
    [InlineData("param default 9 : A : cost, kind := a 1 . b, ., big;", "A={a,b} cost[a]=1 cost[*]=9 kind[b]=big kind[*]=9")]
    public void ReadsEachForm(string text, string expected) => Assert.Equal(expected, TestData.Show(("data.dat", text)));

    [Fact]
    public void NumbersAreCorrectlyRounded()
    {
        var random = new Random(1);
        string Digits() => string.Concat(Enumerable.Range(0, random.Next(1, 12)).Select(_ => random.Next(10)));
        string[] numbers = [.. Enumerable.Range(0, 20_000).Select(turn => $"{(turn % 3 == 0 ? "-" : "")}{Digits()}.{Digits()}{(turn % 7 == 0 ? "e-5" : "")}")];
        var scanner = new DataScanner(new SourceText("numbers.dat", string.Join(' ', numbers)), 0);
        foreach (var number in numbers)
        {
            scanner.Next();
            Assert.Equal((DataToken.Number, double.Parse(number, CultureInfo.InvariantCulture)), (scanner.Token, scanner.Number));
        }
    }

    [Fact]
    public Task ReportsEachFaultAndGoesOn() => Verify(TestData.Show(("data.dat", """
        set A := a b a;
        set A := c;
        set B := a / b;
        set PAIR := (a,b,c);
        set TRIPLE : a := b +;
        set NEAR := a;
        set cost := a;
        param cots := a 1;
        param total := 2;
        param x := 2;
        param n := "5";
        param rate default 2;
        param size := a 1 a 2 b .;
        param size := c 3;
        param distance : x y :=
          a 1 2
          b 3;
        param flow := [a,*] b 1;
        param demand := a 2014 1e999;
        param cost := a 1
        param kind := a big;
        param label := 'open;
        ;
        var y;
        /* open; set Z;
        """)));

    [Fact]
    public Task FilesOfOneCommandGiveEachNameOnce() => Verify(TestData.Show(
        new MemoryFileSystem(("one.dat", "set A := a; param cost := a 1;"), ("two.dat", "set A := b;\nparam cost := b 2;\nparam n := 1\n")),
        ["model.mod", "one.dat", "absent.dat", "two.dat"]));
}
