using BioSC.Tests.Support;

namespace BioSC.Tests.Scenarios;

public class MergeKeyTests
{
    [Theory]
    [InlineData("2014, 2015", "{<<: {2014: 1, 2015: 2}, 2014.0: 5}", "5;2;")]
    [InlineData("2014, 2015", "{<<: [{2014.0: 5}, {2014: 1, 2015: 2}]}", "5;2;")]
    [InlineData("2014, 2015", "{[2015]: 5, <<: {[2014]: 1, [2015.0]: 2}}", "1;5;")]
    [InlineData("'1.1', '1.10'", "{<<: {1.1: 1, 1.10: 2}, 1.10: 5}", "1;5;")]
    [InlineData("'1.1', '1.10'", "{<<: {'1.1': 1}, '1.10': 5}", "1;5;")]
    public void AKeyOverridesTheSameMemberHoweverItIsWritten(string members, string values, string expected) => Assert.Equal(expected, Compiled.From(
        ("plan.yaml", $"model: plan.mod\ndata: {{T: [{members}], need: {values}}}"), ("plan.mod", "set T; param need{T}; printf{t in T} '%g;', need[t];")).Output);
}
