using BioSC.Problems;
using BioSC.Solving;
using BioSC.Tests.Oracle;
using BioSC.Tests.Support;

namespace BioSC.Tests.Generation;

public class LinearisationTests
{
    private const int Binaries = 5;

    private static readonly string[] Choices =
    [
        "", "", "b[1] + b[2] + b[3] = 1", "b[1] + b[2] = b[3]", "2 * b[4] + 2 * b[5] <= 2", "b[4] >= b[1] + b[5]", "b[3] + b[4] = b[5]", "1 = b[3] + b[4]",
        "b[3] + b[4] = b[1]",
    ];

    // The reference knows nothing of products: with the binaries as parameters, the same text is a plain LP.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void EveryValueOfTheBinariesGivesTheOptimumOfThePlainLinearModel(bool hasGates)
    {
        var (feasible, infeasible) = (0, 0);
        for (var seed = 0; seed < (hasGates ? 80 : 120); seed++)
        {
            var (declarations, rules, implications) = hasGates ? WriteWithGates(new Random(seed)) : Write(new Random(seed));
            var linearised = Compiled.From(
                $"var b{{1..{Binaries}}} binary; {declarations} {rules} {string.Concat(implications.Select((rule, number) => $"s.t. when{number}: {rule.Condition} ==> {rule.Row};"))}").Problem;
            for (var bits = 0; bits < 1 << Binaries; bits++)
            {
                var plain = Compiled.From($"param b{{i in 1..{Binaries}}} := {bits} div 2^(i - 1) mod 2; {declarations} {rules} "
                    + string.Concat(implications.Select((rule, number) => $"s.t. when{number}{{{{1}}: {rule.Condition}}}: {rule.Row};")));
                var (expected, actual) = (plain.Solve(), Solver.Solve(WithBinariesFixed(linearised, bits), new SolverOptions { Relax = true, Threads = 1 }));
                Assert.True(expected.Status == actual.Status && Math.Abs((expected.Objective ?? 0) - (actual.Objective ?? 0)) < 1e-6,
                    $"seed {seed}, bits {bits}: {expected.Objective} and {actual.Objective}\n{declarations}\n{rules}\n{string.Join('\n', implications)}");
                (feasible, infeasible) = expected.Status == SolveStatus.Optimal ? (feasible + 1, infeasible) : (feasible, infeasible + 1);
            }
        }

        Assert.True(feasible > 500 && infeasible > 500, $"{feasible} feasible, {infeasible} not");
    }

    [Fact]
    public Task EachFormIsAsTheManualSays()
    {
        string[] models =
        [
            "var open binary; var size >= -2, <= 5; s.t. rent: open * size <= 3; s.t. again: 2 * size * open >= -1;",
            "var a{1..3} binary; maximize all: a[3] * a[1] * a[2] + a[1] * a[1] - prod{i in 1..3} a[i] / 2;",
            "var pick{1..2} binary; var y >= 0, <= 7; s.t. one: sum{i in 1..2} pick[i] = 1; minimize cost: sum{i in 1..2} i * pick[i] * y;",
            "var pick{1..2} binary; var on binary; var y >= 1, <= 7; s.t. one: pick[1] + pick[2] = on; minimize cost: sum{i in 1..2} i * pick[i] * y;",
            "var pick{1..2} binary; var on binary; var y >= 0, <= 7; var sold >= 0; s.t. one: pick[1] + pick[2] = on; s.t. sell: y = sold; s.t. shut: sold <= 9 * on; "
                + "minimize cost: sum{i in 1..2} i * pick[i] * y;",
            "var open binary; var size >= 0, <= 5; s.t. shut: size <= 9 * open; minimize cost: open * size;",
            "var first binary; var start >= 0, <= 10; var finish >= 2, <= 8; s.t. wait: first = 1 ==> start >= finish + first;",
            "var a binary; var c integer, >= 0, <= 1; var x integer, >= -1.5, <= 4.5; s.t. pin: a = 1 and c = 0 ==> x = 1; s.t. idle: a = 0 ==> x <= 9;",
        ];

        return Verify(string.Join("\n\n", models.Select(model => $"{model}\n  {string.Join("\n  ", Matrix.Describe(Compiled.From(model).Problem))}")));
    }

    [Theory]
    [InlineData("a = 1 ==> (1 - b) * x <= 3", "c: 4 * a + x - c.b.x <= 7")]
    [InlineData("a = 1 ==> b * x - 4 * b >= 0", "c: -6 * a - 4 * b + c.b.x >= -6")]
    [InlineData("a = 1 ==> a * x + x <= 3", "c: 11 * a + 2 * x <= 14")]
    [InlineData("a = 0 ==> a * b * x + x <= 3", "c: -4 * a + x <= 3")]
    public void TermsThatShareAVariableGetTheSmallestBigM(string rule, string expected) =>
        Assert.Equal(expected, ProblemText.Row(Compiled.From($"var a binary; var b binary; var x >= -2, <= 7; c: {rule};").Problem, 0));

    [Fact]
    public void HelpersAreTheSameOnAnyNumberOfThreads()
    {
        const string model = "var b{1..300} binary; var y{1..300} >= 0, <= 5; c{i in 1..300}: sum{j in 1..300: (i * j) mod 37 = 1} b[j] * y[301 - i] * b[i] <= 9;";
        var (alone, together) = (Compiled.From(model, new() { Threads = 1 }).Problem, Compiled.From(model, new() { Threads = 8 }).Problem);

        Assert.Equal(Matrix.Describe(alone), Matrix.Describe(together));
        Assert.Equal(alone.EntryColumn, together.EntryColumn);
    }

    [Fact]
    public void AProductInANamedExpressionIsReportedAtItsValue()
    {
        var compiled = Compiled.From("var b binary; var y >= 0, <= 4; var both = 2 * b * y; maximize o: b + y; c: b = 1 ==> y <= 3.5; solve; printf '%g %g', both, c;");
        compiled.Solve();

        Assert.Equal("7 3.5", compiled.Output);
    }

    [Fact]
    public void AProductThatIsOnlyReportedNeedsNoBounds()
    {
        var compiled = Compiled.From("var b binary; var y >= 0; var both = b * y; maximize o: b + y; c: y <= 4; solve; printf '%g', both;");
        compiled.Solve();

        Assert.Equal("4", compiled.Output + compiled.Messages);
    }

    private static Problem WithBinariesFixed(Problem problem, int bits)
    {
        var (lower, upper) = (problem.ColumnLower.ToArray(), problem.ColumnUpper.ToArray());
        var family = problem.ColumnFamilies[0];
        for (var column = 0; column < family.Count; column++)
        {
            lower[column] = upper[column] = (bits >> ((int)family.IndexAt(column)[0].Number - 1)) & 1;
        }

        return problem with { ColumnLower = lower, ColumnUpper = upper };
    }

    // A choice with a switch, and rows that hold its factors at 0 when that is off, or only look as if they did.
    private static (string Declarations, string Rules, (string Condition, string Row)[] Implications) WriteWithGates(Random random)
    {
        string[] caps =
        [
            "y0 <= 4 * b[3]", "y0 + y1 <= 6 * b[3]", "y0 <= y1", "y0 = y1 + y2", "5 * b[3] >= y1", "y2 <= 3 * b[4]", "b[4] <= b[3]", "y0 <= 4 * b[3] + 1",
            "y0 <= 2 * b[3] + 2 * b[5]", "y0 >= b[3]", "y0 <= b[1] * y0 + b[2] * y0", "y1 - y0 <= b[3]",
        ];
        var declarations = string.Concat(Enumerable.Range(0, 3).Select(number => $"var y{number} >= {(random.Next(4) == 0 ? -2 : 0)}, <= {random.Next(1, 7)}; "));
        string[] factors = ["y0", "y1", "b[4]", "b[4] * y2"];
        var goal = string.Join(" + ", factors.Select(factor => $"({random.Next(-4, 5)} * b[1] + {random.Next(-4, 5)} * b[2] + {random.Next(-2, 3)} * b[3] * b[{random.Next(3, 6)}] + {random.Next(-2, 3)}) * {factor}"));
        var rows = random.GetItems(caps, 3).Select((cap, number) => $"s.t. cap{number}: {cap}; ");
        return (declarations, $"maximize goal: {goal}; s.t. one: b[1] + b[2] = b[3]; {string.Concat(rows)}", random.Next(3) == 0 ? [("b[3] = 0", "y1 <= 0")] : []);
    }

    private static (string Declarations, string Rules, (string Condition, string Row)[] Implications) Write(Random random)
    {
        string Binary() => $"b[{random.Next(1, Binaries + 1)}]";
        string Other() => $"y{random.Next(3)}";
        string Switch() => random.Next(5) switch { 0 => $"(1 - {Binary()})", 1 => $"(2 * {Binary()} - {Binary()})", _ => Binary() };
        string Term() => $"({random.Next(-4, 5)}) * " + random.Next(7) switch
        {
            0 => Other(),
            1 => $"{Switch()} * {Switch()}",
            2 => $"{Switch()} * {Other()} * {Switch()}",
            3 => $"({Other()} - 2 * {Other()} + {Binary()} + 1) * {Switch()}",
            4 => $"(sum{{i in 1..{Binaries}}} (i - 2.5) * b[i]) * {Other()}",
            5 => $"(sum{{i in 1..3}} (2 - i * i) * b[i]) * {Binary()} * {Other()}",
            _ => $"{Switch()} * {Other()}",
        };
        string Many(int most, string joint, Func<int, string> part) => string.Join(joint, Enumerable.Range(0, random.Next(1, most + 1)).Select(part));
        string Row(string relation) => $"{Other()} + {Many(2, " + ", _ => Term())} {relation} {(relation == "<=" ? 1 : -1) * random.Next(-2, 12)}";

        var declarations = string.Concat(Enumerable.Range(0, 3).Select(number => (number, lower: random.Next(-6, 4)))
            .Select(variable => $"var y{variable.number} >= {variable.lower}, <= {variable.lower + random.Next(0, 9)}; "));
        var choices = Many(2, "", number => Choices[random.Next(Choices.Length)] is { Length: > 0 } choice ? $"s.t. choice{number}: {choice}; " : "");
        var rules = $"{(random.Next(2) == 0 ? "minimize" : "maximize")} goal: y0 + y1 + y2 + {Many(5, " + ", _ => Term())}; s.t. rule: {Row("<=")}; {choices}";
        return (declarations, rules, [.. Enumerable.Range(0, random.Next(3)).Select(_ =>
            (Many(3, " and ", _ => $"{Binary()} = {random.Next(2)}"), Row(new[] { "<=", ">=", "=" }[random.Next(3)])))]);
    }
}
