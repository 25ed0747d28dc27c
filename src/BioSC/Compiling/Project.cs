using BioSC.Binding;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Generation;
using BioSC.Scenarios;

namespace BioSC.Compiling;

/// <summary>A scenario with its checked model: parsed once, and then generated with any data, on any number of threads at once.</summary>
internal sealed record Project(Scenario Scenario, Model Model, IFileSystem Files)
{
    /// <summary>Whether there is anything to generate from, as there is for a model that needs no data.</summary>
    public bool HasData => Scenario.HasData || Model.Schema.InlineData.Count > 0 || Model.BeforeSolve.Any(statement => statement is TableInputStatement)
        || !Model.Declarations.Any(declaration => declaration is InputDeclaration { Value: null, Default: null });

    /// <summary>The project, or null after errors.</summary>
    public static Project? Load(IReadOnlyList<string> inputs, IFileSystem files, DiagnosticBag diagnostics) => DeepStack.Run(() =>
    {
        Project? project = null;
        if (ScenarioLoader.Load(inputs, files, diagnostics) is { } scenario)
        {
            diagnostics.Attempt(() => project = ModelBinder.Bind(files.ReadText(scenario.ModelPath, scenario.ModelSpan), files, diagnostics) is { } model
                ? new Project(scenario, model, files)
                : null);
        }

        return project;
    });

    /// <summary>The instance, or null if there are errors, earlier ones too: data that was misread must not make a matrix.</summary>
    public Instance? Generate(DataSet data, GenerationOptions options, DiagnosticBag diagnostics) =>
        diagnostics.HasErrors ? null : DeepStack.Run(() => new Generator(Model, data, Files, options, diagnostics).Generate());

    /// <summary>Generates only to find faults: it saves no file, and also looks at data that nothing uses.</summary>
    public Instance? Check(DataSet data, GenerationOptions options, DiagnosticBag diagnostics) => diagnostics.HasErrors ? null : DeepStack.Run(() =>
    {
        var generator = new Generator(Model, data, Files, options with { SaveFile = null }, diagnostics);
        var instance = generator.Generate();
        generator.CheckUnusedData();
        return instance;
    });
}
