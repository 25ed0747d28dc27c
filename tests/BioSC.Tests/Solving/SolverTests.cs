using System.Runtime.InteropServices;
using BioSC.Diagnostics;
using BioSC.Problems;
using BioSC.Solving;
using BioSC.Tests.Support;
using static BioSC.Tests.Support.SmallProblem;

namespace BioSC.Tests.Solving;

public class SolverTests
{
    private delegate int FileNumber(nint file);

    private static Problem Knapsack(double capacity = 10) => new SmallProblem { Maximize = true, Constant = 100 }
        .Column("a", 10, 0, 1, integer: true).Column("b", 13, 0, 1, integer: true).Column("c", 7, 0, 1, integer: true)
        .Row("weight", -Infinity, capacity, [5, 7, 4]).Build();

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, -1)]
    public void DualsAreInTheModelsOwnSense(bool maximize, double sign)
    {
        var problem = new SmallProblem { Maximize = maximize, Constant = 5 }
            .Column("x", 3 * sign).Column("y", 2 * sign, 0, 10).Column("z", 1 * sign).Column("w", 0, 2, 2)
            .Row("total", -Infinity, 4, [1, 1, 1]).Row("cap", -Infinity, 3, [1]).Row("slack", -7, Infinity, [0, 1]).Build();

        var result = Solver.Solve(problem);

        Assert.Equal((SolveStatus.Optimal, 5 + (11 * sign), 5 + (11 * sign), 0.0), (result.Status, result.Objective, result.Bound, result.Gap));
        var solution = result.Solution!;
        Assert.Equal([3, 1, 0, 2], solution.ColumnValues);
        Assert.Equal([4, 3, 1], solution.RowValues);
        Assert.Equal([2 * sign, sign, 0], solution.RowDuals!);
        Assert.Equal([0, 0, -sign, 0], solution.ColumnDuals!);
        Assert.Equal([BasisStatus.Basic, BasisStatus.Basic, BasisStatus.AtLower, BasisStatus.Fixed], solution.ColumnBasis!);
        Assert.Equal([BasisStatus.AtUpper, BasisStatus.AtUpper, BasisStatus.Basic], solution.RowBasis!);
    }

    [Fact]
    public void AMipHasNoDualsButItsRelaxationDoes()
    {
        var whole = Solver.Solve(Knapsack());
        var relaxed = Solver.Solve(Knapsack(), new SolverOptions { Relax = true });

        Assert.Equal((117.0, 117.0), (whole.Objective, whole.Bound));
        Assert.Equal([1, 0, 1], whole.Solution!.ColumnValues);
        Assert.Null(whole.Solution.RowDuals);
        Assert.Equal(110 + (13 * 5 / 7.0), relaxed.Objective!.Value, 1e-9);
        Assert.Equal(13 / 7.0, relaxed.Solution!.RowDuals![0], 1e-9);
    }

    [Theory]
    [InlineData(false, 1, "unbounded")]
    [InlineData(true, 1, "unbounded")]
    [InlineData(false, 30, "infeasible")]
    [InlineData(true, 2, "infeasible")]
    public void UnboundedIsToldFromInfeasible(bool whole, double total, string expected)
    {
        var problem = new SmallProblem().Column("x", -1).Column("a", 0, 0, 2, whole).Column("b", 0, -1, 1, whole).Column("c", 0, 0, 1, whole)
            .Row("sum", total, total, [0, 3, 5, 9]).Build();

        var result = Solver.Solve(problem);

        Assert.Equal(expected, result.StatusName);
        Assert.Null(result.Solution);
    }

    [Theory]
    [InlineData(0.5, 3.7, 3.0)]
    [InlineData(0, 0.3 / 0.1, 3.0)]
    [InlineData(0.2, 0.8, null)]
    [InlineData(3, 2, null)]
    [InlineData(Infinity, Infinity, null)]
    public void IntegerBoundsRoundInward(double lower, double upper, double? best) =>
        Assert.Equal(best, Solver.Solve(new SmallProblem { Maximize = true }.Column("x", 1, lower, upper, integer: true).Build()).Objective);

    [Fact]
    public void EmptyProblemsHaveAnswers()
    {
        Assert.Equal(7, Solver.Solve(new SmallProblem { Constant = 7 }.Build()).Objective);
        Assert.Equal(0, Solver.Solve(new SmallProblem().Row("r", -1, 1, []).Build()).Objective);
        Assert.Equal(SolveStatus.Infeasible, Solver.Solve(new SmallProblem().Row("r", 1, 2, []).Build()).Status);
        Assert.Equal(SolveStatus.Infeasible, Solver.Solve(new SmallProblem().Column("x", 1).Row("r", 1, 2, []).Build()).Status);
        Assert.Equal(SolveStatus.Infeasible, Solver.Solve(new SmallProblem().Column("x", 1).Row("r", 2, 1, [1]).Build()).Status);
        Assert.Equal(2, Solver.Solve(new SmallProblem().Column("x", 1, 2).Build()).Objective);
    }

    [Fact]
    public void ANearlyZeroBinaryDoesNotOpenABigM()
    {
        var problem = new SmallProblem().Column("open", 1000, 0, 1, integer: true).Column("make", 1).Column("buy", 5000)
            .Row("link", -Infinity, 0, [-1e8, 1]).Row("need", 1, Infinity, [0, 1, 1]).Build();

        var result = Solver.Solve(problem, new SolverOptions { Highs = [new("presolve", "off")] });

        Assert.Equal([1, 1, 0], result.Solution!.ColumnValues);
        Assert.Equal(1001, result.Bound!.Value, 0.2);
    }

    [Fact]
    public void CancellingKeepsTheBestSolution()
    {
        using var cancellation = new CancellationTokenSource();
        var problem = Hard();
        problem = problem with { Maximize = true, Cost = [.. problem.Cost.Select(cost => -cost)], ObjectiveConstant = -1 };
        SolveProgress last = default;

        var result = Solver.Solve(problem, null, Watch, cancellation.Token);

        Assert.Equal(SolveStatus.Interrupted, result.Status);
        Assert.Empty(SolutionCheck.Violations(problem, result.Solution!));
        Assert.InRange(result.Objective!.Value, last.Objective!.Value - 1e-6, -1);
        Assert.Equal(-1, last.Bound!.Value, 1e-6);

        void Watch(SolveProgress progress)
        {
            if (progress is { Objective: not null, Bound: not null })
            {
                last = progress;
                cancellation.Cancel();
            }
        }
    }

    [SkippableFact]
    public void WhatHighsPrintsGoesNowhere()
    {
        var program = NativeLibrary.GetMainProgramHandle();
        Skip.IfNot(NativeLibrary.TryGetExport(program, "gnu_get_libc_version", out _), "this looks into glibc");
        var descriptorOf = Marshal.GetDelegateForFunctionPointer<FileNumber>(NativeLibrary.GetExport(program, "fileno"));
        using var cancellation = new CancellationTokenSource();
        var descriptor = 1;

        Solver.Solve(Hard(), null, Watch, cancellation.Token);

        Assert.True(descriptor > 2);

        void Watch(SolveProgress progress)
        {
            descriptor = descriptorOf(Marshal.ReadIntPtr(NativeLibrary.GetExport(program, "stdout")));
            cancellation.Cancel();
        }
    }

    [Fact]
    public void ATimeLimitEndsTheSearch() =>
        Assert.Equal("time_limit", Solver.Solve(Hard(), new SolverOptions { TimeLimit = 0.05 }).StatusName);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AStartIsTheFirstSolution(bool partial)
    {
        var problem = Hard();
        double[] start = [.. problem.IsInteger.Select((isInteger, column) => isInteger ? column % 2 : 0)];
        problem = problem with { RowLower = problem.SolutionAt(start).RowValues, RowUpper = problem.SolutionAt(start).RowValues };

        var result = Solver.Solve(problem, new SolverOptions
        {
            Start = partial ? [.. start[..55], .. Enumerable.Repeat(double.NaN, start.Length - 55)] : start,
            Highs = [new("mip_max_nodes", "1")],
        });

        Assert.Equal(start, result.Solution!.ColumnValues);
    }

    [Fact]
    public void SolvesRunSideBySideWithDifferentThreadCounts()
    {
        var objectives = Enumerable.Range(0, 32).AsParallel().AsOrdered().WithDegreeOfParallelism(4)
            .Select(run => Solver.Solve(Knapsack(run % 2 == 0 ? 10 : 12), new SolverOptions { Threads = 1 + (run % 3) }).Objective);

        Assert.Equal(Enumerable.Range(0, 32).Select(run => (double?)(run % 2 == 0 ? 117 : 123)), objectives);
    }

    [Fact]
    public Task FailuresAreDiagnostics()
    {
        Action[] failures =
        [
            () => HighsLibrary.Load("missing.so"),
            () => Solver.Solve(Knapsack(), new SolverOptions { Highs = [new("presolv", "off")] }),
            () => Solver.Solve(Knapsack(), new SolverOptions { Highs = [new("presolve", "perhaps")] }),
            () => Solver.Solve(Knapsack(), new SolverOptions { Highs = [new("log_file", "highs.log")] }),
            () => Solver.Solve(new SmallProblem().Column("x", 1).Row("r", 1, 2, [1e16]).Build()),
        ];
        return Verify(string.Concat(failures.Select(failure => DiagnosticFormatter.Format(Assert.Throws<DiagnosticException>(failure).Diagnostic))));
    }
}
