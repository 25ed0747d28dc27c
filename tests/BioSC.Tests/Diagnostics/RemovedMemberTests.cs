using BioSC.Tests.Support;

namespace BioSC.Tests.Diagnostics;

public class RemovedMemberTests
{
    [Theory]
    [InlineData("f2", "help: f2 was left out when a later scenario or --set replaced a set's members")]
    [InlineData("g1", "help: did you mean 'f1'?")]
    public void ARemovedMemberIsNotTakenForAMisspelling(string member, string hint)
    {
        var files = new MemoryFileSystem(("model.mod", $"set PLANT; var make{{PLANT}}; s.t. cap: make['{member}'] <= 1; data; set PLANT := f1 f2;"));
        Assert.Contains(hint, new Compiled(["model.mod"], files, settings: "PLANT=[f1]").Messages, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("WEEK", "weeks=1", true)]
    [InlineData("w in 1..2: w in WEEK", "weeks=1", true)]
    [InlineData("1..1", "weeks=1", false)]
    [InlineData("w in WEEK: w < 2", "price=1", false)]
    public void DataForWhatAComputedSetLostIsToldTheCause(string domain, string setting, bool follows)
    {
        var model = $"param weeks; param price; set WEEK := 1..weeks; param need{{{domain}}}; check need[1] > 0; data; param weeks := 2; param need := 1 5 2 6;";

        var messages = new Compiled(["model.mod"], new MemoryFileSystem(("model.mod", model)), settings: setting).Messages;

        Assert.Contains("error[B402]: need[2] does not exist", messages, StringComparison.Ordinal);
        Assert.Equal(follows, messages.Contains("help: this domain follows 'weeks', which is set later", StringComparison.Ordinal));
    }
}
