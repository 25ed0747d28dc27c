using BioSC.Diffing;

namespace BioSC.Tests.Diffing;

public class MatrixDiffTests
{
    private const string Common = "var x >= 0, <= 9; var y >= 0; var f; var b binary; s.t. all: x + y + f + b <= 50;\n";

    [Theory]
    [InlineData("x + 2 * y <= 4", "-3 * x - 6 * y >= -12", "")]
    [InlineData("0.1 * x + 0.2 * x <= 0.1 + 0.2 - 0.3", "0.3 * x <= 0", "")]
    [InlineData("0 * x <= 1", "0 * x <= 2", "")]
    [InlineData("0 * x <= 1", "0 * x <= -1", "c tightened")]
    [InlineData("x + f <= 4", "-2 * x - 2 * f >= -6", "c tightened")]
    [InlineData("x + f <= 4", "x + f = 4", "c tightened")]
    [InlineData("1 <= x + f <= 4", "x + f <= 4", "c relaxed")]
    [InlineData("1 <= x + f <= 4", "2 <= x + f <= 5", "c changed")]
    [InlineData("x + f <= 4", "x + f >= 4", "c changed")]
    [InlineData("x + f = 4", "x + f = 3", "c changed")]
    [InlineData("y <= 100 * b", "y <= 50 * b", "c tightened")]
    [InlineData("x + y <= 4", "x <= 4", "c relaxed")]
    [InlineData("x + f <= 4", "x <= 4", "c changed")]
    [InlineData("x + f <= 4", "x + 2 * f <= 4", "c changed")]
    [InlineData("x + 2 * y <= 4", "2 * x + y <= 4", "c changed")]
    [InlineData("y <= 1e9", "y <= 1e9 + 1", "c relaxed")]
    [InlineData("1e-15 * y <= 1e-15", "1e-15 * y <= 0", "c tightened")]
    [InlineData("y + 1e-13 * f <= 1", "y <= 1", "c changed")]
    public void ARowGetsOnlyAVerdictThatIsCertain(string old, string @new, string expected) =>
        Assert.Equal(expected, Diffs.Between($"{Common}s.t. c: {old};", $"{Common}s.t. c: {@new};").Verdicts());

    [Theory]
    [InlineData("binary", "integer, >= 0, <= 1.5", "")]
    [InlineData(">= 0", ">= 1", "v tightened")]
    [InlineData(">= 0", ">= 0, integer", "v tightened")]
    [InlineData("binary", ">= 0, <= 2", "v relaxed")]
    [InlineData(">= 0, <= 1", "integer, >= 0, <= 2", "v changed")]
    [InlineData(">= 0, <= 1", ">= 1, <= 2", "v changed")]
    public void BoundsAndIntegralityCount(string old, string @new, string expected) =>
        Assert.Equal(expected, Diffs.Between($"var v {old}; minimize f: v;", $"var v {@new}; minimize f: v;").Verdicts());

    [Theory]
    [InlineData("maximize g: x;")]
    [InlineData("minimize g: x + 1;")]
    [InlineData("minimize g: 2 * x;")]
    [InlineData("")]
    public void TheObjectiveCounts(string objective) => Assert.Equal("g objective", Diffs.Between($"{Common}minimize g: x;", Common + objective).Verdicts());

    [Fact]
    public void AWideToleranceHidesSmallChangesButLoosensNoVerdict()
    {
        string Verdicts(string row) => Diffs.Between($"{Common}s.t. c: x + f <= 4;", $"{Common}s.t. c: {row};", new Tolerance(0.01)).Verdicts();
        Assert.Equal("", Verdicts("x + 1.001 * f <= 4.001"));
        Assert.Equal("c changed", Verdicts("x + 1.001 * f <= 3"));
    }

    [Fact]
    public void RowsThatMoveToAnotherDeclarationAreTheSameProblem()
    {
        var comparison = Diffs.Between("var x{1..3}; s.t. c{i in 1..3}: x[i] <= i;", "var x{1..3}; s.t. c{i in 2..3}: x[5 - i] <= 5 - i; s.t. first: 2 >= 2 * x[1];");
        Assert.True(comparison.IsSame);
        Assert.Equal(3, comparison.Matrix!.MovedRows);
    }

    [Fact]
    public void BothRowsOfAnImpliedEquationCountAsMoved()
    {
        var comparison = Diffs.Between($"{Common}s.t. high: x + 7 * b <= 9; s.t. low: x >= 2 * b;", $"{Common}s.t. c: b = 1 ==> x = 2;");
        Assert.Equal((true, 2), (comparison.IsSame, comparison.Matrix!.MovedRows));
    }

    [Theory]
    [InlineData("", "maximize h: y;", "")]
    [InlineData("maximize h: y;", "", "")]
    [InlineData("maximize h: y;", "maximize h: f;", "")]
    [InlineData("maximize h: y;", "s.t. h: y <= 1;", "h tightened")]
    [InlineData("s.t. h: y <= 1;", "maximize h: y;", "h relaxed")]
    public void ALaterObjectiveRulesNothingOut(string old, string @new, string expected) =>
        Assert.Equal(expected, Diffs.Between($"{Common}minimize g: x; {old}", $"{Common}minimize g: x; {@new}").Verdicts());

    [Fact]
    public void AShortenedReportCountsTheColumnsOfAddedProducts()
    {
        var added = string.Concat(Enumerable.Range(1, 7).Select(number => $"s.t. c{number}: b * x <= {number};"));
        Assert.Contains("1 column added with their declarations: c1 (1)", Diffs.Between(Common, Common + added).Text(), StringComparison.Ordinal);
    }

    [Fact]
    public void HelpersFollowTheirSourceThroughRenamesAndReordering()
    {
        const string Old = "var a{1..2} binary; var b binary; var x >= 0, <= 5; s.t. c{i in 1..2}: a[i] * b * x <= 3; s.t. d: a[1] * b * x >= 1; s.t. e: b = 1 ==> x = 2;";
        const string Reworded = "var t >= 0, <= 5; var b binary; var on{1..2} binary; s.t. k: b = 1 ==> 2 = t; s.t. d: t * b * on[1] >= 1; s.t. c{i in 1..2}: on[i] * b * t <= 3;";
        Assert.Equal("", Diffs.Between(Old, Reworded).Verdicts());

        var widened = Diffs.Between(Old, Old.Replace("<= 5", "<= 6", StringComparison.Ordinal));
        Assert.Equal(["c", "e", "x"], widened.Matrix!.Declarations.Select(diff => diff.Name).Order());
        Assert.All(widened.Matrix.Declarations, diff => Assert.Equal([new Cause("x")], widened.CausesOf(diff)));
    }

    [Fact]
    public void HelpersThatAnotherRowShapesArePutDownToIt()
    {
        const string Model = "var b binary; var x >= 0, <= 5; s.t. c: b * x <= 3;";
        var comparison = Diffs.Between(Model, $"{Model} s.t. shut: x <= 5 * b;");
        Assert.Equal([new Cause("shut")], comparison.CausesOf(comparison.Matrix!.Declarations.Single(diff => diff.Name == "c")));
    }

    [Fact]
    public void AColumnThatARowBringsInIsPutDownToThatRow()
    {
        var comparison = Diffs.Between("var x{1..2}; s.t. c: x[1] <= 1;", "var x{1..2}; s.t. c: x[1] + x[2] <= 1;");
        Assert.Equal("c changed, x added", comparison.Verdicts());
        Assert.All(comparison.Matrix!.Declarations, diff => Assert.Equal([new Cause("c")], comparison.CausesOf(diff)));
    }

    [Fact]
    public void TheObjectiveThatTakesOverIsNamed()
    {
        const string Model = "var x >= 0; minimize f: x; minimize g: 2 * x;";
        var comparison = Diffs.Between(Model, $"{Model} drop f;");
        var objective = Assert.Single(comparison.Matrix!.Declarations, diff => diff.IsObjective);
        Assert.Equal("g", objective.Name);
        Assert.Equal([new Cause("g")], comparison.CausesOf(objective));
        Assert.Contains("changed objective g, now the one optimised", comparison.Text(), StringComparison.Ordinal);
    }

    [Fact]
    public void AnEntryIsComparedWithTheDefaultThatItReplaces()
    {
        const string Model = "set S default {1, 2}; param p{i in 1..3} default 10 * i; var x; s.t. c{i in S}: x <= p[i]; data;";
        var comparison = Diffs.Between($"{Model} param p := 1 10;", $"{Model} set S := 2 3; param p := 2 20 3 31;");
        Assert.Equal(
            ["S  3", "S 1 ", "p 30 31"],
            DeepStack.Run(() => comparison.Data.SelectMany(diff => diff.Entries.Select(entry => $"{diff.Declaration.Name} {entry.Old} {entry.New}")).ToList()));
    }
}
