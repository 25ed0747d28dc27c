using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Tests.Support;

namespace BioSC.Tests.Files;

public sealed class OutputFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    private string[] Entries => [.. Directory.GetFileSystemEntries(_folder.Path).Select(entry => Path.GetFileName(entry)).Order()];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void TheOldFileStaysUntilTheNewOneIsWhole()
    {
        var path = _folder.Write("out", "old and longer");

        OutputFile.Write(path, stream =>
        {
            stream.Write("new"u8);
            Assert.Equal("old and longer", File.ReadAllText(path));
        });

        Assert.Equal("new", File.ReadAllText(path));
        Assert.Equal(["out"], Entries);
    }

    [Fact]
    public void AFailureLeavesTheOldFileAndNoLitter()
    {
        var path = _folder.Write("out", "old");
        void Failing(Exception failure) => OutputFile.Write(path, stream =>
        {
            stream.Write("half"u8);
            throw failure;
        });

        var error = Assert.Throws<DiagnosticException>(() => Failing(new IOException("No space left on device : '.biosc-1.tmp'")));
        Assert.Throws<OperationCanceledException>(() => Failing(new OperationCanceledException()));
        OutputFile.Probe(path);
        OutputFile.Probe(_folder["new"]);

        Assert.Equal($"cannot write '{path}': no space left on device", error.Message);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal(["out"], Entries);
    }

    [SkippableFact]
    public void LinksAndPermissionsAreKept()
    {
        if (OperatingSystem.IsWindows())
        {
            throw new SkipException("links need privileges on Windows");
        }

        var target = _folder.Write("real/out", "old");
        File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        Directory.CreateDirectory(_folder["real/inner"]);
        Directory.CreateSymbolicLink(_folder["shortcut"], "real/inner");
        File.CreateSymbolicLink(_folder["real/inner/link"], "../out");
        File.CreateSymbolicLink(_folder["dangling"], "made");
        File.CreateSymbolicLink(_folder["loop"], "loop");

        OutputFile.Write(_folder["shortcut/link"], stream => stream.Write("new"u8));
        OutputFile.Write(_folder["dangling"], stream => stream.Write("made"u8));

        Assert.Equal(("new", "made"), (File.ReadAllText(target), File.ReadAllText(_folder["made"])));
        Assert.Equal("../out", new FileInfo(_folder["real/inner/link"]).LinkTarget);
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(target));
        Assert.Throws<DiagnosticException>(() => OutputFile.Probe(_folder["loop"]));
    }

    [SkippableFact]
    public async Task ANamedPipeIsWrittenNotReplaced()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no named pipes in folders");
        OutsideProgram.Run("mkfifo", _folder.Path, "pipe");
        OutputFile.Probe(_folder["pipe"]);
        var reader = Task.Run(() => OutsideProgram.Run("cat", _folder.Path, "pipe").Output);

        OutputFile.Write(_folder["pipe"], stream => stream.Write("through"u8));

        Assert.Equal("through", await reader);
        Assert.Equal(0, new FileInfo(_folder["pipe"]).Length);
    }
}
