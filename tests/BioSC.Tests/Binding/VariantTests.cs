using BioSC.Tests.Oracle;
using BioSC.Tests.Support;

namespace BioSC.Tests.Binding;

/// <summary>Each variant must give the matrix of the model that one would have written by copying and editing.</summary>
public class VariantTests
{
    private const string Heading = "set I := 1..3; param cap := 4; var x{I} >= 0, <= 9; maximize gain: sum{i in I} i * x[i];";
    private const string Limit = "s.t. limit{i in I}: x[i] <= cap;";
    private const string Total = "s.t. total: sum{i in I} x[i] <= 10;";

    [Theory]
    [InlineData("include 'parts/base.mod';", Heading + Limit + Total)]
    [InlineData("drop limit;", Heading + Total)]
    [InlineData("drop limit[2];", Heading + "s.t. limit{i in {1, 3}}: x[i] <= cap;" + Total)]
    [InlineData("drop {i in I: i > 1} limit[i]; drop total;", Heading + "s.t. limit{i in {1}}: x[i] <= cap;")]
    [InlineData("drop gain; minimize cost: x[1];", "set I := 1..3; param cap := 4; var x{I} >= 0, <= 9; minimize cost: x[1];" + Limit + Total)]
    [InlineData("param later := 2; var y; redeclare s.t. limit{i in I}: x[i] + y <= later;", Heading + "var y; s.t. limit{i in I}: x[i] + y <= 2;" + Total)]
    [InlineData("redeclare param cap := 1; redeclare param cap := 5;", Heading + "s.t. limit{i in I}: x[i] <= 5;" + Total)]
    [InlineData("drop limit; redeclare s.t. limit{i in I}: x[i] <= 2;", Heading + "s.t. limit{i in I}: x[i] <= 2;" + Total)]
    [InlineData("redeclare s.t. limit{i in I}: x[i] <= 2; drop limit;", Heading + Total)]
    [InlineData("drop limit[2]; redeclare s.t. limit{i in I}: x[i] <= 2;", Heading + "s.t. limit{i in {1, 3}}: x[i] <= 2;" + Total)]
    [InlineData("redeclare var cap <= 3;", "set I := 1..3; var cap <= 3; var x{I} >= 0, <= 9; maximize gain: sum{i in I} i * x[i];" + Limit + Total)]
    [InlineData("redeclare var x{I} binary;", "set I := 1..3; param cap := 4; var x{I} binary; maximize gain: sum{i in I} i * x[i];" + Limit + Total)]
    [InlineData("fix x := 1; fix {i in I: i > 1} x[i] := i;", "set I := 1..3; param cap := 4; var x{i in I} = i; maximize gain: sum{i in I} i * x[i];" + Limit + Total)]
    [InlineData("var pair{i in 1..2} = x[i] + x[i + 1] + 1; s.t. more: 2 * pair[1] - pair[2] <= 8;", Heading + Limit + Total + "s.t. more: 2 * x[1] + x[2] - x[3] <= 7;")]
    public void AVariantEqualsItsEditedCopy(string variant, string copy)
    {
        var actual = Compiled.From(
            ("variant.mod", $"include \"parts/base.mod\"; {variant}"),
            ("parts/base.mod", $"include 'heading.mod'; {Limit} {Total} solve; display x; end;"),
            ("parts/heading.mod", $"{Heading} end;"));

        Assert.Equal(Matrix.Describe(Compiled.From(copy).Problem), Matrix.Describe(actual.Problem));
    }

    [Fact]
    public void AnIncludedReportRunsOnTheVariantsSolution()
    {
        var variant = Compiled.From(
            ("variant.mod", "include 'base.mod'; param most := 2; s.t. extra: x[3] <= most; var spare = 10 - x[3]; printf 'then %g', spare;"),
            ("base.mod", $"{Heading}{Limit}{Total} solve; printf '%g, ', gain; end;"));
        var result = variant.Solve();

        Assert.Equal("18, then 8", variant.Output);
        Assert.Equal([8], Assert.Single(variant.Instance!.EvaluateExpressions(result.Solution!, variant.Diagnostics)).Values);
    }

    [Fact]
    public void ADroppedRowHasNoBoundsEvenBeforeTheDrop() =>
        Assert.Equal("TFT", Compiled.From($"{Heading}{Limit} printf{{i in I}} '%s', (limit[i].ub < Infinity); drop limit[2];").Output);

    [Fact]
    public void ANamedExpressionReportsNoVariableOutsideItsBounds()
    {
        var compiled = Compiled.From("var spare >= 5; var y >= 1; var total = spare + y; minimize z: y; solve; printf '%g %g', spare, total;");
        compiled.Solve();

        Assert.Equal("5 6", compiled.Output);
    }

    [Fact]
    public void NamedExpressionsThatDoubleEachOtherAreExpandedOnce()
    {
        var levels = string.Concat(Enumerable.Range(0, 40).Select(level => $"var e{level + 1}{{i in 1..2}} = e{level}[i] + e{level}[i];"));

        Assert.Equal([1L << 40, 2L << 40], Compiled.From($"var x; var e0{{i in 1..2}} = i * x; {levels} c{{i in 1..2}}: e40[i] >= 1;").Problem.EntryValue);
    }

    [Fact]
    public void AFixOutsideTheBoundsLeavesNoSolution() =>
        Assert.Equal("infeasible", Compiled.From($"{Heading} fix x[1] := 10;").Solve().StatusName);

    [Fact]
    public void AFixedVariableIsAColumnEvenIfNoRowUsesIt()
    {
        var compiled = Compiled.From($"{Heading} var idle; fix idle := 3; solve; printf '%g', idle;");
        compiled.Solve();

        Assert.Equal("3", compiled.Output);
    }

    [Fact]
    public void InfinityInDataLiftsABoundOrARow()
    {
        var problem = Compiled.From("param most; var x <= most; c: x <= most; data; param most := Infinity;").Problem;

        Assert.Equal([double.PositiveInfinity, double.PositiveInfinity], problem.ColumnUpper.Concat(problem.RowUpper));
    }
}
