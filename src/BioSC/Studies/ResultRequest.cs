using BioSC.Compiling;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Scenarios;
using BioSC.Text;

namespace BioSC.Studies;

/// <summary>One parameter to fill from an output of another scenario, at the layer of the file that asks.</summary>
internal sealed record TakenData(DataDeclaration Parameter, Target Output, int Layer);

/// <summary>One entry under <c>results:</c>, after <c>extends</c>.</summary>
internal sealed record ResultRequest(NamedFile Scenario)
{
    public IReadOnlyList<TakenData> Data { get; init; } = [];

    public YamlNode? Share { get; init; }

    /// <summary>Where a start was asked for, if one was.</summary>
    public SourceSpan? Start { get; init; }

    /// <param name="layers">The layer just below each file's own data.</param>
    public static List<ResultRequest> Read(Project project, Dictionary<ScenarioFile, int> layers, DiagnosticBag diagnostics)
    {
        OrderedDictionary<string, ResultRequest> requests = [];
        foreach (var file in project.Scenario.Files)
        {
            IReadOnlyList<YamlEntry> entries = [];
            diagnostics.Attempt(() => entries = file.Root.Find("results")?.AsMap("'results'").Entries ?? []);
            var layer = new DataLayer(new DataSet(), project.Model.Schema, diagnostics, layers[file]);
            foreach (var entry in entries)
            {
                diagnostics.Attempt(() =>
                {
                    if (!entry.Value.IsBlank || !requests.Remove(entry.Name))
                    {
                        requests[entry.Name] = Merge(requests.GetValueOrDefault(entry.Name), entry.Value.AsMap($"'{entry.Name}'"), layer);
                    }
                });
            }
        }

        foreach (var (label, request) in requests.Where(entry => entry.Value is { Data: [], Start: null } && !diagnostics.HasErrors))
        {
            diagnostics.Error(Codes.ResultsShape, $"'{label}' takes nothing from its scenario", request.Scenario.Span, "add 'data: {parameter: output}' or 'start: true'");
        }

        return [.. requests.Values];
    }

    private static ResultRequest Merge(ResultRequest? inherited, YamlMap map, DataLayer layer)
    {
        const string what = "an entry of 'results'";
        map.CheckKeys(["scenario", "data", "share", "start"], what, layer.Diagnostics);
        var path = inherited is null ? map.Require("scenario", what) : map.Find("scenario");
        var scenario = path is null ? inherited!.Scenario : new NamedFile(path.AsPath("'scenario'"), path.Span);
        List<TakenData> data = [.. map.Find("data")?.AsMap("'data'").Entries.Select(entry => ReadTaken(entry, layer)) ?? []];
        return new ResultRequest(scenario)
        {
            Data = [.. (inherited?.Data ?? []).ExceptBy(data.Select(taken => taken.Parameter), taken => taken.Parameter), .. data],
            Share = map.Find("share") ?? inherited?.Share,
            Start = map.Find("start") is not { } start ? inherited?.Start : start.AsText("'start'") switch
            {
                "true" => start.Span,
                "false" => null,
                _ => throw start.Mismatch("'start'", "true or false"),
            },
        };
    }

    private static TakenData ReadTaken(YamlEntry entry, DataLayer layer) => layer.Find(entry.Name, entry.Key.Span) is { Kind: DataKind.NumericParameter } parameter
        ? new TakenData(parameter, new Target(entry.Value.AsText("an output"), [], entry.Value.Span), layer.At(default).Layer)
        : throw new DiagnosticException(Codes.ResultsShape, $"'{entry.Name}' is not a numeric parameter, so results cannot fill it", entry.Key.Span);
}
