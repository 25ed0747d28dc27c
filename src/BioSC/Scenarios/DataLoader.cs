using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Text;

namespace BioSC.Scenarios;

/// <summary>Reads all the data of a scenario, layer on layer.</summary>
internal static class DataLoader
{
    /// <param name="settings">The texts of <c>--set</c>.</param>
    /// <param name="addEntries">Gives each YAML file a layer for data of other origin, just below its own values.</param>
    public static DataSet Load(
        Scenario scenario,
        DataSchema schema,
        IReadOnlyList<string> settings,
        IFileSystem files,
        DiagnosticBag diagnostics,
        Action<ScenarioFile, DataLayer>? addEntries = null)
    {
        var data = new DataSet();
        if (scenario.Sources.SelectMany(source => source.DataFiles).FirstOrDefault().Path is not { } dataFile)
        {
            DataSectionReader.Read(schema.InlineData, new DataLayer(data, schema, diagnostics, 0));
        }
        else if (schema.InlineData.Count > 0)
        {
            diagnostics.Warning(Codes.InlineDataIgnored, $"the model's own data is ignored, because '{dataFile}' is given", schema.InlineData[0] with { Length = 0 });
        }

        foreach (var (dataFiles, file) in scenario.Sources)
        {
            if (dataFiles.Count > 0)
            {
                var isFirst = data.Parameters.Count + data.Sets.Count == 0;
                ReadDataFiles(dataFiles, files, isFirst ? new DataLayer(data, schema, diagnostics, 0) : DataLayer.Above(data, schema, diagnostics));
            }

            if (file is not null)
            {
                diagnostics.Attempt(() => addEntries?.Invoke(file, DataLayer.Above(data, schema, diagnostics)));
                ReadValues(file.Root, files, DataLayer.Above(data, schema, diagnostics));
            }
        }

        return settings.Count == 0 ? data : Override(data, schema, settings, diagnostics);
    }

    /// <summary>The data with <c>--set</c> texts laid over it. The original is unchanged, and may be shared between threads.</summary>
    public static DataSet Override(DataSet data, DataSchema schema, IReadOnlyList<string> settings, DiagnosticBag diagnostics)
    {
        List<Setting> parsed = [];
        foreach (var text in settings)
        {
            diagnostics.Attempt(() => parsed.Add(Setting.Parse(new SourceText("--set", text).Span(0, text.Length), diagnostics)));
        }

        return Override(data, schema, parsed, diagnostics);
    }

    public static DataSet Override(DataSet data, DataSchema schema, IEnumerable<Setting> settings, DiagnosticBag diagnostics)
    {
        var fork = data.Fork();
        var layer = DataLayer.Above(fork, schema, diagnostics);
        foreach (var setting in settings.OrderBy(setting => !layer.IsSet(setting.Name.Text)))
        {
            diagnostics.Attempt(() => setting.Apply(layer));
        }

        return fork;
    }

    private static void ReadDataFiles(IReadOnlyList<NamedFile> dataFiles, IFileSystem files, DataLayer layer)
    {
        List<SourceSpan> sections = [];
        foreach (var (path, span) in dataFiles)
        {
            layer.Diagnostics.Attempt(() => sections.Add(files.ReadText(path, span).Span(0, 0)));
        }

        DataSectionReader.Read(sections, layer);
    }

    private static void ReadValues(YamlMap root, IFileSystem files, DataLayer layer)
    {
        List<(YamlEntry Entry, bool IsTable)> entries = [];
        foreach (var key in (string[])["data", "tables"])
        {
            layer.Diagnostics.Attempt(() => entries.AddRange(root.Find(key)?.AsMap($"'{key}'").Entries.Select(entry => (entry, key == "tables")) ?? []));
        }

        // Plain sets go first: their members tell how to read the indices and headers of the rest.
        bool IsPlainSet(YamlNode key) => key is YamlScalar name && layer.IsSet(name.Text) && layer.Schema.Declarations[name.Text].Arity == 0;
        foreach (var (entry, isTable) in entries.OrderBy(item => !IsPlainSet(item.Entry.Key)))
        {
            layer.Diagnostics.Attempt(() =>
            {
                var declaration = layer.Find(entry.Name, entry.Key.Span);
                if (isTable)
                {
                    TableData.Read(files.ReadText(entry.Value.AsPath($"the table of '{entry.Name}'"), entry.Value.Span), declaration, layer);
                }
                else
                {
                    YamlData.Read(declaration, [], entry.Value, layer);
                }
            });
        }
    }
}
