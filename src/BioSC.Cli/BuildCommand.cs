using System.CommandLine;
using BioSC.Diagnostics;
using BioSC.Formats;
using BioSC.Generation;
using BioSC.Results;

namespace BioSC.Cli;

internal static class BuildCommand
{
    public static Command Create(Invocation invocation)
    {
        var output = new Option<string>("--output", "-o") { Description = "A .mps or .lp file, also with .gz, or - for standard output", HelpName = "FILE" };
        var format = new Option<string>("--format") { Description = "The format, when the file's name does not give it", HelpName = "mps|lp" };
        var profile = new Option<bool>("--profile") { Description = "List time, rows and nonzeros by declaration, on standard error" };
        var command = new Command("build", "Write the problem as an MPS or LP file") { output, format, profile };
        var inputs = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var chosen = inputs.Read(parsed);
            var path = parsed.GetValue(output) ?? throw new DiagnosticException(Codes.Usage, "say where to write", hint: "add '-o FILE.mps', '-o FILE.lp' or '-o -'");
            return Run(chosen, path, ChooseFormat(path, parsed.GetValue(format)), parsed.GetValue(profile), invocation);
        });
        return command;
    }

    private static MatrixFormat ChooseFormat(string path, string? asked)
    {
        var named = MatrixFormats.Of(path);
        var format = asked is null ? named : MatrixFormats.Of($".{asked}") ?? throw new DiagnosticException(Codes.Usage, $"--format takes mps or lp, not '{asked}'");
        return named is not null && named != format ? throw new DiagnosticException(Codes.Usage, $"'{path}' is not a name for --format {asked}")
            : format ?? (path == "-" || Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or "/proc/self/fd"
                ? MatrixFormat.Mps
                : throw new DiagnosticException(Codes.Usage, $"cannot tell the format from the name '{path}'", hint: "end it in .mps or .lp, or add --format"));
    }

    private static int Run(Inputs inputs, string path, MatrixFormat format, bool showsProfile, Invocation invocation)
    {
        var terminal = invocation.Terminal;
        invocation.ProbeOutput(path);
        using var modelOutput = new WatchedWriter(Invocation.IsStandardOutput(path) ? terminal.Error : terminal.Output, terminal) { NewLine = "\n" };
        if (LoadedProblem.Load(inputs, modelOutput, invocation) is not { Problem: var problem } loaded)
        {
            return ExitCode.BadInput;
        }

        // The file may be meant for a solver that takes what HiGHS refuses.
        NumberLimits.Check(problem, invocation.Diagnostics, refusal: Severity.Warning);
        if (invocation.Diagnostics.HasErrors)
        {
            return ExitCode.BadInput;
        }

        invocation.WriteOutput(path, stream => MatrixWriter.Write(problem, format, stream, MatrixFormats.IsCompressed(path), inputs.Threads));
        if (terminal.ErrorIsTerminal && !Invocation.IsStandardOutput(path))
        {
            terminal.Output.Flush();
            invocation.ReportDiagnostics();
            terminal.Error.WriteLine($"wrote {path}: {Summary.Size(problem)}");
        }

        if (showsProfile)
        {
            WriteProfile(loaded.Instance?.Profile ?? [], terminal.Error);
        }

        return ExitCode.Done;
    }

    private static void WriteProfile(IReadOnlyList<DeclarationProfile> profile, TextWriter output)
    {
        output.WriteLine($"{"ms",10} {"rows",13} {"nonzeros",13}  declaration");
        foreach (var (name, time, rows, nonzeros) in profile.OrderByDescending(declaration => declaration.Time))
        {
            output.WriteLine($"{time.TotalMilliseconds,10:N1} {rows,13:N0} {nonzeros,13:N0}  {name}");
        }
    }
}
