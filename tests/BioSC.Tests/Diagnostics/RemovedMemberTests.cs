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
}
