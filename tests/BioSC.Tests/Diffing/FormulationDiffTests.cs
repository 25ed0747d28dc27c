namespace BioSC.Tests.Diffing;

public class FormulationDiffTests
{
    private const string Common = "set I; set J; set A within I cross I; param p; param q{I}; var x{I}; var y{I, J}; var w{I, I}; var z; var b binary; var d binary;\n";

    [Theory]
    [InlineData("s.t. c: z + 2 * b <= p;", "subject to c: /* so */ p - b * 2 >= z; # same")]
    [InlineData("s.t. c: z = p;", "s.t. c: 0 = p - z;")]
    [InlineData("s.t. c: 1 <= z - b <= p;", "s.t. c: -1 >= b - z >= -p;")]
    [InlineData("s.t. c: sum{i in I} (x[i] - q[i]) <= 0;", "s.t. c: sum{k in I} x[k] <= sum{m in I} q[m];")]
    [InlineData("s.t. c: p * sum{i in I, j in J} y[i, j] <= 1;", "s.t. c: sum{j in J} sum{i in I} y[i, j] * p <= 1;")]
    [InlineData("s.t. c: sum{i in I, k in I} q[i] * w[i, k] <= 1;", "s.t. c: sum{k in I, i in I} q[i] * w[i, k] <= 1;")]
    [InlineData("s.t. c: sum{i in I, k in I: i < k} q[i] * w[i, k] <= 1;", "s.t. c: sum{k in I} sum{i in I: k > i} w[i, k] * q[i] <= 1;")]
    [InlineData("s.t. c: sum{i in I, j in J} q[i] * y[i, j] <= 1;", "s.t. c: sum{i in I} q[i] * sum{j in J} y[i, j] <= 1;")]
    [InlineData("s.t. c: sum{i in I} (x[i] + sum{(i, k) in A} w[i, k]) <= 1;", "s.t. c: sum{i in I, (i, k) in A} w[i, k] + sum{i in I} x[i] <= 1;")]
    [InlineData("s.t. c: sum{i in I} x[i] * sum{k in I} q[k] <= 1;", "s.t. c: (sum{k in I} q[k]) * sum{i in I} x[i] <= 1;")]
    [InlineData("s.t. c: sum{i in I} x[i] * max{k in I} q[k] <= 1;", "s.t. c: (max{k in I} q[k]) * sum{i in I} x[i] <= 1;")]
    [InlineData("s.t. c: z <= max{i in I, k in I} (q[i] - 2 * q[k]);", "s.t. c: z <= max{k in I, i in I} (q[i] - 2 * q[k]);")]
    [InlineData("s.t. c: p * (z - b) / 2 <= 1;", "s.t. c: 0.5 * z * p <= 1 + b * p / 2;")]
    [InlineData("s.t. c{i in I: q[i] > 0 and i <> 'a'}: x[i] <= 1;", "s.t. c{k in I: 'a' != k && 0 < q[k]}: x[k] <= 1;")]
    [InlineData("var v{I} >= 0, <= p;", "var v{i in I} <= p >= 0;")]
    [InlineData("s.t. c: b = 1 and d = 0 ==> z <= 1;", "s.t. c: d = 0 and b = 1 ==> 1 >= z;")]
    [InlineData("s.t. c: z <= 1; drop c;", "")]
    [InlineData("s.t. c: z <= 1; redeclare s.t. c: z <= 2;", "s.t. c: z <= 2; printf 'hello';")]
    public void ARewordingIsNoChange(string old, string @new) => Assert.Equal("", Diffs.Between(Common + old, Common + @new).Edits());

    [Theory]
    [InlineData("s.t. c: z <= p;", "s.t. c: z >= p;", "changed c")]
    [InlineData("s.t. c: z <= p;", "s.t. c: z = p;", "changed c")]
    [InlineData("s.t. c{i in I, k in I}: w[i, k] <= 1;", "s.t. c{i in I, k in I}: w[k, i] <= 1;", "changed c")]
    [InlineData("s.t. c{i in I}: sum{k in I} w[i, k] <= 1;", "s.t. c{i in I}: sum{k in I} w[k, i] <= 1;", "changed c")]
    [InlineData("s.t. c{i in I}: sum{k in I} q[k] * z <= 1;", "s.t. c{i in I}: sum{k in I} q[i] * z <= 1;", "changed c")]
    [InlineData("s.t. c{i in I}: sum{(i, k) in A} x[k] <= 1;", "s.t. c{i in I}: sum{(k, i) in A} x[k] <= 1;", "changed c")]
    [InlineData("s.t. c: sum{i in I} (x[i] + 1) <= 1;", "s.t. c: sum{i in I} x[i] + 1 <= 1;", "changed c")]
    [InlineData("s.t. c: sum{i in I} q[i] * x[i] <= 1;", "s.t. c: (sum{i in I} q[i]) * sum{i in I} x[i] <= 1;", "changed c")]
    [InlineData("s.t. c: sum{i in I, k in I} q[i] * w[i, k] <= 1;", "s.t. c: sum{i in I, k in I} q[k] * w[i, k] <= 1;", "changed c")]
    [InlineData("s.t. c: sum{i in I, k in I: i < k} w[i, k] <= 1;", "s.t. c: sum{k in I, i in I: k < i} w[i, k] <= 1;", "changed c")]
    [InlineData("s.t. c: sum{i in I, k in I} x[i] <= 1;", "s.t. c: sum{i in I} x[i] <= 1;", "changed c")]
    [InlineData("s.t. c{i in I}: z <= max{k in I} (q[i] - q[k]);", "s.t. c{i in I}: z <= max{k in I} (q[k] - q[i]);", "changed c")]
    [InlineData("set K := {i in I, k in I: i < k};", "set K := {k in I, i in I: i < k};", "changed K")]
    [InlineData("s.t. c: z / p <= 1;", "s.t. c: z * p <= 1;", "changed c")]
    [InlineData("s.t. c: z <= (p less 1);", "s.t. c: z <= (1 less p);", "changed c")]
    [InlineData("s.t. c: z <= Uniform01() - Uniform01();", "s.t. c: z <= 0;", "changed c")]
    [InlineData("s.t. c: b = 1 ==> z <= 1;", "s.t. c: b = 0 ==> z <= 1;", "changed c")]
    [InlineData("s.t. c{i in I}: x[i] <= 1;", "s.t. c{i in I}: x[i] <= 1; drop c['a'];", "changed c")]
    [InlineData("s.t. c: z <= 1;", "s.t. c: z <= 1; drop c;", "removed c")]
    [InlineData("fix z := 1; fix z := 2;", "fix z := 2; fix z := 1;", "changed z")]
    [InlineData("minimize f: z; minimize g: b;", "minimize g: b; minimize f: z;", "changed g, changed f")]
    [InlineData("minimize f{k in {1, -1}}: k * z;", "minimize f{k in {-1, 1}}: k * z;", "changed f")]
    [InlineData("var v = z + b;", "var v;", "changed v")]
    public void AChangeIsFound(string old, string @new, string expected) => Assert.Equal(expected, Diffs.Between(Common + old, Common + @new).Edits());

    [Theory]
    [InlineData("s.t. c: z <= 1;", "s.t. e: 1 >= z;", "renamed c>e")]
    [InlineData("var u; var v; s.t. c: u + 2 * v <= 1;", "var s; var r; s.t. c: r + 2 * s <= 1;", "renamed v>s, renamed u>r")]
    [InlineData("set K; param r{K}; s.t. c{k in K}: z <= r[k];", "set L; param s{L}; s.t. e{k in L}: z <= s[k];", "renamed K>L, renamed r>s, renamed c>e")]
    [InlineData("var u >= 0; s.t. c: u <= z;", "var v >= 1; s.t. c: v <= z;", "changed u>v")]
    [InlineData("var u; s.t. c: u <= z;", "var v; s.t. c: v <= 2 * z;", "renamed u>v, changed c")]
    [InlineData("var u; s.t. c: u <= z;", "var v; s.t. e: v + b >= 4;", "added v, added e, removed u, removed c")]
    [InlineData("minimize f: z;", "maximize g: b;", "changed f>g")]
    public void RenamesAreToldFromReplacements(string old, string @new, string expected) => Assert.Equal(expected, Diffs.Between(Common + old, Common + @new).Edits());

    [Fact]
    public void ASumWithTooManyOrdersToTryStillEqualsItself()
    {
        var places = Enumerable.Range(0, 15).ToList();
        var model = $"{Common}s.t. c: sum{{{string.Join(", ", places.Select(place => $"i{place} in I"))}}} z * max({string.Join(", ", places.Select(place => $"{place + 1} * q[i{place}]"))}) <= 1;";
        Assert.Equal("", Diffs.Between(model, model).Edits());
    }

    [Fact]
    public void ThousandsOfRenamesAndLongSumsStayCheap()
    {
        static string Model(string name) => string.Concat(Enumerable.Range(0, 3000).Select(number => $"var {name}{number} >= 0;"))
            + $"minimize f: {string.Join(" + ", Enumerable.Range(0, 3000).Select(number => $"{number + 1} * {name}{number}"))};"
            + $"s.t. c: {name}0 <= {string.Join(" * ", Enumerable.Repeat("(card({1}) - card({}) + card({2}))", 200))};";
        var comparison = Diffs.Between(Model("x"), Model("y"));
        Assert.Equal(Enumerable.Repeat(BioSC.Diffing.ChangeKind.Renamed, 3000), comparison.Formulation!.Changes.Select(change => change.Kind));
        Assert.True(comparison.IsSame);
    }
}
