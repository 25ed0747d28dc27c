using System.Text.RegularExpressions;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Scenarios;
using BioSC.Values;

namespace BioSC.Reports;

/// <summary>Reads a scenario's <c>views:</c> and checks them against the model, so that a slip shows before the solve.</summary>
internal sealed partial class ViewReader(DataSchema schema, DiagnosticBag diagnostics)
{
    private static readonly (string Key, ViewKind Kind, string[] Options)[] Kinds =
    [
        ("table", ViewKind.Table, ["columns"]),
        ("bars", ViewKind.Bars, ["colour"]),
        ("flow", ViewKind.Flow, ["colour"]),
        ("gantt", ViewKind.Gantt, ["start", "end", "rows", "colour", "label"]),
    ];

    /// <summary>A child's view replaces its parent's of the same title, and a blank one removes it.</summary>
    public static IReadOnlyList<View> Read(Scenario scenario, DataSchema schema, DiagnosticBag diagnostics)
    {
        OrderedDictionary<string, YamlEntry> entries = [];
        foreach (var node in scenario.Nodes("views"))
        {
            diagnostics.Attempt(() => node.AsMap("'views'").Entries.ToList().ForEach(entry => entries[entry.Name] = entry));
        }

        List<View> views = [];
        foreach (var entry in entries.Values.Where(entry => !entry.Value.IsBlank))
        {
            diagnostics.Attempt(() => views.Add(new ViewReader(schema, diagnostics).ReadView(entry)));
        }

        return views;
    }

    private View ReadView(YamlEntry entry)
    {
        var map = entry.Value.AsMap($"the view '{entry.Name}'");
        if (Kinds.Where(kind => map.Find(kind.Key) is not null).ToList() is not [var (key, kind, options)])
        {
            throw new DiagnosticException(Codes.ViewKind, $"the view '{entry.Name}' needs exactly one of the keys table, bars, flow and gantt", entry.Key.Span);
        }

        map.CheckKeys([key, .. options, "split", "unit"], $"a {key} view", diagnostics);
        var terms = kind == ViewKind.Gantt ? [ReadTerm(map.Find(key)!, null)] : ReadTerms(map.Find(key)!, $"'{key}'");
        IReadOnlyList<string> Names(string part) => map.Find(part) is { } node && (part == "split" || options.Contains(part)) ? ReadNames(node, part, terms) : [];
        var view = new View(entry.Name, kind, terms)
        {
            Unit = map.Find("unit")?.AsText("'unit'"),
            Split = Names("split"),
            Colour = Names("colour"),
            Columns = Names("columns"),
            Rows = Names("rows"),
            Label = Names("label"),
        };
        if (kind == ViewKind.Flow && terms.FirstOrDefault(term => view.Rest(term).Count != 2) is { } odd)
        {
            throw new DiagnosticException(
                Codes.ViewIndex,
                $"a flow needs two free indices, from and to, but '{odd.Name}' has {view.Rest(odd).Count}",
                odd.Span,
                view.Rest(odd).Count > 2 ? "sum over any other with *, fix it at a quoted member, or name it under 'colour' or 'split'"
                    : odd.Free.Count >= 2 ? "an index under 'colour' or 'split' cannot also be an end of the flow" : null);
        }

        if (kind != ViewKind.Gantt)
        {
            return view;
        }

        map.Require("rows", "a gantt view");
        return view with { Start = ReadTime(map.Require("start", "a gantt view"), terms[0]), End = map.Find("end") is { } end ? ReadTime(end, terms[0]) : null };
    }

    private List<Term> ReadTerms(YamlNode node, string what)
    {
        List<Term> terms = node is YamlMap labelled
            ? [.. labelled.Entries.Select(entry => ReadTerm(entry.Value, entry.Name))]
            : [.. node.AsList(what).Select(item => ReadTerm(item, null))];
        return terms.Count > 0 ? terms : throw node.Mismatch(what, "at least one name from the model");
    }

    private Term ReadTerm(YamlNode node, string? label)
    {
        var text = node.AsText("a view's term");
        var match = TermSyntax().Match(text);
        if (!match.Success)
        {
            throw new DiagnosticException(Codes.ViewTerm, $"'{text}' is not a name with indices", node.Span, "write name, or name[index, 'member', *]");
        }

        var name = match.Groups["name"].Value;
        if (!schema.Declarations.TryGetValue(name, out var declaration))
        {
            throw new DiagnosticException(Codes.ViewTerm, $"the model declares no '{name}'", node.Span, Suggestions.DidYouMean(name, schema.Declarations.Keys));
        }

        if (declaration.Kind is DataKind.Set or DataKind.SymbolicParameter)
        {
            throw new DiagnosticException(Codes.ViewTerm, $"'{name}' holds no numbers to show", node.Span, "name a variable, a named expression, a constraint or a numeric parameter");
        }

        List<Place> places = match.Groups["place"].Success
            ? [.. match.Groups["place"].Captures.Select(capture => ReadPlace(capture.Value))]
            : [.. declaration.IndexNames.Select(index => new Place(index, null))];
        return places.Count == declaration.Arity
            ? new Term(label ?? (places.Any(place => place.Member is not null) ? match.Value : name), name, places, node.Span)
            : throw new DiagnosticException(Codes.ViewTerm, $"'{name}' takes {DataErrors.Indices(declaration)}, but has {places.Count} here", node.Span);
    }

    private static Place ReadPlace(string text) => text[0] switch
    {
        '*' => default,
        '\'' or '"' => new Place(null, Symbol.Of(text[1..^1].Replace($"{text[0]}{text[0]}", $"{text[0]}", StringComparison.Ordinal))),
        _ => Numbers.TryParse(text, out var number) ? new Place(null, Symbol.Of(number)) : new Place(text, null),
    };

    private Term ReadTime(YamlNode node, Term tasks)
    {
        var time = ReadTerm(node, null);
        if (time.Free.FirstOrDefault(name => tasks.Free.Count(other => other == name) != 1) is { } stray)
        {
            throw new DiagnosticException(
                Codes.ViewIndex, $"'{stray}' must name exactly one index of '{tasks.Name}'", node.Span, $"its indices are called {string.Join(", ", tasks.Free)}");
        }

        return time;
    }

    // A panel needs its index in every term; a colour or a column is left blank by a term that lacks it.
    private static List<string> ReadNames(YamlNode node, string part, List<Term> terms) => [.. node.AsList($"'{part}'").Select(item =>
    {
        var name = item.AsText($"'{part}'");
        var lacking = terms.Where(term => !term.Free.Contains(name)).ToList();
        if (lacking.Count == terms.Count || (lacking.Count > 0 && part == "split"))
        {
            var hint = Suggestions.DidYouMean(name, lacking[0].Free) ?? $"name its indices, as in {lacking[0].Name}[{name}]";
            throw new DiagnosticException(Codes.ViewIndex, $"'{lacking[0].Name}' has no index called '{name}'", item.Span, hint);
        }

        return name;
    })];

    [GeneratedRegex("""^(?<name>\w+)\s*(\[(\s*(?<place>\*|'([^']|'')*'|"([^"]|"")*"|[\w.+-]+)\s*(,|(?=\])))+\])?\z""", RegexOptions.ExplicitCapture)]
    private static partial Regex TermSyntax();
}
