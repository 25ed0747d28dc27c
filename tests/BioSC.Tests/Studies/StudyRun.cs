using System.Collections.Concurrent;
using BioSC.Compiling;
using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Generation;
using BioSC.Solving;
using BioSC.Studies;
using BioSC.Tests.Support;

namespace BioSC.Tests.Studies;

internal sealed class MemoryCache : IResultCache
{
    public ConcurrentDictionary<string, byte[]> Entries { get; } = [];

    public byte[]? Find(string key) => Entries.GetValueOrDefault(key);

    public void Keep(string key, byte[] bytes) => Entries[key] = bytes;
}

/// <summary>A scenario taken through the library as the commands take it, with what it announced and was told.</summary>
internal sealed class StudyRun
{
    private readonly Study? _study;

    public StudyRun(string path, IFileSystem files, StudyContext context, params string[] settings)
    {
        var project = Project.Load([path], files, Diagnostics);
        _study = project is null ? null : Study.Load(project, settings, context with { Announce = Announced.Enqueue }, Diagnostics);
    }

    public DiagnosticBag Diagnostics { get; } = new();

    public ConcurrentQueue<string> Announced { get; } = [];

    public string Messages => DiagnosticFormatter.Format(Diagnostics);

    public Study Study => _study ?? throw new InvalidOperationException(Messages);

    /// <summary>The first file is the scenario.</summary>
    public static StudyRun From(IResultCache cache, params (string Path, string Content)[] files) => new(files[0].Path, new MemoryFileSystem(files), new StudyContext(cache));

    public List<PointOutcome> Sweep()
    {
        var points = Study.Points(Diagnostics);
        var outcomes = new PointRunner(Study, Study.Sweep!.Outputs, Diagnostics).Run(points);
        PointRunner.DiagnosticsOf(outcomes).ToList().ForEach(Diagnostics.Add);
        return outcomes;
    }

    /// <summary>At the first point, if there is a sweep.</summary>
    public Instance? TryGenerate() => Study.Project.Generate(Study.Check(Diagnostics), new GenerationOptions(), Diagnostics);

    public Instance Generate() => TryGenerate() ?? throw new InvalidOperationException(Messages);

    public Solved Solve()
    {
        var instance = Generate();
        return new Solved(instance, Solver.Solve(instance.Problem, Study.Solver with { Start = Study.StartFor(instance.Problem, Diagnostics) }));
    }
}

internal sealed record Solved(Instance Instance, SolveResult Result)
{
    public double Optimum => Result.Status == SolveStatus.Optimal ? Result.Objective!.Value : throw new InvalidOperationException(Result.StatusName);

    /// <summary>A variable, named expression or parameter at the solution.</summary>
    public double this[string name, params string[] index]
    {
        get
        {
            var table = Instance.Evaluate(name, Result.Solution!, new DiagnosticBag())!;
            var symbols = new BioSC.Values.Symbol[index.Length];
            return table.Values.Where((_, position) =>
            {
                table.Indices.CopyTo(position, symbols);
                return symbols.Select(symbol => symbol.Text).SequenceEqual(index);
            }).Single();
        }
    }
}
