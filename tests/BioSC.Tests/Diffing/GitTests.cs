using BioSC.Tests.Support;

namespace BioSC.Tests.Diffing;

public sealed class GitTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose()
    {
        // Git makes its objects read-only, which stops Windows from deleting them.
        Array.ForEach(Directory.GetFiles(_folder.Path, "*", SearchOption.AllDirectories), file => File.SetAttributes(file, FileAttributes.Normal));
        _folder.Dispose();
    }

    [SkippableFact]
    public Task TheOldSideComesWholeFromTheRevision()
    {
        Commit(1);
        var untouched = Biosc.Transcript(_folder, "diff", "--rev", "HEAD", "./runs/plan é.yaml");
        WriteFiles(2);
        var status = Git("status", "--porcelain").Output;
        var edited = Biosc.Transcript(_folder, "diff", "--rev", "HEAD", "./runs/plan é.yaml");
        Assert.Equal(status, Git("status", "--porcelain").Output);
        return Verify(untouched + edited);
    }

    [SkippableFact]
    public Task SaysWhatGitCannotGive()
    {
        string Diff(string revision, params string[] inputs) => Biosc.Transcript(_folder, ["diff", "--rev", revision, .. inputs]);
        _folder.Write("late.mod", "var x; s.t. c: y <= 1;");
        _folder.Write(".gitignore", "secret.yaml\n");
        var outside = Diff("HEAD", "./late.mod");
        Commit(1);
        _folder.Write("late.mod", "var x; s.t. c: x <= 1;");
        _folder.Write("untracked.mod", "var x;");
        _folder.Write("secret.yaml", "data: {a: 7}");
        return Verify(outside + Diff("nowhere", "./late.mod") + Diff("HEAD", "./late.mod") + Diff("HEAD", "./untracked.mod") + Diff("HEAD", "./runs/plan é.yaml", "./secret.yaml"));
    }

    [SkippableFact]
    public void TheDocumentedDifftoolWorks()
    {
        Skip.If(OperatingSystem.IsWindows(), "the set-up is for a POSIX shell");
        Commit(1);
        WriteFiles(2);
        var setUp = File.ReadLines(Repository.PathOf("docs/diff.md")).Where(line => line.StartsWith("git ", StringComparison.Ordinal));
        var result = Shell(setUp);
        Assert.Equal((0, ""), (result.ExitCode, result.Error));
        Assert.Contains("--- models/part.mod (old)", result.Output, StringComparison.Ordinal);
        Assert.Contains("+ var x >= 0, <= 2;", result.Output, StringComparison.Ordinal);

        // This scenario works only if the files that it names are found beside its real place.
        Assert.Contains("a: 1 -> 2 (runs/base.yaml:4)", result.Output, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void TheDocumentedCiStepPrintsMarkdownAndFailsOnlyOnAnError()
    {
        Skip.If(OperatingSystem.IsWindows(), "the step is for a POSIX shell");
        _folder.Write("scenarios/case-a.yaml", "extends: ../runs/base.yaml\n");
        Commit(1);
        Git("update-ref", "refs/remotes/origin/trunk", "HEAD");
        Commit(2);
        var step = File.ReadLines(Repository.PathOf("docs/diff.md")).SkipWhile(line => line.Trim() != "run: |").Skip(1).TakeWhile(line => line != "```").ToList();
        int Run(string branch) => Shell([$"export GITHUB_BASE_REF={branch} GITHUB_STEP_SUMMARY=summary.md", .. step]).ExitCode;

        Assert.Equal((0, 1), (Run("trunk"), Run("missing")));
        Assert.Contains("### Instance: feasible set relaxed", File.ReadAllText(_folder["summary.md"]), StringComparison.Ordinal);
    }

    private ProgramResult Shell(IEnumerable<string> lines)
    {
        var launcher = _folder.Write("bin/biosc", $"#!/bin/sh\nexec dotnet '{Path.Combine(AppContext.BaseDirectory, "BioSC.Cli.dll")}' \"$@\"\n");
        return OutsideProgram.Run("sh", _folder.Path, "-ec", $"chmod +x '{launcher}'; PATH=\"$PWD/bin:$PATH\"\n{string.Join('\n', lines)}");
    }

    private void WriteFiles(int version)
    {
        _folder.Write("models/part.mod", $"var x >= 0, <= {version};");
        _folder.Write("models/main.mod", $"""
            include "part.mod";
            set S; param a; param b; param c{"{1..1}"}; param d{"{S}"};
            table t IN "CSV" "{_folder["models/d.csv"].Replace('\\', '/')}": S <- [key], d;
            s.t. limit: x <= a + b + c[1] + d['k'];
            """);
        _folder.Write("models/d.csv", $"key,d\nk,{version}\n");
        _folder.Write("runs/b.dat", $"param b := {version};");
        _folder.Write("runs/c.csv", $"index,c\n1,{version}\n");
        _folder.Write("runs/base.yaml", $"model: ../models/main.mod\ndat: [b.dat]\ntables: {{c: c.csv}}\ndata: {{a: {version}}}\n");
        _folder.Write("runs/plan é.yaml", "extends: base.yaml\n");
    }

    private void Commit(int version)
    {
        WriteFiles(version);
        Git("init", "--quiet");
        Git("add", ".");
        Git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", "-c", "core.hooksPath=none", "commit", "--quiet", "--message", "Start");
    }

    private ProgramResult Git(params string[] arguments)
    {
        var result = OutsideProgram.Run("git", _folder.Path, arguments);
        Assert.True(result.ExitCode == 0, result.Error);
        return result;
    }
}
