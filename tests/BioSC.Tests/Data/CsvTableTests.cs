using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Tests.Data;

public class CsvTableTests
{
    [Theory]
    [InlineData("key,cost\n1,2\n\"1\",3\n x ,4\n\"a\"\"b\nc\",1.500", "1=2 '1'=3 ' x '=4 'a\"b\nc'=1.5")]
    [InlineData("# key,cost\n#\nkey,cost\na;b,1\n#c,2\n", "'a;b'=1 '#c'=2")]
    [InlineData("KEY,key,cost\na,b,1\n", "b=1")]
    [InlineData("key,cost\n", "")]
    public void ReadsWhatGlpsolReadsAsItDoes(string text, string expected) => Assert.Equal(expected, Read(text));

    [Theory]
    [InlineData("Key , COST \r\n a , 1.5 \r\n\r\n2014.0, \"2\" \r\n")]
    [InlineData("Costs, by plant\n\nkey;cost;;\na;1,5;;\n;;;\n2014,0;2;;\n")]
    [InlineData("key,cost\n a , 1.5\n 2014 , 2\n")]
    [InlineData("\"key\",\"cost\"\n\"a\",\"1.5\"\n\"2014\",\"2\"\n")]
    [InlineData("Year,2020\n\nkey,cost\na,1.5\n2014,2\n")]
    [InlineData("sep=|\nkey|cost\na|1.5\n2014|2\n")]
    [InlineData("note\tcost\tkey\r\t1,5\ta\rold, dear\t2\t2014\r")]
    [InlineData(",key,cost\n,a,\"1,5\"\n,2014,2")]
    public void ReadsWhatSpreadsheetsSave(string text) => Assert.Equal("a=1.5 2014=2", Read(text));

    [Theory]
    [InlineData("key;cost\na;1,250\nb;2,5", "a=1.25 b=2.5")]
    [InlineData("key;cost\na;1.250\nb;2.5", "a=1.25 b=2.5")]
    [InlineData("key;cost\na;0,250\nb;1.234.567\nc;1.234,5\nd;\u22121,5E-2", "a=0.25 b=1234567 c=1234.5 d=-0.015")]
    [InlineData("key,cost\na,\"1,234.5\"\nb,\"1,000,000\"\nc,-Infinity", "a=1234.5 b=1000000 c=-Infinity")]
    [InlineData("key\tcost\na\t1.250", "a=1.25")]
    [InlineData("key;cost\n100 200;1 000\nb;1\u00A0234,500\nc;-1\u202F000\u202F000,5", "'100 200'=1000 b=1234.5 c=-1000000.5")]
    [InlineData("key,cost\na,1'234.5\nb,12\u2019000\nc,1.250", "a=1234.5 b=12000 c=1.25")]
    [InlineData("key,cost,weeks\na,1.250,\"1,5\"", "a=1.25")]
    public void ReadsEitherDecimalMark(string text, string expected) => Assert.Equal(expected, Read(text));

    [Theory]
    [InlineData("key,cost\na,1.250\nb,\"1.250,5\"")]
    [InlineData("key,cost\na,\"2,5\"\nb,1.250")]
    [InlineData("key,cost\na,1.250\nb,1.250.000")]
    [InlineData("key;cost\n1.2;1.250")]
    [InlineData("key;month;cost\na;10.2020;1.250")]
    public void APointThatMayPartThousandsIsRefused(string text) =>
        Assert.Contains("error[B343]: '1.250' in column 'cost' is ambiguous", Read(text), StringComparison.Ordinal);

    [Theory]
    [InlineData("a,1\nkey,cost\nz,2")]
    [InlineData("a;1,5\r\nb;2\r\nkey;cost\r\n")]
    public void RowsSortedAboveTheHeaderAreNotATitle(string text) =>
        Assert.Contains("error[B341]: this row looks like data, but stands above the header", Read(text), StringComparison.Ordinal);

    [Fact]
    public Task NamesTheCellAndTheCause() => Verify(string.Join('\n', ((string[])
    [
        "key,cost\na,\"1,000\"",
        "key,cost\n\"1,5\",\"1,000\"",
        "key;cost\na;1,000",
        "key;cost\na;1.000",
        "key;cost\na;1.000\nb;2,5",
        "key\tcost\na\t1.000\nb\t2,5",
        "key,cost\na,1,000",
        "key,cost,\na,1,5",
        "key,cost\na,1\nSource: survey",
        "key,cost\na,",
        "key,cost\na,12%",
        "key,cost\n\"a,1\nb,2",
        "key,cost\n\"a\"b,1",
        "key,cost,cost\na,1,2",
        "PK\u0003\u0004\0\0",
        " \n",
    ]).Select(Read)));

    private static string Read(string text)
    {
        try
        {
            var table = CsvTable.Read(new SourceText("table.csv", text), ["RECNO", "key", "cost"], ["cost"]);
            return string.Join(' ', Enumerable.Range(0, table.RowCount)
                .Select(row => $"{table.SymbolAt(row, table.FindField("key"))}={Numbers.Describe(table.NumberAt(row, table.FindField("cost")))}"));
        }
        catch (DiagnosticException error)
        {
            return DiagnosticFormatter.Format(error.Diagnostic);
        }
    }
}
