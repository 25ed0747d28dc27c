using BioSC.Problems;
using BioSC.Tests.Support;

namespace BioSC.Tests.Diagnostics;

/// <summary>Each snapshot shows a small faulty model and all that it is told.</summary>
public class ModelDiagnosticTests
{
    private static readonly Dictionary<string, string> Models = new()
    {
        ["Tokens"] = "param größe := 1;\nparam a := 2x;\nparam b symbolic := 'open;\nparam c := 1e999;\n/* never closed",
        ["Syntax"] = "set I\nparam cost{I} >= ;\nparma price;\nvar in >= 0;\nfor {i in I} { var y; }\ns.t. limit{i in I}: (cost[i] + price <= 1;\ndisplay unknown;\nend;\nmore",
        ["Nesting"] = $"param p := {new string('(', 6000)}1;",
        ["Includes"] = "include 'other.mod';\ninclude 'absent.mod';",
        ["Names"] = "set PLANT;\nparam demand{PLANT};\nparam demand;\nvar x{p in PLANTS};\ns.t. c{p in PLANT}: x[p] >= demnad[p] + later + demand[p, p] + demand(p) + sqr(2) + abs(1, 2);\nparam later;",
        ["Types"] = "set I;\nset ARC dimen 2;\nparam a := I + 1;\nparam b := (1 < 2);\nset S := I union ARC;\nset T := if a then I;\nparam c{i in ARC, a in I, (k, k) in ARC};",
        ["Attributes"] = "set I dimen 0;\nparam p := 1, default 2;\nparam q symbolic, integer;\nset J in I;\nvar x > 0;\nvar y >= 0, = 1;\nvar z >= 0, = 2 * x;",
        ["Constraints"] = "var x; var y; var b binary;\ns.t. c1: x * y <= 1;\ns.t. c2: abs(x) <= 1;\ns.t. c3: x < 1;\ns.t. c4: 0 <= x >= 1;\ns.t. c5: y <= x <= 1;\n"
            + "s.t. c6: x = 1 ==> y <= 0;\ns.t. c7: b = 1 or b = 0 ==> y <= 0;",
        ["Solve"] = "var x; param p := 1;\ndisplay x, x.dual;\nsolve;\ns.t. late: x >= 0;\nfix x := 1;\ndisplay x.value, p.lb;\nsolve;",
        ["Variants"] = "param a := 1; param b := a; var x; s.t. budget: x <= b;\ndrop budgte;\ndrop x;\nfix a := 2;\nredeclare s.t. budgets: x <= 2;\nredeclare param a := b;",
        ["MissingData"] = "set I; param p{I}; param q; var x;\ns.t. c{i in I}: x >= p[i];\ns.t. d: x <= q;\ns.t. e: x <= 2 * q;\ndata;\nset I := a b;\nparam p := a 1;",
        ["Domains"] = "set CITY; set ARC dimen 2; param supply{CITY}; var stock{t in 1..3: t > 1}; var flow{CITY, CITY};\n"
            + "s.t. a{(i, j) in ARC}: flow[i, j] <= 1;\ns.t. b{t in 2..3}: stock[t] <= stock[t - 1];\ns.t. c: stock[2] <= supply['Paris'];\n"
            + "data;\nset CITY := Paris Berlin;\nset ARC := (Paris, Berlin) (Paris, Berlni);\nparam supply := Paris 1 Rome 2 berlin 3;",
        ["Conditions"] = "param most := 9; param p{1..3} integer, <= most; set S within 1..3; param half{i in 1..2} binary := i / 2;\n"
            + "display p, S, half;\nparam need; check{i in 1..3} i * need <= most;\ndata;\nparam p := 1 1.5 2 10;\nset S := 1 4;\nparam need := 4;",
        ["Arithmetic"] = "set I; param hours{I}; param rate{i in I} := 8 / hours[i]; param label symbolic; var x{I};\ns.t. c{i in I}: rate[i] * x[i] <= 1;\n"
            + "display label + 1;\ndisplay log(-1);\ndisplay min{i in 1..0} i;\ndisplay substr(label, 9);\nprintf '%d', label;\ndisplay card({1, 2, 1});\n"
            + "data;\nset I := a b;\nparam hours := a 2\n  b 0;\nparam label := ten;",
        ["Infinite"] = "param big{1..2}; var x{i in 1..2};\ns.t. c{i in 1..2}: big[i] * x[i] <= 1;\ns.t. d: x[1] >= big[2];\ns.t. e: x[1] <= big[2] - big[2];\ndata;\nparam big := 1 5 2 Infinity;",
        ["Limits"] = "param p{i in 1..2} := p[3 - i];\ndisplay p[1];\nvar x;\ns.t. c{1..1e6, 1..1e6}: x >= 0;",
        ["TableDriver"] = "set I;\ntable t IN 'ODBC' 'source': I <- [name];",
        ["TableField"] = "set I; param p{I};\ntable t IN 'CSV' 'data.csv': I <- [name], p ~ prise;",
        ["Linearisation"] = "var b binary; var n integer, >= 0, <= 2; var x >= 0; var y >= 0, <= 1;\ns.t. c: b * x <= 1;\ns.t. d: b = 1 ==> x <= 1;\ns.t. e: n * y <= 1;\ns.t. f: n = 1 ==> y <= 0;",
        ["Objective"] = "include 'base.mod';\nmaximize service: x;",
        ["Warnings"] = "var b binary; var x >= 0, <= 1e9; var y <= 5;\ns.t. c: b * x <= 1;\ns.t. d: b = 1 ==> x <= 1;\nfix y := 6;",
    };

    public static TheoryData<string> Names => [.. Models.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public Task Tells(string name)
    {
        var compiled = Compiled.From(("model.mod", Models[name]), ("other.mod", "include 'model.mod';"), ("base.mod", "var x;\nminimize cost: x;"), ("data.csv", "name,price\na,1\n"));
        return Verify(compiled.Messages).UseTextForParameters(name);
    }

    [Fact]
    public Task TellsOfDualsThatASolutionLacks()
    {
        var compiled = Compiled.From("var x;\nminimize cost: x;\ns.t. least: x >= 1;\nsolve;\ndisplay least.dual;");
        compiled.Instance!.RunAfterSolve(new Solution([1], [1]), compiled.Diagnostics);
        return Verify(compiled.Messages);
    }

    [Fact]
    public Task TellsOfATableThatSeemsToBeAnotherParameters() => Verify(Compiled.From(
        ("s.yaml", "model: m.mod\ntables: {demand: price.csv, price: price.csv}"),
        ("m.mod", "set I := {'a'}; param demand{I}; param price{I};"),
        ("price.csv", "I,price\na,1\n")).Messages);
}
