using BioSC.Tests.Support;

namespace BioSC.Tests.Scenarios;

public class MemberListTests
{
    [Theory]
    [InlineData("1..12")]
    [InlineData("2020 .. 2050 by 5")]
    [InlineData("1 2 3")]
    public void SeveralNumbersAreNotOneMember(string text)
    {
        Assert.Contains($"error[B324]: a member needs one number or text, not '{text}'", Read(text).Messages, StringComparison.Ordinal);
        Assert.Equal($"{text};", Read($"'{text}'").Output);
    }

    [Fact]
    public void OtherTextNeedsNoQuotes() => Assert.Equal("New York;1.2.3;2020-2025;Route 66;", Read("New York, 1.2.3, 2020-2025, Route 66").Output);

    private static Compiled Read(string members) =>
        Compiled.From(("plan.yaml", $"model: plan.mod\ndata: {{T: [{members}]}}"), ("plan.mod", "set T; printf{t in T} '%s;', t;"));
}
