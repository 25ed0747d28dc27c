using BioSC.Diagnostics;
using BioSC.Scenarios;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Studies;

/// <summary>What <c>sweep:</c> asks for: each of its <c>points</c> with every combination of its <c>grid</c>.</summary>
internal sealed class SweepPlan
{
    public const int PointLimit = 1_000_000;

    private readonly OrderedDictionary<string, (Target Target, YamlNode Values)> _grid = [];
    private List<Point> _listed = [Point.Unchanged];

    private SweepPlan(SourceSpan span) => Span = span;

    public SourceSpan Span { get; }

    public IReadOnlyList<Target> Outputs { get; private set; } = [];

    /// <summary>A file of results that travels with the scenario.</summary>
    public NamedFile? Stored { get; private set; }

    public IEnumerable<string> Headings => _listed[0].Inputs.Select(input => input.Heading).Concat(_grid.Keys);

    /// <summary>Null if the scenario has no sweep. A child's keys win, and its grid is merged input by input.</summary>
    public static SweepPlan? Read(Scenario scenario, DiagnosticBag diagnostics)
    {
        List<YamlNode> nodes = [.. scenario.Nodes("sweep")];
        if (nodes.Count == 0)
        {
            return null;
        }

        var plan = new SweepPlan(nodes[^1].Span with { Length = 0 });
        var errorsBefore = diagnostics.ErrorCount;
        nodes.ForEach(node => diagnostics.Attempt(() => plan.Merge(node.AsMap("'sweep'"), diagnostics)));
        if (plan._listed[0].Inputs.FirstOrDefault(input => plan._grid.ContainsKey(input.Heading)) is { } twice)
        {
            diagnostics.Error(Codes.SweepInput, $"'{twice.Heading}' is in both 'grid' and 'points'", twice.Setting.Name, "keep it in one of them");
        }
        else if (!plan.Headings.Any() && diagnostics.ErrorCount == errorsBefore)
        {
            diagnostics.Error(Codes.SweepInput, "the sweep varies nothing", plan.Span, "add 'grid: {name: [1, 2]}' or 'points: [{name: 1}]'");
        }

        return plan;
    }

    /// <summary>The last input of the grid varies fastest.</summary>
    /// <param name="membersOf">Evaluates the set that <c>in:</c> names.</param>
    public List<Point> Points(Func<YamlScalar, IEnumerable<Symbol>> membersOf, DiagnosticBag diagnostics)
    {
        var points = _listed;
        foreach (var (target, node) in _grid.Values)
        {
            List<Input> inputs = [.. Values(target, node, membersOf, diagnostics).Select(value => InputOf(target, value))];
            if (inputs.Count == 0)
            {
                throw new DiagnosticException(Codes.SweepInput, $"'{target.Heading}' has no values to sweep", node.Span);
            }

            RequireDistinct(inputs.Select(input => (new Point([input]), input.Setting.Value)));
            RequireSize((double)points.Count * inputs.Count, node);
            points = [.. points.SelectMany(point => inputs.Select(input => new Point([.. point.Inputs, input])))];
        }

        return points;
    }

    private static Input InputOf(Target target, YamlNode value) =>
        new(target.Heading, value is YamlScalar scalar ? YamlData.Member(scalar) : Symbol.Of(Describe(value)), new Setting(target.Span, target.Index, value));

    private static string Describe(YamlNode value) => value switch
    {
        YamlList list => $"[{string.Join(", ", list.Items.Select(Describe))}]",
        YamlMap map => $"{{{string.Join(", ", map.Entries.Select(entry => $"{Describe(entry.Key)}: {Describe(entry.Value)}"))}}}",
        _ => ((YamlScalar)value).Text,
    };

    private static IEnumerable<YamlNode> Values(Target target, YamlNode node, Func<YamlScalar, IEnumerable<Symbol>> membersOf, DiagnosticBag diagnostics)
    {
        if (node is not YamlMap map)
        {
            return node.AsList(target.Heading);
        }

        if (map.Find("in") is { } set)
        {
            map.CheckKeys(["in"], "a sweep over a set", diagnostics);
            return membersOf(set.AsScalar("'in'")).Select(member =>
                new YamlScalar(set.Span, member.IsNumber ? Numbers.Describe(member.Number) : member.Text, isQuoted: !member.IsNumber));
        }

        map.CheckKeys(["from", "to", "step"], "a range", diagnostics);
        var (from, to) = (Exact(map.Require("from", "a range"), "'from'"), Exact(map.Require("to", "a range"), "'to'"));
        var step = map.Find("step") is { } given ? Exact(given, "'step'") : 1;
        if (step == 0)
        {
            throw map.Find("step")!.Mismatch("'step'", "a number other than 0");
        }

        RequireSize((double)(to - from) / (double)step + 1, node);
        var count = Math.Sign(to - from) == -Math.Sign(step) ? 0 : (int)((to - from) / step) + 1;
        return Enumerable.Range(0, count).Select(place => new YamlScalar(node.Span, FormattableString.Invariant($"{from + (place * step)}"), isQuoted: false));
    }

    // In decimal, so that steps of 0.1 reach 0.3 and not 0.30000000000000004.
    private static decimal Exact(YamlNode node, string what) => node.AsNumber(what) is var number && Math.Abs(number) is 0 or (>= 1e-13 and <= 1e15)
        ? (decimal)number
        : throw node.Mismatch(what, "0 or a size from 1e-13 to 1e15", "list the values instead");

    private static void RequireSize(double count, YamlNode node)
    {
        if (count > PointLimit)
        {
            throw new DiagnosticException(Codes.SweepSize, $"the sweep has more than {PointLimit} points", node.Span, "take larger steps or fewer inputs");
        }
    }

    private static void RequireDistinct(IEnumerable<(Point Point, YamlNode Node)> points)
    {
        HashSet<string> seen = [];
        foreach (var (point, node) in points.Where(entry => !seen.Add(entry.Point.ToString())))
        {
            throw new DiagnosticException(Codes.SweepInput, $"the sweep has {point} twice", node.Span);
        }
    }

    private static List<Point> ReadPoints(YamlNode list, DiagnosticBag diagnostics)
    {
        List<(Point Point, YamlNode Node)> points = [];
        foreach (var node in list.AsList("'points'"))
        {
            List<Input> inputs = [.. node.AsMap("a point").Entries.Select(entry => InputOf(Target.Read(entry.Key, "an input", diagnostics), entry.Value))];
            List<string> headings = [.. (points.Count == 0 ? inputs : points[0].Point.Inputs).Select(input => input.Heading)];
            if (!headings.Order().SequenceEqual(inputs.Select(input => input.Heading).Order()))
            {
                throw new DiagnosticException(Codes.SweepInput, "every point must set the same inputs", node.Span, $"the first sets {string.Join(", ", headings)}");
            }

            points.Add((new Point([.. inputs.OrderBy(input => headings.IndexOf(input.Heading))]), node));
        }

        RequireDistinct(points);
        return points.Count == 0 ? [Point.Unchanged] : [.. points.Select(entry => entry.Point)];
    }

    private void Merge(YamlMap sweep, DiagnosticBag diagnostics)
    {
        sweep.CheckKeys(["grid", "points", "outputs", "stored"], "'sweep'", diagnostics);
        foreach (var (key, values) in sweep.Find("grid")?.AsMap("'grid'").Entries ?? [])
        {
            var target = Target.Read(key, "an input", diagnostics);
            _grid[target.Heading] = (target, values);
        }

        _listed = sweep.Find("points") is { } points ? ReadPoints(points, diagnostics) : _listed;
        Outputs = sweep.Find("outputs")?.AsList("'outputs'").Select(output => Target.Read(output, "an output", diagnostics)).ToList() ?? Outputs;
        Stored = sweep.Find("stored") is { } stored ? new NamedFile(stored.AsPath("'stored'"), stored.Span) : Stored;
    }
}
