using System.Diagnostics;

namespace BioSC.Tests.Support;

internal sealed record ProgramResult(int ExitCode, string Output, string Error);

/// <summary>Runs a program that the project does not ship. Call it from a [SkippableFact] or [SkippableTheory].</summary>
internal static class OutsideProgram
{
    /// <summary>Skips the test when something is missing; under CI, which installs everything, fails it.</summary>
    public static void Require(bool isPresent, string what)
    {
        Assert.True(isPresent || string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), $"{what} is not installed");
        Skip.IfNot(isPresent, $"{what} is not installed");
    }

    /// <summary>The path of a program that must be there. A skip is an exception, so do not call this inside Assert.All.</summary>
    public static string Find(string program)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(entry => Path.Combine(entry, OperatingSystem.IsWindows() ? $"{program}.exe" : program))
            .FirstOrDefault(File.Exists);
        Require(path is not null, program);
        return path!;
    }

    public static ProgramResult Run(string program, string folder, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(Find(program), arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.StandardInput.Close();
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new ProgramResult(process.ExitCode, output, error.Result);
    }
}
