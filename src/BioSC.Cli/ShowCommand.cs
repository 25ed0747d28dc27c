using System.CommandLine;
using BioSC.Compiling;
using BioSC.Diagnostics;
using BioSC.Formats;
using BioSC.Scenarios;
using BioSC.Showing;

namespace BioSC.Cli;

internal static class ShowCommand
{
    public static Command Create(Invocation invocation)
    {
        var latex = new Option<bool>("--latex") { Description = "Typeset the formulation as a LaTeX document; needs no data" };
        var command = new Command("show", "List sizes by declaration, write chosen rows out, or typeset the model") { latex };
        var options = new InputOptions(command);
        command.Arguments[0].Description += "; then any NAME or 'NAME[a,*]' to write out";
        command.SetAction(parsed =>
        {
            var given = options.Read(parsed);
            var isName = given.Paths.Skip(1).ToLookup(IsName);
            var inputs = given with { Paths = [given.Paths[0], .. isName[false]] };
            return parsed.GetValue(latex) ? Typeset(inputs, [.. isName[true]], invocation) : Show(inputs, [.. isName[true]], invocation);
        });
        return command;
    }

    private static bool IsName(string argument) => !File.Exists(argument) && !ScenarioLoader.IsYaml(argument) && !argument.EndsWith(".dat", StringComparison.OrdinalIgnoreCase);

    private static int Typeset(Inputs inputs, string[] names, Invocation invocation)
    {
        if (names.Length > 0 || MatrixReader.CanRead(inputs.Paths[0]))
        {
            throw new DiagnosticException(Codes.Usage, names.Length > 0 ? $"--latex typesets the whole model, and there is no file '{names[0]}'" : "--latex needs a model, not an MPS or LP file");
        }

        if (Project.Load(inputs.Paths, invocation, invocation.Diagnostics) is not { } project)
        {
            return ExitCode.BadInput;
        }

        LatexDocument.Write(project.Model, invocation.Terminal.Output);
        return ExitCode.Done;
    }

    private static int Show(Inputs inputs, string[] names, Invocation invocation)
    {
        var (output, diagnostics) = (invocation.Terminal.Output, invocation.Diagnostics);
        var loaded = MatrixReader.CanRead(inputs.Paths[0]) ? LoadedProblem.Load(inputs, TextWriter.Null, invocation)
            : Project.Load(inputs.Paths, invocation, diagnostics) is not { } project ? null
            : project.HasData || inputs.Settings.Count > 0 ? LoadedProblem.Inspect(project, inputs, invocation, diagnostics)
            : throw new DiagnosticException(Codes.NeedsData, $"'{inputs.Paths[0]}' has no data, so it has no rows to show", hint: "use a scenario or name data files; --latex needs no data");
        if (loaded is null)
        {
            return ExitCode.BadInput;
        }

        if (names.Length == 0)
        {
            Sizes.Write(loaded.Problem, output);
        }

        // Every name is looked up before anything is written.
        foreach (var line in Array.ConvertAll(names, name => Selection.Lines(loaded.Problem, loaded.Instance?.Model, name)).SelectMany(lines => lines))
        {
            output.WriteLine(line);
        }

        return ExitCode.Done;
    }
}
