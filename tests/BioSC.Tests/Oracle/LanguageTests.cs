using BioSC.Tests.Support;

namespace BioSC.Tests.Oracle;

/// <summary>Corners of the language, each held to what glpsol does with the same text.</summary>
public class LanguageTests
{
    [SkippableTheory]
    [InlineData("display -2^2, 2^3^2, 2^-1, 2**3, -7 mod 3, 7 mod -3, 7 mod 0, 7.5 mod 2, -7 div 2, 7.5 div 2, 3 less 5 + 1, 9 - 2 less 3, 1 & 2 + 3;")]
    [InlineData("display round(2.5), round(-2.5), round(1234.567, -2), trunc(-1.99, 1), round(1e300, 10), ceil(-0.5), 1e15, 1e-5, 123456789012345678, 1/3, 1e-320;")]
    [InlineData("display exp(1), log(2), log10(1000), sqrt(2), sin(1), cos(1), tan(1), atan(1), atan(1, -1), abs(-3), min(3, 1, 2), max(3), Infinity, -Infinity, 0 * Infinity;")]
    [InlineData("""display 'it''s', "a b", 'a' & 1.5, length(12.5), substr('hello', 2), substr('hello', 2, 2), substr('ab', 3), '1' + 1, ('1' = 1), (9 < 'a'), ('B' < 'a');""")]
    [InlineData("display 0..1 by 0.25, 5..1 by -2, 1..0, card(0..0.3 by 0.1), (0.3 in 0..1 by 0.1), (3 in 5..1 by -2), ('a' in 1..3), 2e9..2e9 + 1;")]
    [InlineData("set A := {3, 1, 2}; set B := {2, 5, 3}; display A union B, A inter B, B inter A, A diff B, A symdiff B, A cross B, A union B inter {5}, (A within B), (1 ! in B);")]
    [InlineData("set A := {1, 2}; display ({A, A}), ({i in A, 4, 5}), ({(1, 'a'), (2, 'b')}), setof{i in A, j in A} i + j, ({1..2}), ({A: 0}), ((1, 2) in {i in A, j in A: i < j});")]
    [InlineData("display sum{i in 1..3} i * 2 + 1, prod{i in 1..4} i, min{i in 1..3} -i, sum{i in 1..0} 1, prod{i in 1..0} 2, (forall{i in 1..0} 0), (exists{i in 1..3} i > 1 and i < 3 or 0);")]
    [InlineData("display if 0 then 1, if 1 then 'a' else 2, 1 + if 0 then 1 else 2 + 3, (not 1 = 2 && 1 != 2 || 0), if 0 then {1} else {2}, (1, 'a');")]
    [InlineData("set B := {(1, 2), (2, 3), (2, 4)}; for {j in 1..2} display {(j + 0, k) in B}: j, k; for {(i, j) in B: j > 2} { printf '%d', i; for {k in 1..j} printf '.'; }")]
    [InlineData("param f{n in 0..20} := if n < 2 then n else f[n - 1] + f[n - 2]; set P{k in 0..2} dimen 1 := if k = 0 then {} else P[k - 1] union {k}; display f[20], P;")]
    [InlineData("set I; param p{I} default 3; param q{I}; set S{I} default {1}; set E; display p['b'], p, q, S['a'], S, E; data; set I := a b c; param p := c 1; set E := ;")]
    [InlineData("param p{i in 1..3} >= if i > 1 then p[i - 1]; param s symbolic in {'a', 2} >= 2; display p, s; data; param p := 1 1 2 2 3 2; param s := a;")]
    [InlineData("param bad := 1 / 0; param unused{1..2} >= 0; param lazy{i in 0..1} := 1 / i; display lazy[1]; data; param unused := 7 -1;")]
    [InlineData("set set := 1..2; param sum 'an alias' {set} := 1; param data := 2; param min := sum{i in set} sum[i]; var end; subj to subject: end >= min + data;")]
    [InlineData("var x; include: x >= 1; drop{i in 1..2}: x >= i; fix 'alias': x <= 9; redeclare: x <= 8;")]
    [InlineData("param include := 1; set drop := {1}; var fix{drop}; subject to redeclare: fix[include], >= 1; maximize to: -fix[1];")]
    [InlineData("set A := 1..2; set B in A := {1}; param p within A logical := 1; display B, p;")]
    [InlineData("var x binary >= -3 <= 0.5; var y integer, = 2; var z >= 5, <= 1; var idle >= 1; c: 3 >= x + y - z + 1 >= 1; d: x - x + 0 * idle == 1; e: 1 <= 2; minimize a: x; maximize b{i in 1..2}: i * y + 1;")]
    [InlineData("var x{1..3}; minimize o{i in 1..2}: x[i] / 3 + i; c: 0.1 * (x[1] + 0.7 * x[1]) + x[2] * 0.1 + 0.2 * x[2] <= (x[1] - 2) / 7;")]
    [InlineData("var x{i in 1..2} >= i, <= Infinity; c{i in 1..2}: 1 <= x[i] + 3 <= 9; d: x[1] + 1 >= 4; display x[2].lb, x[1].ub, c[1].lb, c[2].ub, d.lb, d.ub;")]
    [InlineData("set J{i in 1..2} := {j in 1..3: j > i}; var x{i in 1..3, j in J[i]}; c{i in 1..2}: sum{j in J[i]} x[i, j] = 1;")]
    [InlineData("var x{i in 1..1e5, j in 1..1e5, k in 1..1e5: abs(i - j) < 2}; c{i in 1..3}: x[i + 1, i, 9] + x[i, i, 99999] >= 1;")]
    [InlineData("printf '%5.2f|%-4d|%s|%s|%e\\n', 2.345, 2.5, 1/3, (1 < 2), 1e5, 1/0; printf '%s %d\\n', time2str(86400, '%F'), str2time('1970-01-03', '%Y-%m-%d');")]
    [InlineData("/* a\n comment */ param a := 1.; # more\r\nparam b := .5e+1; check a < b; check{i in 1..3}: i > 0; display a, b; end; anything")]
    [InlineData("display 1; end display 2;")]
    [InlineData("param p{1..8} default 2; var x{1..8}; c{i in 1..2}: sum{j in 1..8: j > 5 and p[j] = i} x[j] >= 0; display p;")]
    [InlineData("param p{1..3} default 2; set S{1..3} default {1}; var x{1..8}; c: sum{j in 1..8: j > 8 and j > p[2] and j in S[3]} x[j] >= p[1]; display p, S;")]
    [InlineData("param last{1..3} default 2; var x{i in 1..3, 1..last[i]}; c: x[2, 1] >= 0; display last;")]
    public void WhatGlpsolAcceptsGivesTheSameMatrixAndOutput(string model)
    {
        var (expected, actual) = (Glpsol.Run(model), Compiled.From(model));

        Assert.True(expected.Matrix is not null, expected.Log);
        Assert.Equal(expected.Matrix, Matrix.Describe(actual.Problem));
        Assert.Equal(expected.Output, actual.Output);
    }

    [SkippableTheory]
    [InlineData("display 0^0;")]
    [InlineData("display (-8)^(1/3);")]
    [InlineData("display exp(710);")]
    [InlineData("display log(0);")]
    [InlineData("display sqrt(-1);")]
    [InlineData("display sin(1e7);")]
    [InlineData("display 1 div 0;")]
    [InlineData("display 1e200 * 1e200;")]
    [InlineData("display round(1, 0.5);")]
    [InlineData("display substr('ab', 4);")]
    [InlineData("display 1..3 by 0;")]
    [InlineData("display ' 1' + 1;")]
    [InlineData("display card({1, 1});")]
    [InlineData("display (1 < 2 < 3);")]
    [InlineData("param p{i in 1..2} integer := i / 2; display p[1];")]
    [InlineData("param p{1..2} >= 0; display p[1]; data; param p := 1 1 2 -1;")]
    [InlineData("param p{1..9} >= 1, default 0; var x{1..9}; c: sum{i in 1..9: p[i] > 0} x[i] >= 1;")]
    [InlineData("param p{1..9} default 0; var x{1..8}; c: sum{i in 1..9} p[i] * x[i] >= 1;")]
    [InlineData("param u{1..2}; var x{i in 1..2} <= u[i]; c: x[1] + 0 * x[2] >= 1; data; param u := 1 5;")]
    [InlineData("set S within 1..2 := {3}; display S;")]
    [InlineData("var x; c: x less 1 >= 0;")]
    public void WhatGlpsolRefusesIsRefused(string model)
    {
        Assert.Null(Glpsol.Run(model).Matrix);
        Assert.True(Compiled.From(model).Diagnostics.HasErrors);
    }

    [SkippableTheory]
    [InlineData("maximize", "")]
    [InlineData("minimize", "")]
    [InlineData("maximize", "integer")]
    public void SuffixesAfterSolveAreGlpsols(string sense, string kind)
    {
        var model = $$"""
            var x{i in 1..3} {{kind}} >= 0, <= 10 * i; var idle{1..2}; var never{1..2};
            {{sense}} gain: {{(sense == "minimize" ? "-" : "")}}(sum{i in 1..3} (4 - i * i / 2) * x[i] + 7);
            s.t. cap{i in 1..2}: x[1] + i * x[2] + x[3] + 0 * idle[1] + 1 <= 9 * i * i + 6;
            solve;
            param twice{i in 1..3} := 2 * x[i];
            set USED := {i in 1..3: x[i] > 0};
            display x, cap, gain, gain.status, gain.dual, idle, never, twice, USED;
            display{i in 1..3} x[i].dual, x[i].status;
            display{i in 1..2} cap[i].dual, cap[i].status, cap[i].ub, never[i].status;
            """;
        var actual = Compiled.From(model);
        actual.Solve();

        Assert.Equal(Glpsol.Run(model, solves: true).Output, actual.Output);
    }
}
