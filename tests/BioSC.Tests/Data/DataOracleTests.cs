using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Tests.Support;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Tests.Data;

/// <summary>Blocks of every form, with tokens changed at random, must be refused or read just as glpsol does.</summary>
public class DataOracleTests
{
    private const string Model = """
        set U := {'a', 'b', 'c', 1, 2, 3.5, '1', '.', '+', '-', 'tr', 'default', 'A', 'cost', 'kind', 'PAIR', 'distance'};
        set A default {};
        set PAIR dimen 2 default {} cross {};
        param cost{U} default -9;
        param kind{U} symbolic default -9;
        param distance{U,U} default -9;
        printf{i in A} '@A %s\n', i;
        printf{(i,j) in PAIR} '@PAIR %s %s\n', i, j;
        printf{i in U: cost[i] <> -9} '@cost %s %s\n', i, cost[i];
        printf{i in U: kind[i] <> -9} '@kind %s %s\n', i, kind[i];
        printf{i in U, j in U: distance[i,j] <> -9} '@distance %s %s %s\n', i, j, distance[i,j];
        end;
        """;

    private static readonly string[] Blocks =
    [
        "set A := a , b 1",
        "set PAIR := a b ( c , * ) 1 2 ( a , 1 )",
        "set PAIR : a b := c + - 1 - + ( tr ) : 1 := 2 +",
        "param cost := a 1 , b 2 [ c ] 3.5",
        "param kind := a b [ * ] c .",
        "param distance := a b 1 [ * , c ] a 2 [ * , * ] : 1 2 := a 1 . b 2 3.5",
        "param distance ( tr ) a b := 1 1 2 : c := 2 1",
        "param : A : cost kind := a 1 b , b . c",
        "param : PAIR : distance := a b 1 a , c , 2",
    ];

    private static readonly string[] Tokens = "a b c 1 2 3.5 '1' . + - tr , , : := := * ( ) [ ]".Split(' ');

    [SkippableFact]
    public void AgreesWithGlpsol()
    {
        using var folder = new TemporaryFolder();
        folder.Write("model.mod", Model);
        var random = new Random(7);
        var accepted = 0;
        for (var turn = 0; turn < 600; turn++)
        {
            var text = Mutate(Blocks[turn % Blocks.Length], random);
            folder.Write("data.dat", text);
            var glpsol = OutsideProgram.Run("glpsol", folder.Path, "--check", "-m", "model.mod", "-d", "data.dat");
            var expected = glpsol.ExitCode != 0 ? "refused" : Sorted(glpsol.Output.ReplaceLineEndings("\n").Split('\n').Where(line => line.StartsWith('@')));
            Assert.Equal($"{text} {expected}", $"{text} {Read(text)}");
            accepted += glpsol.ExitCode == 0 ? 1 : 0;
        }

        Assert.InRange(accepted, 100, 500);
    }

    private static string Mutate(string block, Random random)
    {
        var tokens = block.Split(' ').ToList();
        for (var change = random.Next(1, 3); change > 0; change--)
        {
            var place = random.Next(2, tokens.Count);
            tokens.RemoveRange(place, random.Next(2));
            tokens.InsertRange(place, random.GetItems(Tokens, random.Next(2)));
        }

        return $"{string.Join(' ', tokens)};\n";
    }

    private static string Read(string text)
    {
        var (data, diagnostics) = (new DataSet(), new DiagnosticBag());
        DataSectionReader.Read([new SourceText("data.dat", text).Span(0, 0)], new DataLayer(data, TestData.Schema, diagnostics, 0));
        static string Line(string name, IEnumerable<Symbol> symbols) => $"@{name} {string.Join(' ', symbols.Select(symbol => symbol.Text))}";
        var members = data.Sets.SelectMany(set => TestData.Tuples(set.Value.Values[0].Members).Select(member => Line(set.Key, member)));
        var entries = data.Parameters.SelectMany(parameter => TestData.Tuples(parameter.Value.Indices).Zip(parameter.Value.Values)
            .Select(entry => Line(parameter.Key, [.. entry.First, parameter.Key == "kind" ? entry.Second.Symbol : Symbol.Of(entry.Second.Number)])));
        return diagnostics.HasErrors ? "refused" : Sorted(members.Concat(entries));
    }

    private static string Sorted(IEnumerable<string> lines) => string.Join(' ', lines.Order(StringComparer.Ordinal));
}
