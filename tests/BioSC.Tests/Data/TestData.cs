using System.Text.RegularExpressions;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Scenarios;
using BioSC.Tests.Support;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Tests.Data;

/// <summary>Loads data for one small set of declarations, and shows it as text.</summary>
internal static partial class TestData
{
    private const string Model = """
        set A;
        set B;
        set YEAR;
        set PAIR dimen 2;
        set TRIPLE dimen 3;
        set NEAR{A};
        param n;
        param label symbolic;
        param cost{A};
        param size{A};
        param kind{A} symbolic;
        param distance{A,B};
        param demand{A,YEAR};
        param flow{A,B,YEAR};
        param rate{A} default 1;
        param total := 1;
        var x;
        """;

    public static DataSchema Schema { get; } = new(Declaration().Matches(Model).Select(Declare).ToDictionary(declaration => declaration.Name), []);

    /// <summary>The data, or else the diagnostics, of the first file and those it names.</summary>
    public static string Show(params (string Path, string Content)[] files) => Show(new MemoryFileSystem(files), ["model.mod", files[0].Path]);

    public static string Show(MemoryFileSystem files, string[] inputs, params string[] settings)
    {
        var diagnostics = new DiagnosticBag();
        var data = ScenarioLoader.Load(inputs, files, diagnostics) is { } scenario ? DataLoader.Load(scenario, Schema, settings, files, diagnostics) : null;
        return diagnostics.HasErrors ? DiagnosticFormatter.Format(diagnostics) : Show(data!);
    }

    public static string Show(DataSet data) => string.Join(' ', data.Sets.OrderBy(set => set.Key, StringComparer.Ordinal)
        .SelectMany(set => set.Value.Values.Select((list, position) =>
            $"{Symbol.Subscripted(set.Key, set.Value.Indices[position])}={{{string.Join(',', Tuples(list.Members).Select(member => Symbol.Tuple(member)))}}}"))
        .Concat(data.Parameters.OrderBy(parameter => parameter.Key, StringComparer.Ordinal).SelectMany(parameter => Entries(parameter.Key, parameter.Value))));

    public static IEnumerable<Symbol[]> Tuples(TupleSet set) => Enumerable.Range(0, set.Count).Select(position => set[position].ToArray());

    private static IEnumerable<string> Entries(string name, ParameterData entries)
    {
        string Value(Datum datum) => Schema.Declarations[name].Kind == DataKind.SymbolicParameter ? datum.Symbol.ToString() : Numbers.Describe(datum.Number);
        var given = entries.Values.Select((datum, position) => $"{Symbol.Subscripted(name, entries.Indices[position])}={Value(datum)}");
        return entries.Default is { } fallback ? given.Append($"{name}[*]={Value(fallback)}") : given;
    }

    private static DataDeclaration Declare(Match match)
    {
        var (name, attributes) = (match.Groups["name"], match.Groups["attributes"].Value);
        var kind = match.Groups["kind"].Value switch
        {
            "set" => DataKind.Set,
            "param" => attributes == " symbolic" ? DataKind.SymbolicParameter : DataKind.NumericParameter,
            _ => DataKind.Other,
        };
        var indices = match.Groups["indices"].Value.Split(',', StringSplitOptions.RemoveEmptyEntries);
        var dimension = attributes is [' ', 'd', 'i', .., var digit] ? digit - '0' : 1;
        return new DataDeclaration(name.Value, kind, indices, dimension, new SourceText("model.mod", Model).Span(name.Index, name.Length))
        {
            IsComputed = attributes == " := 1",
            HasDefault = attributes == " default 1",
        };
    }

    [GeneratedRegex(@"(?<kind>\w+) (?<name>\w+)(\{(?<indices>.*)\})?(?<attributes>.*);")]
    private static partial Regex Declaration();
}
