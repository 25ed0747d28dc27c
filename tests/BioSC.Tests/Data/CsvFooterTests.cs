using BioSC.Tests.Support;

namespace BioSC.Tests.Data;

public class CsvFooterTests
{
    [Fact]
    public Task ATotalOrANoteIsNotAMemberWithoutAWord() => Verify(string.Concat(((string[])
    [
        "site,demand\na,5\nb,6\nTotal,11\n",
        "site;demand\na;1.000,4\nb;2,4\nSumme;1003\n",
        "site,demand\na,5\nb,6\n\nSource: survey,2020\n",
    ]).Select(Read)));

    [Theory]
    [InlineData("site,demand\nShell,5\nEni,6\nTotal,7\n")]
    [InlineData("site,demand\na,5\nb,6\nc,11\n")]
    [InlineData("site,demand\nSource: north,5\nSource: south,6\n")]
    public void OtherLastRowsAreMembers(string table) => Assert.Empty(Read(table));

    // A scenario and a table statement must say the same.
    private static string Read(string table)
    {
        const string model = "set SITE; param demand{SITE};";
        var messages = Compiled.From(("s.yaml", "model: m.mod\ntables: {SITE: t.csv, demand: t.csv}"), ("m.mod", model), ("t.csv", table)).Messages;
        Assert.Equal(messages, Compiled.From(("m.mod", $"{model} table t IN 'CSV' 't.csv': SITE <- [site], demand;"), ("t.csv", table)).Messages);
        return messages;
    }
}
