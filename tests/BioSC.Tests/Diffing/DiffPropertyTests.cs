using BioSC.Diffing;
using BioSC.Problems;
using BioSC.Solving;

namespace BioSC.Tests.Diffing;

public class DiffPropertyTests
{
    private const double Slack = 1e-6;

    [Fact]
    public void RewordingsReportNothing() => ForSeeds(150, (model, random) =>
    {
        var comparison = Diffs.Between(model.Write(random), model.Write(random));
        Assert.Equal(("", "", 0, 0), (comparison.Edits(), comparison.Verdicts(), comparison.Data.Count, comparison.Matrix!.MovedRows));
        Assert.Equal("", Diffs.Between(model.Write(random), model.Write(random, scales: true)).Verdicts());
    });

    [Fact]
    public void RenamingEverythingIsTheSameProblem() => ForSeeds(100, (model, random) =>
    {
        var comparison = Diffs.Between(model.Write(random), model.Write(random, renames: true));
        Assert.Equal(Enumerable.Repeat(ChangeKind.Renamed, 2 + model.Variables.Length + model.Rows.Length), comparison.Formulation!.Changes.Select(change => change.Kind));
        Assert.Equal(("", 0), (comparison.Verdicts(), comparison.Data.Count));
    });

    [Fact]
    public void EachMutationIsFoundAndAttributed() => ForSeeds(300, (model, random) =>
    {
        var (mutant, name) = model.Mutate(random);
        var comparison = Diffs.Between(model.Write(random), mutant.Write(random));
        Assert.Equal(name, Assert.Single(comparison.Formulation!.Changes).Latest.Name);
        var changed = Assert.Single(comparison.Matrix!.Declarations);
        Assert.Equal(name, changed.Name);
        Assert.Equal([new Cause(name)], comparison.CausesOf(changed));
    });

    [Fact]
    public void AChangedDatumIsTracedToTheRowsThatUseIt() => ForSeeds(100, (model, random) =>
    {
        var comparison = Diffs.Between(model.Write(random), (model with { Weights = [model.Weights[0], 11] }).Write(random));
        var users = model.Rows.Index().Where(row => row.Item.Terms.Any(term => term.IsWeighted)).Select(row => $"c{row.Index}");
        Assert.Equal(users, comparison.Matrix!.Declarations.Select(diff => diff.Name).Order());
        Assert.All(comparison.Matrix.Declarations, diff => Assert.Equal([new Cause("weight", Assert.Single(comparison.Data))], comparison.CausesOf(diff)));
    });

    [Fact]
    public void EachVerdictAgreesWithSolving()
    {
        var (rows, optima) = (0, 0);
        ForSeeds(300, (model, random) =>
        {
            // Variables that cannot be negative let a changed coefficient earn a verdict.
            model = random.Next(2) == 0 ? model : model with { Variables = [.. model.Variables.Select(variable => variable with { Lower = 0 })] };
            var mutant = model.Mutate(random).Model;
            mutant = random.Next(2) == 0 && mutant.Rows.All(row => row.Terms.Length > 1) ? mutant.Mutate(random).Model : mutant;
            var matrix = Diffs.Between(model.Write(random), mutant.Write(random, scales: true)).Matrix!;
            foreach (var change in matrix.Declarations.SelectMany(diff => diff.Rows).Where(change => change.Kind is ChangeKind.Tightened or ChangeKind.Relaxed))
            {
                rows++;
                AssertImplies(matrix, change);
            }

            if (matrix.FeasibleSet is ChangeKind.Tightened or ChangeKind.Relaxed && !matrix.Declarations.Any(diff => diff.IsObjective))
            {
                var (smaller, larger) = matrix.FeasibleSet == ChangeKind.Tightened ? (matrix.New, matrix.Old) : (matrix.Old, matrix.New);
                optima += double.IsFinite(Least(smaller)) ? 1 : 0;
                Assert.True(Least(larger) <= Least(smaller) + (100 * Slack));
            }
        });
        Assert.True(rows > 100 && optima > 50, $"only {rows} rows and {optima} optima were checked");
    }

    // No point of the stricter row, within the bounds of either side, may break the looser one.
    private static void AssertImplies(MatrixDiff matrix, Change change)
    {
        var (strict, strictRow, loose, looseRow, partners) = change.Kind == ChangeKind.Tightened
            ? (matrix.New, change.New, matrix.Old, change.Old, matrix.Columns.NewOf)
            : (matrix.Old, change.Old, matrix.New, change.New, matrix.Columns.OldOf);
        var (cost, lower, upper) = (new double[strict.ColumnCount], strict.ColumnLower.ToArray(), strict.ColumnUpper.ToArray());
        foreach (var (column, partner) in partners.Index())
        {
            (lower[partner], upper[partner]) = (Math.Min(lower[partner], loose.ColumnLower[column]), Math.Max(upper[partner], loose.ColumnUpper[column]));
        }

        for (var entry = loose.RowStart[looseRow]; entry < loose.RowStart[looseRow + 1]; entry++)
        {
            cost[partners[loose.EntryColumn[entry]]] = loose.EntryValue[entry];
        }

        var alone = strict with
        {
            Cost = cost,
            ObjectiveConstant = 0,
            ColumnLower = lower,
            ColumnUpper = upper,
            IsInteger = new bool[cost.Length],
            RowLower = [.. strict.RowLower.Select((bound, row) => row == strictRow ? bound : double.NegativeInfinity)],
            RowUpper = [.. strict.RowUpper.Select((bound, row) => row == strictRow ? bound : double.PositiveInfinity)],
        };
        Assert.True(Least(alone with { Maximize = false }) >= loose.RowLower[looseRow] - Slack);
        Assert.True(-Least(alone with { Maximize = true }) <= loose.RowUpper[looseRow] + Slack);
    }

    // The optimum as a minimum; infinite if there is no solution.
    private static double Least(Problem problem) =>
        Solver.Solve(problem, new SolverOptions { Gap = 0, Threads = 1 }).Objective * (problem.Maximize ? -1 : 1) ?? double.PositiveInfinity;

    private static void ForSeeds(int count, Action<SampleModel, Random> check) => Assert.All(Enumerable.Range(0, count), seed =>
    {
        var random = new Random(seed);
        check(SampleModel.Draw(random), random);
    });
}
