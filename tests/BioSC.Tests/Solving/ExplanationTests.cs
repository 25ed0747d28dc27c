using BioSC.Problems;
using BioSC.Solving;
using BioSC.Tests.Formats;
using BioSC.Tests.Support;
using BioSC.Values;
using static BioSC.Tests.Support.SmallProblem;

namespace BioSC.Tests.Solving;

public class ExplanationTests
{
    [Fact]
    public void ConflictsOfRandomProblemsAreInfeasibleAndMinimal()
    {
        var (found, minimal, ofIntegrality) = (0, 0, 0);
        var limited = new SolverOptions { TimeLimit = 20 };
        for (var seed = 0; seed < 400; seed++)
        {
            var problem = SampleProblems.Random(seed);
            problem = problem with { RowLower = [.. problem.RowLower.Select(bound => bound + 0.125)], RowUpper = [.. problem.RowUpper.Select(bound => bound + 0.125)] };
            if (Solver.Solve(problem).Status != SolveStatus.Infeasible)
            {
                continue;
            }

            var conflict = ConflictFinder.Find(problem, 20);
            Assert.Equal(SolveStatus.Infeasible, Solver.Solve(Keeping(problem, conflict.Conditions), limited).Status);
            found++;
            ofIntegrality += conflict.Conditions.Any(condition => condition.Kind == ConditionKind.Integrality) ? 1 : 0;
            if (conflict.IsMinimal)
            {
                minimal++;
                Assert.All(conflict.Conditions, dropped => Assert.NotNull(Solver.Solve(Keeping(problem, [.. conflict.Conditions.Except([dropped])]), limited).Solution));
            }
        }

        // Branching cannot settle a few, whose integer columns have lost their bounds.
        Assert.InRange(minimal, found - 5, found);
        Assert.InRange(ofIntegrality, 10, found - 10);
    }

    [Fact]
    public void AConflictOfIntegralityAloneIsFoundAmongManyBystanders()
    {
        var problem = new SmallProblem();
        for (var column = 0; column < 300; column++)
        {
            problem.Column("x", 1, 0, 1, integer: true, [Symbol.Of(column)]).Row("pair", 1, Infinity, [.. new double[column], 1, 1], [Symbol.Of(column)]);
        }

        // Three binaries that each differ from both others: halves would do.
        var odd = problem.Column("last", 1).Row("a", -Infinity, 1, [.. new double[100], 1, 1]).Row("b", -Infinity, 1, [.. new double[101], 1, 1])
            .Row("c", 1, 1, [.. new double[100], 1, 0, 1]).Build();

        var conflict = ConflictFinder.Find(odd, 600);

        Assert.Equal(SolveStatus.Optimal, Solver.Solve(odd, new SolverOptions { Relax = true }).Status);
        Assert.True(conflict.IsMinimal);
        Assert.Equal(["pair[100]", "pair[101]", "a", "b", "c"], conflict.Rows.Select(odd.RowName));
        Assert.Equal(ConditionKind.Integrality, Assert.Single(conflict.Conditions, condition => condition.Kind != ConditionKind.Row).Kind);
    }

    [Fact]
    public void TheSequentialApproachFailsOnTheFirstPlantsCapacity()
    {
        var problem = Studies.BioethanolTests.Open("bioethanol/sequential-2").Generate().Problem;

        var conflict = ConflictFinder.Find(problem, 600);

        Assert.True(conflict.IsMinimal);
        Assert.Equal(["one_design[f1]", "capacity[torula,f1]"], conflict.Rows.Select(problem.RowName));
        var columns = conflict.Columns(problem).Select(column => (Name: problem.ColumnName(column.Column), column.Lower)).ToList();
        Assert.All(columns, column => Assert.EndsWith("f1]", column.Name, StringComparison.Ordinal));
        var production = Assert.Single(columns, column => column.Name.StartsWith("production", StringComparison.Ordinal));
        Assert.Equal(("production[torula,f1]", 28_193), (production.Name, Math.Round(production.Lower)));
    }

    [Fact]
    public void ASearchThatIsStoppedSaysSoAndStillHoldsAConflict()
    {
        var problem = new SmallProblem().Column("x", 1, integer: true).Column("y", 1).Row("half", 1, 1, [2]).Row("other", 0, 5, [0, 1]).Build();
        using var cancellation = new CancellationTokenSource();

        var conflict = ConflictFinder.Find(problem, 600, _ => cancellation.Cancel(), cancellation.Token);

        Assert.False(conflict.IsMinimal);
        Assert.Equal(SolveStatus.Infeasible, Solver.Solve(Keeping(problem, conflict.Conditions)).Status);
    }

    [Fact]
    public void RaysOfRandomProblemsImproveForEver()
    {
        var found = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            var problem = SampleProblems.Random(seed, integers: false);
            if (Solver.Solve(problem).Status != SolveStatus.Unbounded)
            {
                continue;
            }

            var values = Solver.Solve(problem with { Cost = new double[problem.ColumnCount] }).Solution!.ColumnValues;
            var before = problem.ObjectiveAt(values);
            RayFinder.Find(problem, 600).ForEach(move => values[move.Column] += 1e4 * move.Step);
            Assert.Empty(SolutionCheck.Violations(problem, problem.SolutionAt(values)));
            Assert.True((problem.ObjectiveAt(values) - before) * (problem.Maximize ? 1 : -1) > 1);
            found++;
        }

        Assert.InRange(found, 10, 200);
    }

    private static Problem Keeping(Problem problem, IReadOnlyList<Condition> conditions)
    {
        double[] Kept(double[] bounds, ConditionKind kind, double otherwise) => [.. bounds.Select((bound, number) => conditions.Contains(new(kind, number)) ? bound : otherwise)];
        return problem with
        {
            Cost = new double[problem.ColumnCount],
            RowLower = Kept(problem.RowLower, ConditionKind.Row, -Infinity),
            RowUpper = Kept(problem.RowUpper, ConditionKind.Row, Infinity),
            ColumnLower = Kept(problem.ColumnLower, ConditionKind.LowerBound, -Infinity),
            ColumnUpper = Kept(problem.ColumnUpper, ConditionKind.UpperBound, Infinity),
            IsInteger = [.. problem.IsInteger.Select((_, column) => conditions.Contains(new(ConditionKind.Integrality, column)))],
        };
    }
}
