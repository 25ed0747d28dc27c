using System.Globalization;
using System.Text;

namespace BioSC.Tests.Oracle;

/// <summary>
/// Writes a small seeded model full of the shapes that the planner rewrites: sparse filters, joins, slices and repeated
/// sums. Now and then a subscript, a divisor or a datum is wrong, so that hiding or inventing an error shows too.
/// </summary>
internal sealed class RandomModel(int seed)
{
    private const string Declarations = """
        set I; set J; set K := 1..5;
        set E within I cross J; set F dimen 2; set S{I} within J default {};
        param a{I}; param b{I, J} default 0; param c{I} >= 0; param m{I, J, K} default 0; param own{I} symbolic in J;
        param d{i in I, k in K} := (i * 7 + k) mod 4 - 1;
        param r{k in K} := if k = 1 then 0.1 else r[k - 1] * 1.7 + k;
        set T{k in K} := if k = 1 then {1} else T[k - 1] symdiff {k, 2 + 10};
        var x{I, J} >= 0; var y{i in I} integer, >= -a[i], <= 50; var z{E} <= 3; var w{i in I, j in S[i]} binary; var v{k in K: k > 1};
        var u{i in I, k in K} >= d[i, k];

        """;

    private static readonly string[] Letters = ["p", "q", "s", "t", "uu", "vv"];

    private readonly Random _random = new(seed);
    private readonly List<(string Name, char Kind)> _scope = [];
    private int _dummies;

    public string Write()
    {
        var text = new StringBuilder(Declarations);
        text.Append(CultureInfo.InvariantCulture, $"{Pick("minimize", "maximize")} goal: {Linear(2)} + y[1];\n");
        for (var row = 0; row < 3; row++)
        {
            text.Append(Over(domain => $"s.t. row{row}{domain}: {Relation()};\n"));
        }

        text.Append(Over(domain => $"printf{domain} \"%.12g %s\\n\", {Number(3)}, {Member('J')};\n"));
        text.Append(Over(domain => $"display{domain} {Set(Pick('I', 'J', 'K'), 2)}, ({Condition(2)});\n"));
        return text.Append(Data()).ToString();
    }

    private T Pick<T>(params T[] options) => options[_random.Next(options.Length)];

    private string OneOf(params Func<string>[] options) => Pick(options)();

    private bool Rarely() => _random.Next(14) == 0;

    private string Decimal() => (_random.Next(-30, 60) / Pick(1.0, 4, 10)).ToString(CultureInfo.InvariantCulture);

    private string Data()
    {
        var numbers = Enumerable.Range(1, 6).OrderBy(_ => _random.Next()).ToList();
        string Some(IEnumerable<string> entries, int percent) => string.Join("  ", entries.OrderBy(_ => _random.Next()).Where(_ => _random.Next(100) < percent));
        var pairs = numbers.SelectMany(i => Letters.Select(j => $"{i} {j}")).ToList();
        return $"""
            data;
            set I := {string.Join(' ', numbers)}; set J := {Some(Letters, 100)};
            set E := {Some(pairs, 30)}; set F := {Some(Letters.SelectMany(j => Enumerable.Range(1, 5).Select(k => $"{j} {k}")), 30)};
            {Some(numbers.Select(i => $"set S[{i}] := {Some(Letters, 40)};"), 70)}
            param a := {Some(numbers.Select(i => $"{i} {_random.Next(1, 9)}"), 100)};
            param c := {Some(numbers.Select(i => $"{i} {_random.Next(0, 4)}"), Pick(100, 100, 85))};
            param own := {Some(numbers.Select(i => $"{i} {Pick(Letters)}"), 100)};
            param b := {Some(pairs.Select(pair => $"{pair} {Decimal()}"), 25)};
            param m := {Some(pairs.SelectMany(pair => Enumerable.Range(1, 5).Select(k => $"{pair} {k} {_random.Next(0, 3)}")), 15)};
            end;

            """;
    }

    private string Relation() => _random.Next(5) == 0 ? $"{Number(1)} - 99 <= {Linear(3)} <= 99 + {Number(1)}" : $"{Linear(3)} {Pick("<=", ">=", "=")} {Linear(1)} + {Number(2)}";

    private string NewDummy(char kind, List<(string, char)> fresh)
    {
        fresh.Add(($"{char.ToLowerInvariant(kind)}{++_dummies}", kind));
        return fresh[^1].Item1;
    }

    private string Over(Func<string, string> body, int depth = 1)
    {
        var outer = _scope.Count;
        List<string> entries = [];
        for (var count = _random.Next(1, _scope.Count > 3 ? 2 : 4); count > 0; count--)
        {
            List<(string, char)> fresh = [];
            var kind = Pick('I', 'J', 'K');
            entries.Add(_random.Next(10) switch
            {
                0 => $"({NewDummy('I', fresh)}, {NewDummy('J', fresh)}) in E",
                1 => $"({Member('I')}, {NewDummy('J', fresh)}) in E",
                2 => $"({NewDummy('J', fresh)}, {Member('K')}) in F",
                3 => $"{NewDummy(kind, fresh)} in {Set(kind, depth)}",
                _ => $"{NewDummy(kind, fresh)} in {kind}",
            });
            _scope.AddRange(fresh);
        }

        var conditions = Enumerable.Range(0, _random.Next(3)).Select(_ => Condition(depth)).ToList();
        var result = body($"{{{string.Join(", ", entries)}{(conditions.Count > 0 ? ": " : "")}{string.Join(" and ", conditions)}}}");
        _scope.RemoveRange(outer, _scope.Count - outer);
        return result;
    }

    private string Member(char kind)
    {
        var dummies = _scope.Where(dummy => dummy.Kind == kind).Select(dummy => dummy.Name).ToArray();
        return dummies.Length == 0 || Rarely() ? (kind == 'J' ? $"'{Pick(Letters)}'" : $"{_random.Next(1, 6)}")
            : kind == 'J' && Rarely() ? $"own[{Member('I')}]"
            : kind == 'K' && Rarely() && Rarely() ? $"{Pick(dummies)} - 1" : Pick(dummies[^1], Pick(dummies));
    }

    private string Set(char kind, int depth) => depth <= 0 ? $"{kind}" : OneOf(
        () => kind switch { 'J' => $"S[{Member('I')}]", 'K' => $"{Member('K')}..5 by {Pick(1, 2)}", _ => $"(I inter T[{Member('K')}])" },
        () => $"({Set(kind, depth - 1)} {Pick("union", "diff", "inter", "symdiff")} {Set(kind, depth - 1)})",
        () => $"(if {Condition(0)} then {Set(kind, depth - 1)} else {{{Member(kind)}}})",
        () => Filtered(kind, depth - 1));

    private string Filtered(char kind, int depth)
    {
        var text = $"{{{NewDummy(kind, _scope)} in {kind}: {Condition(depth)}}}";
        _scope.RemoveAt(_scope.Count - 1);
        return text;
    }

    private string Condition(int depth) => depth > 0 && _random.Next(4) == 0
        ? OneOf(
            () => $"({Condition(depth - 1)} or not {Condition(depth - 1)})",
            () => Over(domain => $"({Pick("forall", "exists")}{domain} {Condition(depth - 1)})", depth - 1),
            () => $"{Set('J', depth)} within S[{Member('I')}] union {{{Member('J')}}}",
            () => $"{Number(depth)} {Pick("<", "<=", ">=", "<>")} {Number(0)}")
        : OneOf(
            () => $"b[{Member('I')}, {Member('J')}] {Pick("<> 0", "> 0", "< 1", "", "= 0")}",
            () => $"{Pick("", "0 < ", "1 = ")}m[{Member('I')}, {Member('J')}, {Member('K')}]",
            () => $"({Member('I')}, {Member('J')}) {Pick("in", "in", "not in")} E",
            () => $"{Member('J')} in S[{Member('I')}]",
            () => $"own[{Member('I')}] = {Member('J')}",
            () => $"{Member('K')} = {Pick(Member('I'), $"c[{Member('I')}]", $"{Member('K')} + 1")}",
            () => $"{Member('J')} {Pick("<", "<>", ">=")} {Member(Pick('J', 'J', 'I'))}",
            () => $"{Pick($"c[{Member('I')}]", $"d[{Member('I')}, {Member('K')}]")} > 0");

    private string Number(int depth) => depth <= 0
        ? OneOf(
            () => $"({Decimal()})", () => $"a[{Member('I')}]", () => $"b[{Member('I')}, {Member('J')}]", () => $"r[{Member('K')}]", () => $"({Member('K')})",
            () => $"m[{Member('I')}, {Member('J')}, {Member('K')}]", () => Rarely() ? $"c[{Member('I')}]" : $"d[{Member('I')}, {Member('K')}]")
        : OneOf(
            () => Number(0),
            () => $"({Number(depth - 1)} {Pick("+", "-", "*", "less", "mod")} {Number(depth - 1)})",
            () => $"({Number(depth - 1)} {Pick("/", "div")} {Divisor()})",
            () => $"{Pick("abs", "floor", "ceil", "round", "trunc", "sin", "atan")}({Number(depth - 1)})",
            () => $"{Pick("min", "max", "atan")}({Number(depth - 1)}, {Number(0)} + 0.01)",
            () => $"(-a[{Member('I')}] ^ {Pick("2", "-1", "0.5")} + round({Number(depth - 1)}, 1))",
            () => $"(if {Condition(depth - 1)} then {Number(depth - 1)}{Pick("", $" else {Number(0)}")})",
            () => Over(domain => $"card(setof{domain} ({Member('I')}, {Member('J')}))", depth - 1),
            () => $"card({Set(Pick('I', 'J', 'K'), depth)})",
            () => Over(domain => $"({(Rarely() ? Pick("min", "max") : "sum")}{domain} {Number(0)} * {Number(depth - 1)})", depth - 1));

    private string Divisor() => Rarely() ? Number(0) : Pick($"a[{Member('I')}]", $"r[{Member('K')}]", "3");

    private string Variable()
    {
        var (i, j, k) = (Member('I'), Member('J'), Member('K'));
        string Guarded(string condition, string member) => Rarely() ? member : $"(if {condition} then {member})";
        return Pick($"x[{i}, {j}]", $"x[{i}, {j}]", $"y[{i}]", $"u[{i}, {k}]", Guarded($"({i}, {j}) in E", $"z[{i}, {j}]"), Guarded($"{j} in S[{i}]", $"w[{i}, {j}]"), Guarded($"{k} > 1", $"v[{k}]"));
    }

    private string Linear(int depth) => depth <= 0 ? Variable() : OneOf(
        () => $"({Linear(depth - 1)} {Pick("+", "-")} {Linear(depth - 1)} + {Number(0)})",
        () => $"({Number(depth - 1)} * {Linear(depth - 1)})",
        () => $"(-{Linear(depth - 1)} / {Divisor()})",
        () => Over(domain => $"(sum{domain} {Linear(depth - 1)})"),
        () => Over(domain => $"(sum{domain} {Number(0)} * {Variable()})"));
}
