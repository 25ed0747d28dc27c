using BioSC.Tests.Support;

namespace BioSC.Tests.Scenarios;

public class MemberListTests
{
    [Theory]
    [InlineData("1..12")]
    [InlineData("2020 .. 2050 by 5")]
    [InlineData("1 2 3")]
    [InlineData("1.5 2.5")]
    [InlineData("1; 2")]
    [InlineData("1..weeks")]
    [InlineData("1...5")]
    [InlineData("...")]
    public void SeveralNumbersAreNotOneMember(string text)
    {
        Assert.Contains($"error[B324]: a member needs one number or text, not '{text}'", Read(text).Messages, StringComparison.Ordinal);
        Assert.Equal($"{text};", Read($"'{text}'").Output);
    }

    [Fact]
    public void OtherTextNeedsNoQuotes() => Assert.Equal("New York;1.2.3;2020-2025;Route 66;", Read("New York, 1.2.3, 2020-2025, Route 66").Output);

    [Theory]
    [InlineData("1,000", "1,000")]
    [InlineData("750, 1,500", "1,500")]
    [InlineData("0,5, 1,25", "0,5")]
    [InlineData("2, 1,250.5", "1,250.5")]
    public void ACommaInsideANumberDoesNotSplitIt(string members, string number) =>
        Assert.Contains($"error[B343]: '{number}' is ambiguous", Read(members).Messages, StringComparison.Ordinal);

    [Theory]
    [InlineData("50,100,200", "50;100;200;")]
    [InlineData("50,100,\n  200,300", "50;100;200;300;")]
    [InlineData("1,2,3, 4,5,6", "1;2;3;4;5;6;")]
    [InlineData("001,002", "1;2;")]
    [InlineData("1, 000", "1;0;")]
    public void CommasNeedNoSpaces(string members, string expected) => Assert.Equal(expected, Read(members).Output);

    [Fact]
    public void LinesWithoutACommaAreNotOneMember() =>
        Assert.Contains("error[B324]: a member needs one line, not 'south east'", Read("north, south\n  east").Messages, StringComparison.Ordinal);

    [Theory]
    [InlineData("1, 2, 3")]
    [InlineData("1,000")]
    public void ADashStartsOneMember(string text) => Assert.Contains(
        $"error[B324]: a member needs one number or text, not '{text}'",
        Compiled.From(("plan.yaml", $"model: plan.mod\ndata:\n  T:\n  - {text}"), ("plan.mod", "set T;")).Messages,
        StringComparison.Ordinal);

    [Fact]
    public void NonBreakingSpacesOnlyPad() => Assert.Equal("a;2;", Read("a\u00A0,\u00A02.0").Output);

    [Fact]
    public void TuplesAndIndicesHoldNoSplitNumbers() => Assert.Equal("1,1=5;2,200=-1;", new Compiled(
        ["plan.yaml"],
        new MemoryFileSystem(
            ("plan.yaml", "model: plan.mod\ndata: {L: [[1,001], [2,200]], p: {[2,200]: -.Inf}}"),
            ("plan.mod", "set L dimen 2; param p{L}; printf{(a, b) in L} '%s,%s=%s;', a, b, max(-1, p[a,b]);")),
        null,
        "p[1,001]=5").Output);

    [Fact]
    public void LongIdentifiersKeepTheirDigits() => Assert.Equal("9007199254740993=1;9007199254740992=2;", Compiled.From(
        ("plan.yaml", "model: plan.mod\ndata: {T: [9007199254740993, 9007199254740992]}\ntables: {p: p.csv}"),
        ("plan.mod", "set T; param p{T}; printf{t in T} '%s=%s;', t, p[t];"),
        ("p.csv", "T,p\n9007199254740992,2\n9007199254740993,1")).Output);

    private static Compiled Read(string members) =>
        Compiled.From(("plan.yaml", $"model: plan.mod\ndata: {{T: [{members}]}}"), ("plan.mod", "set T; printf{t in T} '%s;', t;"));
}
