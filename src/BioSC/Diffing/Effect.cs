using BioSC.Problems;
using BioSC.Solving;
using BioSC.Values;

namespace BioSC.Diffing;

/// <summary>One side, solved as it is and with integrality dropped.</summary>
internal sealed record Solved(Problem Problem, SolveResult Result, SolveResult Relaxation, IReadOnlyList<ValueTable> Expressions)
{
    public double? RelaxationBound => Relaxation.Status == SolveStatus.Optimal ? Relaxation.Objective : null;

    public static Solved Solve(Problem problem, SolverOptions options, Func<Solution, IReadOnlyList<ValueTable>> evaluate, CancellationToken cancellation = default)
    {
        var result = Solver.Solve(problem, options, cancellation: cancellation);
        var relaxation = problem.IsInteger.Contains(true) ? Solver.Solve(problem, options with { Relax = true, Start = null }, cancellation: cancellation) : result;
        return new Solved(problem, result, relaxation, result.Solution is null ? [] : evaluate(result.Solution));
    }

    /// <summary>The values of the variables; helper columns stay out of results.</summary>
    public IEnumerable<ValueTable> Decisions => Problem.ColumnFamilies.Where(family => family.HelperOf is null).Select(family =>
        new ValueTable(family.Name, family.IndexNames, family.Indices, Result.Solution!.ColumnValues[family.First..(family.First + family.Count)]));
}

/// <summary>A member of a variable or named expression whose value differs. A member that one side lacks counts as 0 there.</summary>
internal sealed record Movement(string Name, Symbol[] Index, double Old, double New);

/// <summary>What a change does to the answer. Movements are of declarations that both sides have, the largest first.</summary>
internal sealed record Effect(Solved Old, Solved New, IReadOnlyList<Movement> Expressions, IReadOnlyList<Movement> Decisions)
{
    // Solvers hold rows to about this, so smaller movements mean nothing.
    private const double Noise = 1e-6;

    public static Effect Of(Solved old, Solved @new, FormulationDiff? formulation)
    {
        if (old.Result.Solution is null || @new.Result.Solution is null)
        {
            return new Effect(old, @new, [], []);
        }

        // A variable on one side may be a named expression on the other.
        var before = old.Decisions.Concat(old.Expressions).ToLookup(table => (formulation?.NewName(table.Name) ?? table.Name, table.Indices.Dimension));
        List<Movement> Moved(IEnumerable<ValueTable> tables) =>
            [.. tables.SelectMany(table => before[(table.Name, table.Indices.Dimension)].SelectMany(former => Compare(former, table))).OrderByDescending(move => Math.Abs(move.New - move.Old))];
        return new Effect(old, @new, Moved(@new.Expressions), Moved(@new.Decisions));
    }

    private static IEnumerable<Movement> Compare(ValueTable old, ValueTable @new)
    {
        var matching = Matching.ByIndex(old.Indices, @new.Indices);
        var kept = matching.OldOf.Select((partner, position) => (Table: @new, position, Old: partner == Change.None ? 0 : old.Values[partner], New: @new.Values[position]));
        var lost = Enumerable.Range(0, old.Values.Length).Where(position => matching.NewOf[position] == Change.None).Select(position => (Table: old, position, Old: old.Values[position], New: 0.0));
        foreach (var (table, position, before, after) in kept.Concat(lost))
        {
            if (Math.Abs(after - before) > Math.Max(Noise, Noise * Noise * Math.Abs(before)))
            {
                var index = table.Indices.IndexAt(position);
                yield return new Movement(@new.Name, index, before, after);
            }
        }
    }
}
