using System.Text.RegularExpressions;
using BioSC.Tests.Support;

namespace BioSC.Tests.Manual;

/// <summary>Follows each page as a reader would, in a copy of the models and scenarios. It changes the working folder, so it runs alone.</summary>
[Collection(nameof(ManualExampleTests))]
[CollectionDefinition(nameof(ManualExampleTests), DisableParallelization = true)]
public class ManualExampleTests
{
    public static TheoryData<string> Pages => [.. Page.Paths.Where(path => new Page(path).Blocks.Any(block => block.Language == "console"))];

    [SkippableTheory]
    [MemberData(nameof(Pages))]
    public void CommandsPrintWhatThePageShows(string path)
    {
        using var folder = new TemporaryFolder();
        foreach (var file in Directory.GetFiles(Repository.PathOf("models"), "*", SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Repository.PathOf("scenarios"), "*", SearchOption.AllDirectories)))
        {
            folder.Write(Path.GetRelativePath(Repository.Root, file), File.ReadAllText(file));
        }

        var (home, cache) = (Environment.CurrentDirectory, Environment.GetEnvironmentVariable("BIOSC_CACHE"));
        try
        {
            Environment.CurrentDirectory = folder.Path;
            Environment.SetEnvironmentVariable("BIOSC_CACHE", folder["cache"]);
            foreach (var block in new Page(path).Blocks.Where(block => !block.IsExempt))
            {
                if (block.Language == "console")
                {
                    Follow(block.Text);
                }
                else if (block.SavedAs is { } name)
                {
                    folder.Write(name, block.Text);
                }
            }
        }
        finally
        {
            Environment.CurrentDirectory = home;
            Environment.SetEnvironmentVariable("BIOSC_CACHE", cache);
        }
    }

    [Theory]
    [InlineData("a\n...\nd\n", true)]
    [InlineData("...\nb\nc\n...\nd\n...\n", true)]
    [InlineData("a\nb\n", false)]
    [InlineData("a\nc\n...\n", false)]
    [InlineData("...\nc\n...\nb\n...\n", false)]
    [InlineData("", false)]
    public void OnlyMarkedLinesMayBeLeftOut(string shown, bool fits) => Assert.Equal(fits, Fits(shown, "a\nb\nc\nd\n"));

    private static void Follow(string session)
    {
        Assert.StartsWith("$ ", session, StringComparison.Ordinal);
        foreach (var step in Regex.Split(session, @"(?m)^\$ ").Skip(1).Select(step => step.Split('\n', 2)))
        {
            var (command, shown) = (step[0], step[1]);
            var result = Run(Words(command));
            var printed = result.Output + result.Error;
            var fits = command.Contains("--profile", StringComparison.Ordinal) ? Fits(WithoutTimes(shown), WithoutTimes(printed)) : Fits(shown, printed);
            Assert.True(fits && result.ExitCode > 1 == shown.Contains("error[", StringComparison.Ordinal), $"$ {command}\n{printed}[exit {result.ExitCode}]\nThe page shows:\n{shown}");
        }
    }

    private static ProgramResult Run(string[] words) => words switch
    {
        ["biosc", .. var arguments] => Biosc.Run(arguments),
        ["cat", var file] => new ProgramResult(0, File.ReadAllText(file), ""),
        _ => OutsideProgram.Run(words[0], Environment.CurrentDirectory, words[1..]),
    };

    // Words that a shell would expand, such as x[a], must be quoted on the page.
    private static string[] Words(string command)
    {
        var match = Regex.Match(command, @"^(?:(?:'(?<word>[^']*)'|(?<word>[\w./=-]+))(?: +|$))+(?:#.*)?$");
        Assert.True(match.Success, $"this needs a shell: {command}");
        return [.. match.Groups["word"].Captures.Select(word => word.Value)];
    }

    private static string WithoutTimes(string profile) => Regex.Replace(profile, @"(?m)^ *[\d,]+\.\d ", "");

    private static bool Fits(string shown, string printed) => Regex.IsMatch(
        printed.ReplaceLineEndings("\n"), $@"\A{string.Join(@"(?:.*\n)*", Regex.Split(shown, @"(?m)^\.\.\.\n").Select(Regex.Escape))}\z");
}
