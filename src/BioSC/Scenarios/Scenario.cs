using BioSC.Text;

namespace BioSC.Scenarios;

/// <summary>A file's name, and the place that named it; no place for the command line.</summary>
internal readonly record struct NamedFile(string Path, SourceSpan Span);

/// <summary>One YAML file of a scenario, uninterpreted.</summary>
internal sealed record ScenarioFile(string Path, YamlMap Root);

/// <summary>MathProg data files that are read together, and then the YAML file that named them, if one did.</summary>
internal sealed record DataSource(IReadOnlyList<NamedFile> DataFiles, ScenarioFile? File);

/// <summary>What <c>solver:</c> asks for; null where it is silent.</summary>
internal sealed record SolverChoices(double? Gap = null, double? TimeLimit = null, int? Threads = null);

/// <summary>What a command was asked to work on: a model, and its sources of data with the weakest first.</summary>
internal sealed record Scenario(string ModelPath, SourceSpan ModelSpan, IReadOnlyList<DataSource> Sources, SolverChoices Solver)
{
    /// <summary>Every top-level key of a scenario file.</summary>
    public static readonly IReadOnlyList<string> Keys =
    [
        "extends",
        "model",
        "data",
        "tables",
        "dat",
        "solver",
        "sweep",
        "results",
        "views",
    ];

    /// <summary>The YAML files, each after the one it extends.</summary>
    public IEnumerable<ScenarioFile> Files => Sources.Select(source => source.File).OfType<ScenarioFile>();

    public bool HasData => Sources.Any(source => source.DataFiles.Count > 0) || ((string[])["data", "tables", "sweep", "results"]).SelectMany(Nodes).Any();

    /// <summary>The value of a top-level key in each file that has it; the last should win.</summary>
    public IEnumerable<YamlNode> Nodes(string key) => Files.Select(file => file.Root.Find(key)).OfType<YamlNode>();
}
