using System.CommandLine;
using BioSC.Formats;
using BioSC.Results;

namespace BioSC.Cli;

internal static class CheckCommand
{
    public static Command Create(Invocation invocation)
    {
        var command = new Command("check", "Report every error that can be found; a model alone is checked without data");
        var inputs = new InputOptions(command);
        command.SetAction(parsed => Run(inputs.Read(parsed), invocation));
        return command;
    }

    private static int Run(Inputs inputs, Invocation invocation)
    {
        var problem = LoadedProblem.Check(inputs, invocation);
        if (problem is not null)
        {
            NumberLimits.Check(problem, invocation.Diagnostics);
        }

        invocation.ReportDiagnostics();
        if (invocation.Diagnostics.HasErrors)
        {
            return ExitCode.BadInput;
        }

        invocation.Terminal.Output.WriteLine(problem is null ? "no errors in the model; there was no data to check" : $"no errors: {Summary.Size(problem)}");
        return ExitCode.Done;
    }
}
