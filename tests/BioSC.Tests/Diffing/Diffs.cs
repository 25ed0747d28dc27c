using BioSC.Compiling;
using BioSC.Diagnostics;
using BioSC.Diffing;
using BioSC.Diffing.Writing;
using BioSC.Generation;
using BioSC.Scenarios;
using BioSC.Tests.Support;

namespace BioSC.Tests.Diffing;

internal static class Diffs
{
    public static Comparison Between(string old, string @new, Tolerance? tolerance = null) =>
        Comparison.Of(Load("old.mod", old), Load("new.mod", @new), tolerance ?? Tolerance.Default);

    public static string Text(this Comparison comparison)
    {
        using var text = new StringWriter { NewLine = "\n" };
        TextDiff.Write(comparison, text, isColoured: false);
        return text.ToString();
    }

    /// <summary>As <c>changed c, renamed x>y</c>.</summary>
    public static string Edits(this Comparison comparison) => string.Join(", ", comparison.Formulation!.Changes
        .Select(change => $"{Change.Word(change.Kind)} {(change.FormerName is { } former ? $"{former}>" : "")}{change.Latest.Name}"));

    /// <summary>As <c>c tightened, x added</c>: each kind of change to each declaration's rows and columns.</summary>
    public static string Verdicts(this Comparison comparison) => string.Join(", ", comparison.Matrix!.Declarations.SelectMany(diff =>
        diff.Rows.Concat(diff.Columns).Select(change => Change.Word(change.Kind)).Concat(diff.IsObjective ? ["objective"] : []).Distinct().Select(word => $"{diff.Name} {word}")));

    private static Side Load(string path, string model)
    {
        var diagnostics = new DiagnosticBag();
        var project = Project.Load([path], new MemoryFileSystem((path, model)), diagnostics);
        var instance = project is { HasData: true }
            ? project.Generate(DataLoader.Load(project.Scenario, project.Model.Schema, [], project.Files, diagnostics), new GenerationOptions { Threads = 1 }, diagnostics)
            : null;
        Assert.False(diagnostics.HasErrors, $"{DiagnosticFormatter.Format(diagnostics)}\n{model}");
        return new Side(path, project!.Model, instance?.Problem, instance);
    }
}
