using BioSC.Problems;
using BioSC.Solving;
using BioSC.Tests.Support;

namespace BioSC.Tests.Solving;

public class LinearisedConflictTests
{
    private const int Binaries = 3;

    [Fact]
    public Task AConflictIsInTheModelsOwnRowsAndBounds()
    {
        using var folder = new TemporaryFolder();
        string Solve(string rules, params string[] options)
        {
            folder.Write("m.mod", $"var b binary; var c binary;\nvar x >= 0, <= 5;\nmaximize bystander: b * x;\n{rules.Replace("; ", ";\n", StringComparison.Ordinal)}");
            return Biosc.Transcript(folder, ["solve", "./m.mod", .. options]);
        }

        return Verify(Solve("gate: x <= 5 * b; most: b * x <= 1; least: x >= 2; loose: x <= 4;")
            + Solve("one: b + c = 1; most: b * x + c * x <= 1; least: x >= 2;", "--json", "-")
            + Solve("much: b * x >= 6;")
            + Solve("when: b = 1 ==> x = 3; either: x + 20 * b >= 15; least: x >= 4;")
            + Solve("when: b = 1 and c = 0 ==> 1 <= x <= 2; on: b - c >= 1; most: x <= 0.5;"));
    }

    // The reference knows nothing of big-Ms: it tries every value of the binaries, as parameters of a plain LP.
    [Fact]
    public void ConflictsOfRandomModelsAreInfeasibleAndMinimalAsWritten()
    {
        var (found, withBounds) = (0, 0);
        for (var seed = 0; seed < 150; seed++)
        {
            var rules = Write(new Random(seed));
            var problem = Compiled.From($"var b{{1..{Binaries}}} binary; var y0 >= 0, <= 6; var y1 >= -3, <= 4; "
                + string.Concat(rules.Select((rule, number) => $"r{number}: {(rule.Condition is null ? "" : $"{rule.Condition} ==> ")}{rule.Row}; "))).Problem;
            if (Solver.Solve(problem).Status != SolveStatus.Infeasible)
            {
                continue;
            }

            var conflict = ConflictFinder.Find(problem, 600);
            var label = $"seed {seed}: {string.Join("; ", conflict.Rows.Select(row => ProblemText.Stated(problem, row)))}";
            var ofBinaries = conflict.Conditions.Where(condition => condition.Kind != ConditionKind.Row && problem.IsInteger[condition.Number]).ToList();
            Assert.True(conflict.IsMinimal && !CanHold(problem, rules, conflict.Conditions), label);
            Assert.All(conflict.Conditions.Except(ofBinaries), dropped => Assert.True(CanHold(problem, rules, conflict.Conditions.Except([dropped])), $"{label} without {dropped}"));
            found++;
            withBounds += conflict.Conditions.Count > conflict.Rows.Count() + ofBinaries.Count ? 1 : 0;
        }

        Assert.InRange(withBounds, 15, found - 5);
    }

    private static bool CanHold(Problem problem, (string? Condition, string Row)[] rules, IEnumerable<Condition> conditions)
    {
        var stated = string.Concat(conditions.Where(condition => condition.Kind == ConditionKind.Row || !problem.IsInteger[condition.Number]).Select((condition, number) => condition switch
        {
            (ConditionKind.LowerBound, var column) => $"c{number}: {problem.ColumnName(column)} >= {problem.ColumnLower[column]}; ",
            (ConditionKind.UpperBound, var column) => $"c{number}: {problem.ColumnName(column)} <= {problem.ColumnUpper[column]}; ",
            var (_, row) => $"c{number}{{{{1}}: {rules[row].Condition ?? "1 = 1"}}}: {rules[row].Row}; ",
        }));
        return Enumerable.Range(0, 1 << Binaries).Any(bits =>
            Compiled.From($"param b{{i in 1..{Binaries}}} := {bits} div 2^(i - 1) mod 2; var y0; var y1; {stated}").Solve().Solution is not null);
    }

    private static (string? Condition, string Row)[] Write(Random random)
    {
        string[] shortcuts = ["b[1] + b[2] = 1", "b[1] + b[2] = b[3]", "y0 <= 6 * b[3]", "y0 <= 9 * b[1]"];
        string Binary() => $"b[{random.Next(1, Binaries + 1)}]";
        string Term() => $"({random.Next(-2, 3)}) * {random.GetItems(["", $"{Binary()} * ", "(b[1] + b[2]) * ", $"{Binary()} * {Binary()} * "], 1)[0]}y{random.Next(2)}";
        string? Condition() => random.Next(4) switch { 0 => $"{Binary()} = {random.Next(2)}", 1 => $"{Binary()} = 1 and {Binary()} = 0", _ => null };
        return
        [
            .. random.GetItems(shortcuts, 2).Select(row => ((string?)null, row)),
            .. Enumerable.Range(0, 5).Select(_ => (Condition(), $"y{random.Next(2)} + {Term()} + {Term()} {(random.Next(2) == 0 ? "<=" : ">=")} {random.Next(-3, 6)}")),
        ];
    }
}
