using BioSC.Tests.Support;

namespace BioSC.Tests.Showing;

public sealed class ShowCommandTests : IDisposable
{
    private const string Model = """
        set PLANT default {'north', 'far, east'};
        param rate default 0.25;
        var open{PLANT} binary;
        var make{PLANT, 1..2} >= 0, <= 400;
        var idle;
        maximize profit: sum{f in PLANT} (sum{t in 1..2} 3 * t * make[f, t] - 50 * open[f]) + 7;
        s.t. link{f in PLANT, t in 1..2}: rate * make[f, t] <= 80 * open[f];
        s.t. tax{f in PLANT}: open[f] * make[f, 1] <= 300;
        s.t. steady{f in PLANT}: open[f] = 1 ==> make[f, 1] = make[f, 2];
        s.t. never{f in PLANT: f = 'west'}: open[f] = 0;
        """;

    private const string EveryConstruct = """
        set I; set J{I} within I; set A dimen 2; set B within I cross I default {};
        set C := {(i, j) in A: i <> j and not (j, i) in A} union (B inter A) diff setof{i in I} (i, 'a_b');
        set T := 1..10 by 3;
        param alpha >= 0, <= 1, default 1e-7; param n integer in T; param _ binary;
        param label symbolic := '100% {sure} \input{x} $a^b_c$ #1 & ~ ''é'' "Ω" <|> !`' & n;
        param p{i in I} := if i in J[i] then ceil(n / 2) else -(n - 1) ^ 2 ^ alpha + (n mod 3) * (n div 2) + (n less 1);
        param q{i in I} := sqrt(abs(p[i])) + max(n, 2.5e20) + (min{j in I} p[j]) * card(I) + exp(-log(n)) + Uniform(0, 1);
        var x{I, T} >= 0, <= Infinity; var y{i in I} integer, >= -p[i]; var b{I} binary; var free;
        var total = sum{i in I} (y[i] - (free - 1)) / (n + 1);
        minimize cost: (sum{i in I} p[i]) * total - sum{i in I, t in T: t > 1 and p[i] > 0} x[i, t - 3];
        s.t. range{i in I: forall{j in J[i]} (p[j] > 0 or exists{(j, k) in A} k = i)}: -1 <= y[i] - free <= 1;
        s.t. when{i in I}: b[i] = 1 and b['a'] = 0 ==> y[i] >= (if n > 1 then free);
        drop range['a'];
        fix {i in I} x[i, 1] := 0;
        """;

    private readonly TemporaryFolder _folder = new();

    public ShowCommandTests() => _folder.Write("plants.mod", Model);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public Task ListsSizesAndWritesRowsOut() => Verify(
        Show("./plants.mod") + Show("./plants.mod", "profit", "open", "link[north,2]", "--set", "rate=2") + Show("./plants.mod", "link['far, east', *]", "make[*,1.0]")
        + Show("./plants.mod", "tax[north]", "steady[north]") + Show("./plants.mod", "tax"));

    [Fact]
    public Task SaysWhyThereIsNothingToShow()
    {
        _folder.Write("bare.mod", "param p; var x; s.t. c: x <= p;");
        string[] names = ["lnik", "link[west,1]", "link[north]", "rate", "idle", "never"];
        return Verify(string.Concat(names.Select(name => Show("./plants.mod", "profit", name))) + Show("./bare.mod") + Show("./bare.mod", "c", "--latex"));
    }

    [Fact]
    public void ShowsAFileLikeItsModel()
    {
        Biosc.Run(_folder, "build", "./plants.mod", "-o", "./plants.mps");
        Assert.Equal("link[north,2]: -80 * open[north] + 0.25 * make[north,2] <= 0\n", Biosc.Run(_folder, "show", "./plants.mps", "link[north,2]").Output);
    }

    [Fact]
    public Task TypesetsEveryConstruct() => Verify(Biosc.Run("show", _folder.Write("all.mod", EveryConstruct), "--latex").Output);

    [SkippableFact]
    public void PdflatexCompilesItWithinTheMargins()
    {
        var wide = $"set {new string('S', 150)}; var x{{1..400}}; s.t. {new string('c', 90)}: {string.Join(" + ", Enumerable.Range(1, 400).Select(term => $"{term} * x[{term}]"))} <= 1;"
            + "set I; var y{I, I, I, I, I, I}; s.t. d{aa in I, bb in I, cc in I, dd in I, ee in I, ff in I}: y[aa, bb, cc, dd, ee, 'a_b_c_d_e'] <= 1;";
        string[] models =
        [
            _folder.Write("100%_#1 model.mod", EveryConstruct),
            _folder.Write("wide.mod", wide),
            Repository.PathOf("models/bioethanol/slot_d.mod"),
            Repository.PathOf("models/bioethanol/case_d.mod"),
        ];
        foreach (var model in models)
        {
            var typeset = Biosc.Run("show", model, "--latex");
            Assert.Equal((0, ""), (typeset.ExitCode, typeset.Error));
            _folder.Write("model.tex", typeset.Output);
            var result = OutsideProgram.Run("pdflatex", _folder.Path, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "model.tex");
            Assert.True(result.ExitCode == 0, result.Output);
            Assert.DoesNotMatch("Overfull|Missing character", File.ReadAllText(_folder["model.log"]));
        }
    }

    private string Show(params string[] arguments) => Biosc.Transcript(_folder, ["show", .. arguments]);
}
