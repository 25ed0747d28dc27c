using System.Text;
using BioSC.Compiling;
using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Formats;
using BioSC.Generation;
using BioSC.Problems;
using BioSC.Solving;
using BioSC.Studies;

namespace BioSC.Cli;

/// <summary>A command's inputs as a problem. One read from MPS or LP has no project and no instance.</summary>
internal sealed record LoadedProblem(Problem Problem, Project? Project = null, Instance? Instance = null)
{
    public Study? Study { get; init; }

    /// <summary>What the scenario asks of the solver, with its start, for which another scenario may be solved now.</summary>
    public SolverOptions Solver(DiagnosticBag diagnostics) => Study is null ? new() : Study.Solver with { Start = Study.StartFor(Problem, diagnostics) };

    /// <summary>Null means that errors were reported.</summary>
    /// <param name="modelOutput">Where the model's <c>printf</c> and <c>display</c> go.</param>
    public static LoadedProblem? Load(Inputs inputs, TextWriter modelOutput, Invocation invocation)
    {
        if (IsMatrix(inputs))
        {
            return MatrixReader.Read(inputs.Paths[0], invocation, invocation.Diagnostics, inputs.ThreadCount) is { } problem ? new LoadedProblem(problem) : null;
        }

        var options = Generation(inputs, modelOutput, invocation.Terminal) with { SaveFile = Save };
        return Project.Load(inputs.Paths, invocation, invocation.Diagnostics) is { } project ? Generate(project, inputs, options, invocation, invocation.Diagnostics) : null;
    }

    /// <summary>Generates as <see cref="Load"/> does, but the model prints nothing and saves no file.</summary>
    public static LoadedProblem? Inspect(Project project, Inputs inputs, Invocation invocation, DiagnosticBag diagnostics) =>
        Generate(project, inputs, Generation(inputs, TextWriter.Null, invocation.Terminal), invocation, diagnostics);

    /// <summary>Reports every error that can be found, and writes nothing. Returns the problem if there was data to make one.</summary>
    public static Problem? Check(Inputs inputs, Invocation invocation)
    {
        if (IsMatrix(inputs))
        {
            return MatrixReader.Read(inputs.Paths[0], invocation, invocation.Diagnostics, inputs.ThreadCount);
        }

        var project = Project.Load(inputs.Paths, invocation, invocation.Diagnostics);
        var problem = project is not null && (project.HasData || inputs.Settings.Count > 0)
            ? project.Check(
                Study.Load(project, inputs.Settings, StudyConsole.Context(inputs, invocation.Terminal), invocation.Diagnostics).Check(invocation.Diagnostics),
                Generation(inputs, TextWriter.Null, invocation.Terminal),
                invocation.Diagnostics)?.Problem
            : null;
        ReportOutput.ReadViews(project, invocation.Diagnostics);
        return problem;
    }

    private static LoadedProblem? Generate(Project project, Inputs inputs, GenerationOptions options, Invocation invocation, DiagnosticBag diagnostics)
    {
        var study = Study.Load(project, inputs.Settings, StudyConsole.Context(inputs, invocation.Terminal), diagnostics);
        var instance = project.Generate(study.DataAt(Point.Unchanged, diagnostics), options, diagnostics);
        invocation.Terminal.ClearStatus();
        return instance is null ? null : new LoadedProblem(instance.Problem, project, instance) { Study = study };
    }

    private static bool IsMatrix(Inputs inputs) => inputs.Paths.Any(MatrixReader.CanRead)
        && (inputs is { Paths: [_], Settings: [] } ? true : throw new DiagnosticException(Codes.Usage, "an MPS or LP file must be the only input, and takes no --set"));

    private static GenerationOptions Generation(Inputs inputs, TextWriter output, Terminal terminal) => new()
    {
        Output = output,
        Threads = inputs.ThreadCount,
        MaximumSize = inputs.MaximumSize,
        Progress = terminal.ErrorIsTerminal
            ? progress => terminal.ShowProgress(() => $"generating {progress.Declaration}: {progress.RowsDone:N0} of {progress.RowCount:N0} rows")
            : null,
    };

    private static void Save(WrittenFile file) => OutputFile.Write(file.Path, stream =>
    {
        if (file.Appends && new FileInfo(OutputFile.Resolve(file.Path)) is { Exists: true, Length: > 0 } old)
        {
            using var kept = old.OpenRead();
            kept.CopyTo(stream);
        }

        stream.Write(Encoding.UTF8.GetBytes(file.Content));
    });
}
