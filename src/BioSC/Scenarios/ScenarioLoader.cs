using BioSC.Diagnostics;
using BioSC.Files;
using BioSC.Solving;
using BioSC.Text;

namespace BioSC.Scenarios;

/// <summary>Turns a command's inputs into a <see cref="Scenario"/>. It reads the YAML files, but no model or data file.</summary>
internal sealed class ScenarioLoader(IFileSystem files, DiagnosticBag diagnostics)
{
    public const int ExtendsLimit = 100;

    private readonly List<DataSource> _sources = [];
    private readonly List<string> _open = [];
    private readonly HashSet<string> _read = [];
    private NamedFile? _model;
    private SolverChoices _solver = new();

    public static bool IsYaml(string path) =>
        path.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".yml", StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads a scenario, or a model followed by data files. Null means that errors were reported.</summary>
    public static Scenario? Load(IReadOnlyList<string> inputs, IFileSystem files, DiagnosticBag diagnostics) =>
        new ScenarioLoader(files, diagnostics).Load(inputs);

    private Scenario? Load(IReadOnlyList<string> inputs)
    {
        var errorsBefore = diagnostics.ErrorCount;
        var startsWithModel = inputs.Count > 0 && !IsYaml(inputs[0]);
        foreach (var path in inputs.Where(IsYaml))
        {
            diagnostics.Attempt(() => ReadFile(new NamedFile(path, default)));
        }

        // After a model they are the base that YAML overrides; after a scenario they override it.
        List<NamedFile> dataFiles = [.. inputs.Skip(1).Where(path => !IsYaml(path)).Select(path => new NamedFile(path, default))];
        if (dataFiles.Count > 0)
        {
            _sources.Insert(startsWithModel ? 0 : _sources.Count, new DataSource(dataFiles, null));
        }

        var model = startsWithModel ? new NamedFile(inputs[0], default) : _model;
        if (model is null && diagnostics.ErrorCount == errorsBefore)
        {
            var place = _sources.LastOrDefault(source => source.File is not null)?.File!.Root.Span ?? default;
            diagnostics.Error(Codes.NoModel, "no model is named", place with { Length = 0 }, "add 'model: FILE' to the scenario, or give the model before it");
        }

        return diagnostics.ErrorCount == errorsBefore ? new Scenario(model!.Value.Path, model.Value.Span, _sources, _solver) : null;
    }

    private void ReadFile(NamedFile file)
    {
        var identity = SourceFiles.Resolve("", file.Path);
        if (_open.Contains(identity))
        {
            var cycle = string.Join(" -> ", _open.SkipWhile(path => path != identity).Append(identity));
            throw new DiagnosticException(Codes.ExtendsCycle, $"a scenario extends itself: {cycle}", file.Span);
        }

        if (_open.Count > ExtendsLimit)
        {
            throw new DiagnosticException(Codes.ExtendsCycle, $"'extends' goes more than {ExtendsLimit} files deep", file.Span);
        }

        // A base that two inputs share is read once, or the second would undo what the first changed.
        if (!_read.Add(identity))
        {
            return;
        }

        var source = files.ReadText(file.Path, file.Span);
        var root = YamlReader.Read(new SourceSpan(source, 0, source.Content.Length), diagnostics).AsMap("a scenario");
        root.CheckKeys(Scenario.Keys, "a scenario", diagnostics);
        _open.Add(identity);
        With(root, "extends", node => ReadFile(new NamedFile(node.AsPath("'extends'"), node.Span)));
        _open.RemoveAt(_open.Count - 1);

        List<NamedFile> dataFiles = [];
        With(root, "model", node => _model = new NamedFile(node.AsPath("'model'"), node.Span));
        With(root, "dat", node => dataFiles.AddRange(node.AsList("'dat'").Select(item => new NamedFile(item.AsPath("'dat'"), item.Span))));
        With(root, "solver", node => ReadSolver(node.AsMap("'solver'")));
        _sources.Add(new DataSource(dataFiles, new ScenarioFile(file.Path, root)));
    }

    private void ReadSolver(YamlMap solver)
    {
        solver.CheckKeys(["gap", "time_limit", "threads"], "'solver'", diagnostics);
        With(solver, "gap", node =>
        {
            _solver = _solver with { Gap = Checked(node, "'gap'", "a fraction of 0 or more, such as 0.01 for 1%", gap => gap >= 0 && double.IsFinite(gap)) };
            SolverOptions.CheckGap(_solver.Gap.Value, diagnostics, node.Span);
        });
        With(solver, "time_limit", node => _solver = _solver with
        {
            TimeLimit = Checked(node, "'time_limit'", "a number of seconds above 0", seconds => seconds > 0) is < double.PositiveInfinity and var limit ? limit : null,
        });
        With(solver, "threads", node => _solver = _solver with
        {
            Threads = (int)Checked(node, "'threads'", "a whole number from 1 to 1024", count => count is >= 1 and <= 1024 && double.IsInteger(count)),
        });
    }

    private static double Checked(YamlNode node, string what, string expected, Func<double, bool> isValid) =>
        node.AsNumber(what) is var number && isValid(number) ? number : throw node.Mismatch(what, expected);

    private void With(YamlMap map, string key, Action<YamlNode> read)
    {
        if (map.Find(key) is { } node)
        {
            diagnostics.Attempt(() => read(node));
        }
    }
}
