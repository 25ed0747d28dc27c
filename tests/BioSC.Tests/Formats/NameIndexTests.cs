using System.Text;
using BioSC.Formats.Reading;
using CsCheck;

namespace BioSC.Tests.Formats;

public class NameIndexTests
{
    private static readonly string[] Shapes = ["x(#)", "x(#,a)", "y[#]", "R#", ""];

    // Runs at a steady step make its guesses right; where one ends, or two families share a stem, they are wrong.
    [Fact]
    public void ItNumbersNamesAsADictionaryDoes() => Gen.Select(Gen.Int[0, Shapes.Length - 1], Gen.Int[0, 60], Gen.Int[-3, 3], Gen.Int[1, 20], Gen.Bool).Array[1, 40].Sample(runs =>
    {
        List<(string Name, bool Adds)> uses = [];
        foreach (var (shape, first, step, length, adds) in runs)
        {
            uses.AddRange(Enumerable.Range(0, length).Select(place => (Shapes[shape].Replace("#", $"{first + (place * step)}", StringComparison.Ordinal), adds)));
        }

        var index = new NameIndex(new MatrixText("p.mps", Encoding.UTF8.GetBytes(string.Concat(uses.Select(use => use.Name)))));
        var (expected, count, start) = (new Dictionary<string, int>(), 0, 0);
        foreach (var (name, adds) in uses)
        {
            var token = new Token(start, name.Length);
            start = token.End;
            var number = name.Length > 0 && expected.TryGetValue(name, out var known) ? known : adds ? expected[name] = count++ : -1;
            Assert.Equal(number, adds ? index.GetOrAdd(token) : index.Find(token));
        }
    });

    [Fact]
    public void ASecondSpellingStaysApartWhetherOrNotIndicesRise()
    {
        var problem = MatrixFiles.Read("p.lp", "Minimize\n x(1) + x(2) + x[2] + x(3) + x[1] + y(2) + y(1) + y(3) + y[3]\nEnd\n"u8.ToArray());

        Assert.Equal(
            ["x[1]", "x[2]", "x[3]", "x[2]_2", "x[1]_2", "y[2]", "y[1]", "y[3]", "y[3]_2"],
            Enumerable.Range(0, problem.ColumnCount).Select(problem.ColumnName));
    }
}
