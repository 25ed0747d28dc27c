using BioSC.Tests.Support;

namespace BioSC.Tests.Diagnostics;

public class NewcomerHintTests
{
    [Theory]
    [InlineData("minimize cost: sum{t in T} x[t] + 5 * x[t];", "the 'sum' over 't' has ended by here")]
    [InlineData("minimize cost: sum{t in T} x[t]; s.t. first: x[t] >= 1;", "did you mean 'T'?")]
    [InlineData("let n := 3;", "there is no assignment")]
    [InlineData("option solver cplex;", "solver options go under 'solver'")]
    public void ACommonSlipGetsItsOwnHint(string statements, string hint) =>
        Assert.Contains($"help: {hint}", Compiled.From($"set T := 1..3; var x{{T}}; {statements}").Messages, StringComparison.Ordinal);
}
