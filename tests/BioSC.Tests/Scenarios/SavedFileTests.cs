using System.Text;
using BioSC.Tests.Data;
using BioSC.Tests.Support;
using BioSC.Text;

namespace BioSC.Tests.Scenarios;

/// <summary>One scenario with each kind of file, saved in other ways or damaged.</summary>
public class SavedFileTests
{
    private const string Expected = "A={Zürich,'a €'} PAIR={(a,x),(b,y)} cost[Zürich]=1.5 cost['a €']=2 "
        + "demand[Zürich,2014]=1.5 demand['a €',2014]=3 demand['a €',2015]=4 distance[Zürich,x]=1 n=3 size[Zürich]=1.5 size['a €']=5";

    private static readonly (string Path, string Content)[] Files =
    [
        ("case.yaml", "# café\nmodel: model.mod\ndat: [data.dat]\ntables:\n  demand: demand.csv\n  PAIR: pairs.csv\ndata:\n  cost: &cost\n    Zürich: 1.5\n    \"a €\": 2\n  size: {<<: *cost, a €: 5}\nsolver: {gap: 0}\n"),
        ("data.dat", "data; # café\nset A := Zürich 'a €';\n/* a\nnote */ param n := 3;\nparam distance (tr) : Zürich :=\nx 1\ny .;\nend;\n"),
        ("demand.csv", "Demand\nplant;2014;2015\nZürich;1,5;\n\"a €\";3;4\n"),
        ("pairs.csv", "from,to\na,x\nb,y\n"),
    ];

    [Fact]
    public void EncodingsAndLineEndsChangeNothing()
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, CodePagesEncodingProvider.Instance.GetEncoding(1252)!];
        var savings = from encoding in encodings
                      from mark in new[] { [], encoding.GetPreamble() }
                      from lineEnd in new[] { "\n", "\r\n", "\r", "\r\r\n" }
                      select (encoding, mark, lineEnd);
        foreach (var (encoding, mark, lineEnd) in savings)
        {
            var files = new MemoryFileSystem();
            foreach (var (path, content) in Files)
            {
                files.Files[path] = [.. mark, .. encoding.GetBytes(content.Replace("\n", lineEnd, StringComparison.Ordinal))];
            }

            Assert.Equal(Expected, TestData.Show(files, ["case.yaml"]));
        }
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void PlacesSurviveLineEndsAndWideCharacters(string lineEnd) => Assert.StartsWith(
        "case.yaml:4:6: error[B306]", TestData.Show(("case.yaml", "# 😀 é\ndata:\n  label: '😀'\n  n: ten\n".ReplaceLineEndings(lineEnd))), StringComparison.Ordinal);

    [Fact]
    public void AWordInAnotherEncodingDoesNotGarbleTheRest() =>
        Assert.Equal("café CAFÉ’S Zürich", TextDecoding.Decode([.. Encoding.Latin1.GetBytes("café CAFÉ\u0092S "), .. "Zürich\u001a"u8]));

    [Theory]
    [InlineData("Zürich", "Zu\u0308rich")]
    [InlineData("Việt", "Vie\u0323\u0302t")]
    [InlineData("Αθήνα", "Αθη\u0301να")]
    [InlineData("Йошкар", "И\u0306ошкар")]
    [InlineData("ながの", "なか\u3099の")]
    [InlineData("서울", "\u1109\u1165\u110B\u116E\u11AF")]
    public void SeparateAccentsMatchAccentedLetters(string composed, string separate) => Assert.Equal($"{composed} 1 2 3", Compiled.From(
        ("case.yaml", $"model: model.mod\ndat: [data.dat]\ndata: {{a: {{{separate}: 1}}}}\ntables: {{b: b.csv}}"),
        ("model.mod", $"set P; param a{{P}}; param b{{P}}; param c{{P}}; printf{{p in P: p = '{separate}'}} '%s %g %g %g', p, a[p], b[p], c[p];"),
        ("data.dat", $"set P := {composed}; param c := {separate} 3;"),
        ("b.csv", $"P,b\n{separate},2\n")).Output);

    [Fact]
    public void ATableIsFoundUnderANameWithSeparateAccents()
    {
        using var folder = new TemporaryFolder();
        const string name = "donne\u0301es/Zu\u0308rich.csv";
        folder.Write(name, "k\nfound\n");
        folder.Write("model.mod", $"set K; table t IN 'CSV' '{name}': K <- [k]; printf{{k in K}} '%s;', k;");

        Assert.StartsWith("found;", Biosc.Run(folder, "solve", "./model.mod").Output, StringComparison.Ordinal);
        Assert.Contains("error[B004]", Biosc.Run(folder, "solve", "./model.mod", "--json", $"./{name}").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AnAccentWithNoLetterOfItsOwnStays() => Assert.Equal("\u0301q\u0308", Accents.Compose("\u0301q\u0308").ToString());

    [Theory]
    [InlineData("case.yaml")]
    [InlineData("data.dat")]
    [InlineData("demand.csv")]
    [InlineData("pairs.csv")]
    public void AnyBytesGiveDataOrADiagnostic(string path)
    {
        var random = new Random(path.Length);
        var marks = "\0\t\n\r !\"#%&'()*+,-./019:;<=>?@[\\]`e{|}"u8.ToArray();
        var refused = 0;
        const int turns = 4000;
        for (var turn = 0; turn < turns; turn++)
        {
            var files = new MemoryFileSystem(Files);
            var bytes = files.Files[path].ToList();
            for (var change = random.Next(1, 5); change > 0 && bytes.Count > 0; change--)
            {
                var (place, from) = (random.Next(bytes.Count), random.Next(bytes.Count));
                List<byte> added = random.Next(4) switch
                {
                    0 => [(byte)random.Next(256)],
                    1 => [.. bytes.Skip(from).Take(random.Next(20))],
                    _ => [.. random.GetItems(marks, random.Next(3))],
                };
                bytes.RemoveRange(place, Math.Min(bytes.Count - place, random.Next(20) == 0 ? int.MaxValue : random.Next(3)));
                bytes.InsertRange(place, added);
            }

            files.Files[path] = [.. bytes];
            refused += TestData.Show(files, ["case.yaml"]).Contains("error[B", StringComparison.Ordinal) ? 1 : 0;
        }

        Assert.InRange(refused, turns / 10, turns - 1);
    }
}
