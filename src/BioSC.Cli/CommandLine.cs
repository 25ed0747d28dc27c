using System.CommandLine;
using System.CommandLine.Help;
using BioSC.Diagnostics;
using BioSC.Solving;

namespace BioSC.Cli;

/// <summary>Parses the arguments, runs a command, and turns whatever goes wrong into a diagnostic and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var invocation = new Invocation(terminal);
        var diagnostics = invocation.Diagnostics;
        var exitCode = Guarded(() => Dispatch(arguments, invocation), diagnostics);
        Guarded(() => Finish(terminal.Output.Flush), diagnostics);
        Guarded(() => Finish(invocation.ReportDiagnostics), diagnostics);
        Guarded(() => Finish(() => terminal.Error.Write(diagnostics.Omitted > 0 ? $"... and {diagnostics.Omitted} more\n" : "")), diagnostics);
        return diagnostics.HasErrors ? ExitCode.BadInput : exitCode;

        static int Finish(Action step)
        {
            step();
            return ExitCode.Done;
        }
    }

    public static int Guarded(Func<int> work, DiagnosticBag diagnostics)
    {
        try
        {
            return work();
        }
        catch (Exception error)
        {
            switch (error is AggregateException many ? many.GetBaseException() : error)
            {
                case OperationCanceledException:
                    return ExitCode.Interrupted;
                case DiagnosticException known:
                    diagnostics.Add(known.Diagnostic);
                    break;
                case OutOfMemoryException:
                    diagnostics.Error(Codes.OutOfMemory, "there is not enough memory for this problem");
                    break;

                // Files report their own failures, which leaves the standard streams.
                case IOException or UnauthorizedAccessException:
                    diagnostics.Error(Codes.CannotWrite, $"cannot write the output: {(error.InnerException ?? error).Message}");
                    break;
                case var bug:
                    diagnostics.Error(Codes.InternalError, $"BioSC failed: {bug.GetType().Name}: {bug.Message}", hint: "this is a fault in BioSC; please report it with the input");
                    break;
            }

            return ExitCode.BadInput;
        }
    }

    private static int Dispatch(string[] arguments, Invocation invocation)
    {
        var version = new Option<bool>("--version") { Description = "Show the versions of BioSC and HiGHS" };
        var root = new Command("biosc", "Compile, solve and compare optimisation models written in GNU MathProg.")
        {
            new HelpOption("--help", "-h") { Recursive = true },
            version,
            CheckCommand.Create(invocation),
            BuildCommand.Create(invocation),
            SolveCommand.Create(invocation),
            SweepCommand.Create(invocation),
            DiffCommand.Create(invocation),
            ShowCommand.Create(invocation),
        };
        root.SetAction(parsed => parsed.GetValue(version) ? ShowVersion(invocation.Terminal.Output) : Usage("name a command", root, invocation));

        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        var command = parsed.CommandResult.Command;
        if (parsed.Action is not HelpAction && parsed.Errors is [var first, ..])
        {
            return parsed.UnmatchedTokens is [var word, ..]
                ? throw UnknownWord(word, command)
                : Usage(char.ToLowerInvariant(first.Message[0]) + first.Message[1..].TrimEnd('.'), command, invocation);
        }

        return parsed.Invoke(new InvocationConfiguration
        {
            Output = invocation.Terminal.Output,
            Error = invocation.Terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        });
    }

    public static DiagnosticException UnknownWord(string word, Command command)
    {
        var kind = word.StartsWith('-') ? "option" : command.Subcommands.Count > 0 ? "command" : "argument";
        var known = command.Options.Select(option => option.Name).Concat(command.Subcommands.Select(inner => inner.Name));
        return new DiagnosticException(Codes.Usage, $"unknown {kind} '{word}'", hint: Suggestions.DidYouMean(word, known) ?? HelpHint(command));
    }

    private static int Usage(string message, Command command, Invocation invocation)
    {
        invocation.Diagnostics.Error(Codes.Usage, message, hint: HelpHint(command));
        return ExitCode.BadInput;
    }

    private static string HelpHint(Command command) => command.Subcommands.Count > 0
        ? $"the commands are {string.Join(", ", command.Subcommands.Select(inner => inner.Name))}; see 'biosc --help'"
        : $"see 'biosc {command.Name} --help'";

    private static int ShowVersion(TextWriter output)
    {
        output.WriteLine($"biosc {typeof(CommandLine).Assembly.GetName().Version!.ToString(3)}");
        output.WriteLine($"HiGHS {HighsLibrary.Version}");
        return ExitCode.Done;
    }
}
