using System.Text;
using BioSC.Cli;

namespace BioSC.Tests.Support;

/// <summary>Runs the command inside the test's own process, with no lines of progress: a slow machine would add some.</summary>
internal static class Biosc
{
    public static ProgramResult Run(params string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new MemoryStream();
        var exitCode = CommandLine.Run(arguments, new Terminal(output, error) { LogInterval = TimeSpan.MaxValue });
        return new ProgramResult(exitCode, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    /// <summary>Runs as if in a folder: an argument that starts with <c>./</c> is a path in it, and its path is cut from what is printed.</summary>
    public static ProgramResult Run(TemporaryFolder folder, params string[] arguments)
    {
        var result = Run([.. arguments.Select(argument => argument.StartsWith("./", StringComparison.Ordinal) ? folder[argument[2..]] : argument)]);
        string Relative(string text) => text
            .Replace(folder.Path + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)
            .Replace($"{folder.Path.Replace('\\', '/')}/", "", StringComparison.Ordinal);
        return result with { Output = Relative(result.Output), Error = Relative(result.Error) };
    }

    /// <summary>The command, all that it printed and its exit code, for a snapshot.</summary>
    public static string Transcript(TemporaryFolder folder, params string[] arguments)
    {
        var result = Run(folder, arguments);
        return $"$ biosc {string.Join(' ', arguments)}\n{result.Output}{(result.Error.Length > 0 ? "[stderr]\n" : "")}{result.Error}[exit {result.ExitCode}]\n\n";
    }
}
