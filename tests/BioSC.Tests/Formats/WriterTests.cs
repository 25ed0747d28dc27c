using System.Globalization;
using System.Text;
using BioSC.Diagnostics;
using BioSC.Formats;
using BioSC.Formats.Writing;
using BioSC.Problems;
using BioSC.Tests.Support;
using BioSC.Values;
using static BioSC.Tests.Support.SmallProblem;

namespace BioSC.Tests.Formats;

public class WriterTests
{
    [Fact]
    public Task EveryKindOfRowAndColumn()
    {
        Symbol[] city = [Symbol.Of("New York"), Symbol.Of(-1)];
        var problem = new SmallProblem { Maximize = true, Constant = 7 }
            .Column("ship", 0.1 + 0.2, index: city).Column("open", -1, 0, 1, integer: true).Column("count", 1e-7, 0.5, integer: true)
            .Column("free", 0, -Infinity).Column("below", 0, -Infinity, -2).Column("fixed", 1e16, 3, 3).Column("crossed", 0, 2, 1).Column(new string('y', 99), 0)
            .Row("supply", -Infinity, 4, [1, -2.5], city).Row("inflow", 0, Infinity, [1, 0, 1, -1]).Row("end", 2, 2, [0, 1, 0, 0, 1])
            .Row("range", -1, 6, [3]).Row("ignored", -Infinity, Infinity, [1]).Row("crossed", 5, 4, [1]).Row("empty", -Infinity, 0, []).Build();

        return Verify($"{MatrixFiles.Text(problem, "p.mps")}\n{MatrixFiles.Text(problem, "p.lp")}");
    }

    [Theory]
    [MemberData(nameof(SampleProblems.AwkwardCases), MemberType = typeof(SampleProblems))]
    public void OurFilesReadBackAsTheSameProblem(string name) => AssertReadsBack(SampleProblems.Awkward[name].Problem);

    [Fact]
    public void RandomProblemsReadBack()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            AssertReadsBack(SampleProblems.Random(seed));
        }
    }

    [Theory]
    [InlineData("p.mps")]
    [InlineData("p.lp")]
    [InlineData("p.mps.gz")]
    public void ALargeProblemHasTheSameBytesOnAnyNumberOfThreads(string name)
    {
        var problem = Large();

        var bytes = MatrixFiles.Bytes(problem, name, threads: 1);

        Assert.True(bytes.AsSpan().SequenceEqual(MatrixFiles.Bytes(problem, name, threads: 4)));
        var read = MatrixFiles.Read(name, bytes);
        Assert.Equal(problem.Cost, read.Cost);
        Assert.Equal(problem.IsInteger, read.IsInteger);
        Assert.Equal(problem.EntryColumn, read.EntryColumn);
        Assert.Equal(problem.EntryValue, read.EntryValue);
        Assert.Equal(Enumerable.Range(0, problem.ColumnCount).Select(problem.ColumnName), Enumerable.Range(0, read.ColumnCount).Select(read.ColumnName));
    }

    [Fact]
    public void AFailedOrCancelledWriteStopsEveryThread()
    {
        using var full = new MemoryStream(new byte[1_000_000]);

        Assert.Throws<NotSupportedException>(() => MatrixWriter.Write(Large(), MatrixFormat.Mps, full, threads: 4));
        Assert.Throws<OperationCanceledException>(() => MatrixWriter.Write(Large(), MatrixFormat.Lp, Stream.Null, cancellation: new CancellationToken(canceled: true)));
    }

    [Fact]
    public void EscapingIsReversibleAndSoKeepsNamesApart()
    {
        var random = new Random(1);
        string Text() => random.Next(3) switch
        {
            0 => random.GetItems(SampleProblems.AwkwardNames, 1)[0],
            1 => random.GetString("_~e1u.-,()inf 2D", random.Next(7)),
            _ => $"{(char)random.Next(0x10000)}{(char)random.Next(128)}",
        };
        Symbol Member() => random.Next(3) switch
        {
            0 => random.GetItems(SampleProblems.AwkwardSymbols, 1)[0],
            1 => Symbol.Of(Text()),
            _ => Symbol.Of(Math.ScaleB(random.Next(-999, 999), random.Next(-70, 70))),
        };
        for (var round = 0; round < 5000; round++)
        {
            var name = Text();
            Symbol[] index = [.. Enumerable.Range(0, round % 4).Select(_ => Member())];
            var escaped = NameEscaping.Escape(name, index);
            List<Symbol> read = [];
            Assert.Matches(@"^[A-Za-z_~][A-Za-z0-9_(),.~]*\z", escaped);
            Assert.Equal(name, NameParts.SplitEscaped(escaped, read));
            Assert.Equal(index, read);
        }
    }

    [Fact]
    public void NumbersAreAsShortAsTheRuntimesAndReadBackExactly()
    {
        var random = new Random(1);
        var powers = Enumerable.Range(-60, 120).SelectMany(power => new[] { Math.ScaleB(1, power), Math.Pow(10, power / 3) });
        var numbers = Enumerable.Range(0, 100_000)
            .SelectMany(_ => new[] { Math.ScaleB(random.NextDouble() - 0.5, random.Next(-20, 60)), random.Next(100_000) / Math.Pow(10, random.Next(10)) })
            .Concat(powers.SelectMany(power => new[] { power, Math.BitDecrement(power), Math.BitIncrement(power) }))
            .Concat([double.MinValue, double.Epsilon, -2.2250738585072014e-308]);
        var buffer = new byte[NumberText.MaximumLength];
        foreach (var number in numbers)
        {
            var text = Encoding.ASCII.GetString(buffer, 0, NumberText.Write(number, buffer));
            if (double.Parse(text, CultureInfo.InvariantCulture) != number || text.Length != Numbers.Describe(number).Length)
            {
                Assert.Fail($"{Numbers.Describe(number)} was written {text}");
            }
        }
    }

    [Fact]
    public Task NumbersOutOfRangeAreReportedByRow()
    {
        var problem = new SmallProblem().Column("x", 1e20, -1e20).Column("y", 1, 0, 9.9e19).Column("z", 1, Infinity)
            .Row("tiny", 0, 1, [1.1e-9], [Symbol.Of(1)]).Row("tiny", 0, 1, [1, -1e-9], [Symbol.Of(2)]).Row("tiny", 0, 1, [1e-12], [Symbol.Of(3)])
            .Row("huge", 0, 1e30, [9.9e14, 1e15]).Row("far", -Infinity, -1e21, [1]).Row("unwritten", -Infinity, Infinity, [1e-30, 1e30]).Build();
        var diagnostics = new DiagnosticBag();

        NumberLimits.Check(problem, diagnostics);

        return Verify(DiagnosticFormatter.Format(diagnostics));
    }

    private static void AssertReadsBack(Problem problem)
    {
        foreach (var name in MatrixFiles.Names)
        {
            var text = MatrixFiles.Text(problem, name);
            var diagnostics = new DiagnosticBag();
            var read = MatrixFiles.TryRead(name, Encoding.UTF8.GetBytes(text), diagnostics);
            Assert.Equal("", DiagnosticFormatter.Format(diagnostics));
            Assert.Equal(MatrixFiles.Describe(problem), MatrixFiles.Describe(read!));
            Assert.Equal(problem.Name, read!.Name);
            Assert.All(text.TrimEnd('\n').Split('\n'), line => Assert.Matches(name == "p.lp" ? "^[ -~]{1,254}$" : "^[ -~]{1,360}$", line));
        }
    }

    // Several blocks of names, several chunks in each section, and one row too long for a buffer.
    private static Problem Large()
    {
        const int count = 30_000;
        var problem = new SmallProblem();
        for (var column = 0; column < count; column++)
        {
            Symbol[] index = [Symbol.Of($"a region with a long name {column / 700}"), Symbol.Of(column / 7), Symbol.Of(column % 7)];
            problem.Column(column < 9000 ? "x" : "y", (column + 1) / 7.0, integer: column / 1024 % 3 == 0, index: index);
        }

        problem.Row("all", 1, 2, [.. Enumerable.Range(1, count).Select(Convert.ToDouble).Select(Math.Sqrt)]);
        for (var row = 0; row < 10_000; row++)
        {
            problem.Row("some", row, Infinity, [.. new double[row % 50], 1, -row], [Symbol.Of(row)]);
        }

        return problem.Build();
    }
}
