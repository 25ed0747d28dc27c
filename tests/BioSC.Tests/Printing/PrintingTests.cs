using System.Globalization;
using System.Text;
using BioSC.Printing;
using BioSC.Tests.Support;

namespace BioSC.Tests.Printing;

public class PrintingTests
{
    [SkippableFact]
    public void PrintfMatchesGlpsol()
    {
        var random = new Random(3);
        AssertSameAsGlpsol(Enumerable.Range(0, 6000).Select(_ =>
        {
            var conversion = "difFeEgGs"[random.Next(9)];
            var flags = string.Concat("-+ #0".Where(_ => random.Next(5) == 0));
            var format = $"[%{flags}{(random.Next(2) == 0 ? random.Next(1, 25) : null)}{(random.Next(3) > 0 ? $".{random.Next(random.Next(1, 30))}" : "")}{conversion}]";
            var number = random.Next(conversion is 'd' or 'i' ? 3 : 6) switch
            {
                0 => random.Next(-4000, 4000) / Math.Pow(2, random.Next(8)),
                1 => random.Next(-100_000, 100_000) / Math.Pow(10, random.Next(9)),
                2 => random.Next(-3, 3) * 5 * Math.Pow(10, random.Next(8)),
                3 => Math.Pow(10, random.Next(-8, 20)) * (1 - Math.Pow(10, -random.Next(1, 17))),
                4 => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-150, 150)),
                _ => random.Next(10) == 0 ? double.NegativeInfinity : random.NextDouble(),
            };
            return ($"printf '{format}\\n', {number.ToString(CultureInfo.InvariantCulture)};", Print(format, PrintfArgument.Of(number)));
        }));
    }

    [Theory]
    [InlineData(@"a\tb\\c\q\%d 100%%\n", "a\tb\\cq%d 100%\n")]
    [InlineData("[%5s][%-3s][%.1s]", "[   é][T  ][2]")]
    [InlineData("%s %d %s and %x more", "é 1 2.5 and ")]
    [InlineData("%s", "é")]
    public void PrintfHandlesTextEscapesAndArgumentCounts(string format, string expected) =>
        Assert.Equal(expected, Print(format, PrintfArgument.Of("é"), PrintfArgument.Of(true), PrintfArgument.Of(2.5)));

    [Theory]
    [InlineData("%d", "3000000000 is too large for '%d'")]
    [InlineData("%ld", "'%l' is not a format specifier")]
    [InlineData("100%", "'%' is not a format specifier")]
    [InlineData("%f %f", "cannot print the text '5' as a number")]
    [InlineData("%99999999999s", "the width and precision")]
    [InlineData("a\\", "the format ends in a lone backslash")]
    public void PrintfSaysWhatIsWrong(string format, string start) => Assert.StartsWith(
        start, Assert.Throws<FormatException>(() => Print(format, PrintfArgument.Of(3e9), PrintfArgument.Of("5"))).Message, StringComparison.Ordinal);

    [SkippableFact]
    public void TimesMatchGlpsol()
    {
        var random = new Random(4);
        (string Written, string Read)[] formats =
        [
            ("%FT%TZ", "%Y-%m-%dT%H:%M:%S%z"), ("%e %B %Y %k:%M -0330", "%d %b %Y %H:%M%z"), ("%Y%m%d%H +11:45 rest", "%Y%m%d%H %z"), ("%b%%%y+02", "%h%%%y%z"),
        ];
        AssertSameAsGlpsol(Enumerable.Range(0, 2000).SelectMany(turn =>
        {
            // Half of them fall near a new year, where week numbers differ.
            var newYear = (new DateTime(random.Next(2, 4000), 1, 1) - DateTime.UnixEpoch).TotalSeconds;
            var time = newYear + (random.Next(-20_000_000, 20_000_000) / (turn % 2 == 0 ? 1 : 32.0));
            var (written, read) = formats[turn % formats.Length];
            var some = string.Join('|', random.GetItems("aAbBCdDeFgGhHIjklmMpPRSTuUVwWyY%".AsSpan(), 8).Select(specifier => $"%{specifier}"));
            var text = Timestamps.Format(time, written);
            return new[]
            {
                ($"printf '%s\\n', time2str({time.ToString(CultureInfo.InvariantCulture)}, '{some}');", Timestamps.Format(time, some)),
                ($"printf '%s\\n', str2time('{text}', '{read}');", Print("%s", PrintfArgument.Of(Timestamps.Parse(text, read)))),
            };
        }));
    }

    [Theory]
    [InlineData("2001 -5", "%Y -%m", "expected '-' at character 5")]
    [InlineData("2001-2-30", "%Y-%m-%d", "month 2 of 2001 has no day 30")]
    [InlineData("24", "%H", "expected an hour from 0 to 23 at character 1")]
    [InlineData("ma", "%b", "expected the name of a month at character 1")]
    [InlineData("+1", "%z", "expected two digits from 0 to 23 at character 2")]
    [InlineData("1 2", "%y %Y", "the format gives the year twice")]
    [InlineData("1", "%q", "'%q' is not a specifier of str2time")]
    public void BadTimesAreRefused(string text, string format, string cause) =>
        Assert.EndsWith(cause, Assert.Throws<FormatException>(() => Timestamps.Parse(text, format)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(64092211200, "%Y")]
    [InlineData(double.NaN, "%Y")]
    [InlineData(0, "%z")]
    [InlineData(0, "%")]
    public void UnprintableTimesAreRefused(double time, string format) => Assert.Throws<FormatException>(() => Timestamps.Format(time, format));

    private static string Print(string format, params PrintfArgument[] arguments)
    {
        var output = new StringBuilder();
        PrintfFormat.Parse(format).Append(output, arguments);
        return output.ToString();
    }

    private static void AssertSameAsGlpsol(IEnumerable<(string Statement, string Ours)> generated)
    {
        var cases = generated.ToList();
        using var folder = new TemporaryFolder();
        folder.Write("model.mod", string.Join('\n', cases.Select(item => item.Statement).Append("end;\n")));
        var result = OutsideProgram.Run("glpsol", folder.Path, "--check", "-m", "model.mod", "--display", "printed.txt");
        Assert.True(result.ExitCode == 0, result.Output);
        var printed = File.ReadAllLines(folder["printed.txt"]);
        Assert.Equal(cases.Count, printed.Length);
        var differences = cases.Zip(printed).Where(pair => pair.First.Ours != pair.Second).Take(10);
        Assert.Equal("", string.Join('\n', differences.Select(pair => $"{pair.First.Statement} gives {pair.First.Ours}, not {pair.Second}")));
    }
}
