using BioSC.Compiling;
using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Formats;
using BioSC.Generation;
using BioSC.Studies;

namespace BioSC;

/// <summary>The library's entry point. Any number of threads may compile at once.</summary>
public static class Compiler
{
    /// <summary>Generates a problem as the <c>biosc</c> command does. Faults in the input are messages, not exceptions.</summary>
    /// <param name="inputs">Paths: a scenario, or a model followed by any data files.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public static Compilation Compile(IEnumerable<string> inputs, CompileOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        List<string> paths = [.. inputs];
        if (paths.Count == 0 || paths.Exists(path => path is null))
        {
            throw new ArgumentException("Name a scenario or a model, and no null.", nameof(inputs));
        }

        options ??= new CompileOptions();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MaximumSize);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.MaximumSize, 2_000_000_000);

        // The statements after `solve` run later, when the caller's token must no longer count.
        using var compiling = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var diagnostics = new DiagnosticBag();
        Compilation? compilation = null;
        diagnostics.Attempt(() => compilation = Compile(paths, options, diagnostics, compiling.Token));
        cancellationToken.ThrowIfCancellationRequested();
        return compilation ?? new Compilation(diagnostics);
    }

    private static Compilation? Compile(List<string> paths, CompileOptions options, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        if (Project.Load(paths, DiskFileSystem.Instance, diagnostics) is not { } project)
        {
            return null;
        }

        var study = Study.Load(project, options.Settings, new StudyContext(DiskResultCache.ForUser()) { MaximumSize = options.MaximumSize, Cancellation = cancellation }, diagnostics);
        var generation = new GenerationOptions { Output = options.Output ?? TextWriter.Null, MaximumSize = options.MaximumSize, CancellationToken = cancellation };
        if (project.Generate(study.DataAt(Point.Unchanged, diagnostics), generation, diagnostics) is not { } instance)
        {
            return null;
        }

        // The file may be meant for a solver that takes what HiGHS refuses.
        NumberLimits.Check(instance.Problem, diagnostics, refusal: Severity.Warning);
        return diagnostics.HasErrors ? null : new Compilation(diagnostics, study, instance);
    }
}
