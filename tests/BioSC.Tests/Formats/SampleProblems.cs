using BioSC.Problems;
using BioSC.Tests.Support;
using BioSC.Values;
using static BioSC.Tests.Support.SmallProblem;

namespace BioSC.Tests.Formats;

/// <summary>Problems that solvers' readers are known to take differently, and random ones.</summary>
internal static class SampleProblems
{
    public static readonly string[] AwkwardNames =
    [
        .. ("min max Minimize MAXIMUM minimise st s.t. st. subject to such that bound Bounds free inf Infinity inflow nan nancy bin binary binaries gen general "
            + "generals int integer integers semi semis sos end End name NAME objsense QSECTION QCMATRIX CSECTION ROWS COLUMNS RHS RANGES ENDATA MARKER 'MARKER' "
            + "e e1 E10 1st .5 ;x $x *x \\x x:y x[a] x(a) a+b é 名 _ __ _end _inf const _const _obj _dummy _rhs _rng _bnd _int _marker x~lo x~20 X x").Split(' '),
        "two words", "", "line\nbreak", new('n', 97), new('n', 98), new('n', 1200),
    ];

    public static readonly Symbol[] AwkwardSymbols =
    [
        .. new[] { 0, 1, -1, 0.5, 0.1 + 0.2, 0.3, 1e-7, 1e30, -2e9 }.Select(Symbol.Of),
        .. new[] { "1", "-1", "0.5", "01", "1~", "1e+30", "", " ", "New York", "New_York", "a,b", "a)", "it's", "São", "\ud800", "\ud801", "😀", "~2D1", "NaN", "-Infinity" }
            .Select(text => Symbol.Of(text)),
        Symbol.Of(new string('s', 120) + "a"), Symbol.Of(new string('s', 120) + "b"),
    ];

    /// <summary>Each with its optimum worked out by hand; null if it is infeasible.</summary>
    public static readonly Dictionary<string, (Problem Problem, double? Optimum)> Awkward = new()
    {
        ["maximise with a constant"] = (new SmallProblem { Maximize = true, Constant = 5 }.Column("x", 2).Row("r", -Infinity, 3, [1]).Build(), 11),
        ["minimise with a constant"] = (new SmallProblem { Constant = -5 }.Column("x", 2).Row("r", 3, Infinity, [1]).Build(), 1),
        ["free rows"] = (new SmallProblem().Column("x", 1, 1).Column("y", 0).Row("f", -Infinity, Infinity, [4, 1]).Row("r", 2, Infinity, [1]).Build(), 2),
        ["integer without bounds"] = (new SmallProblem().Column("x", -1, integer: true).Row("r", -Infinity, 7.5, [1]).Build(), -7),
        ["integer with a lower bound"] = (new SmallProblem().Column("x", -1, 2, integer: true).Row("r", -Infinity, 7.5, [1]).Build(), -7),
        ["free integers"] = (new SmallProblem().Column("x", 1, -Infinity, integer: true).Column("y", 1, -Infinity, -2, integer: true).Column("z", -1, -Infinity, integer: true)
            .Row("r", -7.5, Infinity, [1]).Row("s", -4.5, Infinity, [0, 1]).Row("t", -Infinity, 3.5, [0, 0, 1]).Build(), -14),
        ["fractional integer bounds"] = (new SmallProblem().Column("x", 1, 0.5, 3.5, integer: true).Column("y", -1, -0.5, 3.5, integer: true).Row("r", 0, Infinity, [1, 1]).Build(), -2),
        ["no whole number between the bounds"] = (new SmallProblem().Column("x", 1, 0.2, 0.8, integer: true).Row("r", 0, Infinity, [1]).Build(), null),
        ["negative upper bound"] = (new SmallProblem().Column("x", -1, -Infinity, -2).Column("y", 1, -6, -2).Row("r", -20, Infinity, [1, 1]).Build(), -4),
        ["negative upper bound alone"] = (new SmallProblem().Column("x", -1, 0, -2).Row("r", -20, Infinity, [1]).Build(), null),
        ["crossed bounds"] = (new SmallProblem().Column("x", 1, 3, 2).Build(), null),
        ["crossed row"] = (new SmallProblem().Column("x", 1).Row("r", 3, 2, [1]).Build(), null),
        ["ranges"] = (new SmallProblem().Column("x", 1, -Infinity).Column("y", -10, -Infinity).Column("z", -1, -Infinity)
            .Row("r", -0.1, 0.3, [1]).Row("s", -0.1, 0.3, [0, 1]).Row("wide", -1e15, 0.001, [0, 0, 1]).Build(), -3.101),
        ["unused columns"] = (new SmallProblem().Column("idle", 0, 1, 2).Column("x", 1).Column("whole", 0, integer: true).Row("r", 2, 2, [0, 1]).Build(), 2),
        ["empty objective"] = (new SmallProblem { ObjectiveName = null }.Column("x", 0).Row("r", 2, 2, [1]).Build(), 0),
        ["empty row"] = (new SmallProblem().Column("x", 1, 4).Row("r", -1, 1, []).Row("s", 0, 0, []).Build(), 4),
        ["empty row that fails"] = (new SmallProblem().Column("x", 1, 4).Row("s", 0, 9, [1]).Row("r", 1, Infinity, []).Build(), null),
        ["no rows"] = (new SmallProblem().Column("x", 1, 4).Build(), 4),
        ["no columns"] = (new SmallProblem { Constant = 3 }.Row("r", -Infinity, 1, []).Build(), 3),
        ["nothing at all"] = (new SmallProblem().Build(), 0),
        ["no right sides or bounds"] = (new SmallProblem().Column("a", 1).Column("b", 1).Row("c", 0, 0, [1, -1]).Build(), 0),
        ["binary and fixed"] = (new SmallProblem().Column("b", -1, 0, 1, integer: true).Column("f", 2, 3, 3, integer: true).Column("g", 1, -1.5, -1.5).Row("r", -Infinity, 9, [1, 1, 1]).Build(), 3.5),
        ["small and large numbers"] = (new SmallProblem().Column("x", 1.2345678901234567e-4).Column("y", 10.0 / 3).Row("r", 1, Infinity, [1.2345678901234567e-5]).Row("s", 3e5, 1e19, [0, 1e5]).Build(), 20),
        ["awkward names"] = (Named(AwkwardNames.Select(name => (name, Array.Empty<Symbol>()))), 3 * AwkwardNames.Length),
        ["awkward names with an index"] = (Named(AwkwardNames.Select(name => (name, new[] { Symbol.Of("a") }))), 3 * AwkwardNames.Length),
        ["awkward indices"] = (Named(AwkwardSymbols.Select(symbol => ("x", new[] { symbol, Symbol.Of(2) }))), 3 * AwkwardSymbols.Length),
    };

    public static TheoryData<string> AwkwardCases => [.. Awkward.Keys];

    /// <summary>Small, with every kind of bound and row. Most have an optimum.</summary>
    public static Problem Random(int seed, bool integers = true)
    {
        var random = new Random(seed);
        double Number(int low, int high) => random.Next(4 * low, (4 * high) + 1) / 4.0;
        var problem = new SmallProblem { Maximize = random.Next(2) == 0, Constant = random.Next(2) * Number(-9, 9) };
        double[] point = [.. Enumerable.Range(0, random.Next(1, 8)).Select(_ => random.Next(-2, 5))];
        var share = integers ? random.Next(3) : 0;
        for (var column = 0; column < point.Length; column++)
        {
            var isInteger = random.Next(3) < share;
            var (lower, upper) = Around(point[column], isInteger ? 3 : random.Next(8));
            problem.Column(column % 2 == 0 ? $"x{column / 2}" : $"y{column}", random.Next(4) == 0 ? 0 : Number(-5, 5) / 3, lower, upper, isInteger, column % 2 == 0 ? [Symbol.Of("a b")] : []);
        }

        for (var (row, count) = (0, random.Next(7)); row < count; row++)
        {
            double[] terms = [.. point.Select(_ => random.Next(3) == 0 ? 0 : Number(-4, 4))];
            var (lower, upper) = Around(terms.Zip(point, (term, value) => term * value).Sum() + (random.Next(12) == 0 ? 9.125 : 0), random.Next(7));
            problem.Row("r", lower, upper, terms, [Symbol.Of(row - 1)]);
        }

        return problem.Build();

        (double, double) Around(double value, int kind) => kind switch
        {
            0 => (-Infinity, value + Number(0, 3)),
            1 => (value - Number(0, 3), Infinity),
            2 => (value, value),
            6 => (-Infinity, Infinity),
            7 => (0, Infinity),
            _ => (value - Number(0, 3), value + Number(0, 3)),
        };
    }

    // Each name is both a ranged row and an integer column, so that it appears in every section.
    private static Problem Named(IEnumerable<(string Name, Symbol[] Index)> names)
    {
        var problem = new SmallProblem { Maximize = true, ObjectiveName = $"{new string('o', 99)}[1,'a b']" };
        foreach (var (column, (name, index)) in names.Index())
        {
            problem.Column(name, 1, 1, 9, integer: true, index).Row(name, 2, 7, [.. new double[column], 2], index);
        }

        return problem.Build();
    }
}
