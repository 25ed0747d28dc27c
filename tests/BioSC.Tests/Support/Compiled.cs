using System.Text;
using BioSC.Compiling;
using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Generation;
using BioSC.Problems;
using BioSC.Scenarios;
using BioSC.Solving;

namespace BioSC.Tests.Support;

/// <summary>A model taken through the compiler, with all that it printed, wrote and was told.</summary>
internal sealed class Compiled
{
    private readonly StringBuilder _output = new();

    public Compiled(IReadOnlyList<string> inputs, IFileSystem files, GenerationOptions? options = null, params string[] settings)
    {
        options = (options ?? new GenerationOptions()) with { Output = new StringWriter(_output), SaveFile = Files.Add };
        var project = Project.Load(inputs, files, Diagnostics);
        Instance = project?.Generate(DataLoader.Load(project.Scenario, project.Model.Schema, settings, files, Diagnostics), options, Diagnostics);
    }

    public DiagnosticBag Diagnostics { get; } = new();

    public List<WrittenFile> Files { get; } = [];

    public Instance? Instance { get; }

    public Problem Problem => Instance?.Problem ?? throw new InvalidOperationException(Messages);

    public string Output => _output.ToString();

    public string Messages => DiagnosticFormatter.Format(Diagnostics);

    public static Compiled From(string model, GenerationOptions? options = null) => new(["model.mod"], new MemoryFileSystem(("model.mod", model)), options);

    /// <summary>The first file is the input.</summary>
    public static Compiled From(params (string Path, string Content)[] files) => new([files[0].Path], new MemoryFileSystem(files));

    /// <summary>Solves to optimality, and runs the statements after <c>solve</c> if there is a solution.</summary>
    public SolveResult Solve()
    {
        var result = Solver.Solve(Problem, new SolverOptions { Gap = 0, Threads = 1 });
        if (result.Solution is not null)
        {
            Instance!.RunAfterSolve(result.Solution, Diagnostics);
        }

        return result;
    }
}
