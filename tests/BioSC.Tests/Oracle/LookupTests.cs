using BioSC.Generation;
using BioSC.Tests.Support;

namespace BioSC.Tests.Oracle;

/// <summary>Filters that the planner turns into bisection or an index, on sets large enough for it to do so.</summary>
public class LookupTests
{
    private static readonly string[] Sets =
    [
        "1..24", "24..1 by -1", "-9..40 by 2", "0.1..2.5 by 0.1", "setof{k in 1..24} k * k / 9", "setof{k in 1..24} (k * 7) mod 25", "1..20 union {'last'}",
    ];

    private static readonly string[] Conditions =
    [
        "s <= t", "s > t", "t - 3 <= s", "t - s < lag[t]", "t - s >= 0", "0.1 * s + 0.2 <= t / 3", "lag[t] * s > t - 4", "-(s - t) * 2 <= 5", "s * s < t + 30",
        "s - 2 * s < t - 9", "s < 'm'", "s > 99", "s <> t", "s + 1 <= t", "abs(s - t) <= 2", "gap[s] > 0", "1 / (s - 23) < 1", "s - t < gap[t]",
        "(tail[s] = t or head[s] = t)", "(t = tail[s] or s = t or 3 = t)", "(tail[s] = t or head[s] = t + 1)", "(tail[s] = t or gap[s] = t)", "tail[s] = t",
        "t in NEAR[s]", "s in NEAR[t]", "t + 1 in NEAR[s]", "t in ALL[s]", "(t, tail[s]) in PAIR[s]", "shown[s] = t",
    ];

    [SkippableFact]
    public void TheyGiveWhatAFullScanAndGlpsolGive()
    {
        const int Count = 400;
        var refused = 0;
        for (var seed = 0; seed < Count; seed++)
        {
            var model = Model(new Random(seed));
            var (expected, plain, planned) = (Glpsol.Run(model), Compiled.From(model, new GenerationOptions { IsPlain = true }), Compiled.From(model));
            var context = $"seed {seed}\n{model}\n{expected.Log}\n{planned.Messages}";
            Assert.True(expected.Matrix is null == planned.Diagnostics.HasErrors && plain.Diagnostics.HasErrors == planned.Diagnostics.HasErrors, context);
            if (expected.Matrix is null)
            {
                refused++;
                continue;
            }

            Assert.True(expected.Matrix.SequenceEqual(Matrix.Describe(planned.Problem)), context);
            Assert.True(plain.Output == planned.Output, context);
            Assert.Equal(expected.Output.Split('\n').Order(StringComparer.Ordinal), planned.Output.Split('\n').Order(StringComparer.Ordinal));
        }

        Assert.InRange(refused, Count / 20, Count / 2);
    }

    private static string Model(Random random)
    {
        string Pick(string[] options) => options[random.Next(options.Length)];
        string Filter() => string.Join(" and ", Enumerable.Range(0, random.Next(1, 4)).Select(_ => Pick(Conditions)));
        string Entries(int percent, Func<int, string> entry) => string.Join(' ', Enumerable.Range(1, 24).Where(_ => random.Next(100) < percent).Select(entry));
        string Members() => string.Join(' ', Enumerable.Range(0, 4).Select(_ => random.Next(1, 25)).Distinct());

        // Data can name the members of the first two sets only.
        var hasData = random.Next(2) == 0;
        var data = $"""
            param lag := {Entries(60, t => $"{t} {random.Next(-2, 6)}")};
            param gap := {Entries(random.Next(6) == 0 ? 90 : 100, t => $"{t} {random.Next(0, 6)}")};
            param tail := {Entries(100, t => $"{t} {random.Next(1, 25)}")};
            param head := {Entries(50, t => $"{t} {random.Next(1, 25)}")};
            {Entries(60, t => $"set NEAR[{t}] := {Members()};")}
            {Entries(60, t => $"set ALL[{t}] := {Members()};")}
            {Entries(60, t => $"set PAIR[{t}] := {string.Join(' ', Enumerable.Range(1, 24).Select(other => $"{random.Next(1, 25)} {other}"))};")}
            """;
        return $$"""
            set T := {{(hasData ? Sets[random.Next(2)] : Pick(Sets))}};
            param lag{T} default 2; param gap{T}{{(hasData ? "" : " default 1")}}; param tail{T} default 3; param head{T} default 4; param shown{T} default 5;
            set NEAR{T} default {}; set ALL{T} default T; set PAIR{T} dimen 2, default {1} cross {};
            var x{T}; var y{T, 1..2};
            s.t. filtered{t in T}: sum{s in T: {{Filter()}}} x[s] >= sum{s in T} (if {{Filter()}} then lag[s] + 1);
            s.t. guarded{t in T, k in 1..2}: sum{s in T, n in 1..2{{Pick(["", $": {Filter()}"])}}} (if {{Filter()}} then y[s, n] else {{Pick(["0", "0", "1", "x[t]"])}}) <= k;
            printf{t in T} "%s %d\n", t, (exists{s in T: {{Filter()}}} lag[s] > 1);
            printf{t in T, s in T: {{Filter()}}} "%s,%s ", t, s;
            display shown;
            data;
            {{(hasData ? data : "")}}
            end;

            """;
    }
}
