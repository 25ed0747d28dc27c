using BioSC.Binding;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Scenarios;

namespace BioSC.Studies;

/// <summary>Decides what <c>share:</c> passes from a scenario to one whose results it takes.</summary>
internal static class Sharing
{
    /// <summary>The names to pass: those listed, or for <c>all</c> every one that both models declare and the source reads as data.</summary>
    public static List<string> Names(YamlNode? share, Model taker, Model source, DiagnosticBag diagnostics)
    {
        if (share is null)
        {
            return [];
        }

        var isAll = share is YamlScalar { Text: "all", IsQuoted: false };
        var asked = isAll
            ? source.Schema.Declarations.Values.Where(theirs => TakesData(theirs) && taker.Schema.Declarations.GetValueOrDefault(theirs.Name) is { Kind: not DataKind.Other })
                .Select(theirs => (theirs.Name, share.Span))
            : share.AsList("'share'").Select(item => (Name: item.AsText("a name"), item.Span));
        List<string> names = [];
        foreach (var (name, span) in asked)
        {
            if (Obstacle(name, taker, source) is { } obstacle)
            {
                var hint = isAll ? "list the names to share in place of 'all'" : Suggestions.DidYouMean(name, source.Schema.Declarations.Keys);
                diagnostics.Error(Codes.CannotShare, $"cannot share '{name}': {obstacle}", span, hint);
            }
            else
            {
                names.Add(name);
            }
        }

        if (isAll)
        {
            WarnOfRedeclarations(taker, source, diagnostics);
        }

        return names;
    }

    private static bool TakesData(DataDeclaration declaration) => declaration is { Kind: not DataKind.Other, IsComputed: false };

    private static string? Obstacle(string name, Model taker, Model source)
    {
        if (source.Schema.Declarations.GetValueOrDefault(name) is not { } theirs || !TakesData(theirs))
        {
            return $"'{source.Sources[0].Path}' takes no data of that name";
        }

        if (taker.Schema.Declarations.GetValueOrDefault(name) is not { } ours || !TakesData(ours)
            || taker.BeforeSolve.OfType<TableInputStatement>().Any(table => table.Set?.Name == name || table.Parameters.Any(read => read.Parameter.Name == name)))
        {
            return $"'{taker.Sources[0].Path}' does not take it from the scenario";
        }

        return (ours.Kind, ours.Arity, ours.Dimension) == (theirs.Kind, theirs.Arity, theirs.Dimension) ? null : "the two models declare it differently";
    }

    // Only data is shared, so a change to text that both models include would leave the results as they were.
    private static void WarnOfRedeclarations(Model taker, Model source, DiagnosticBag diagnostics)
    {
        HashSet<string> included = [.. taker.Sources.Select(file => Path.GetFullPath(file.Path))];
        var theirs = source.Declarations.OfType<InputDeclaration>()
            .Where(declaration => included.Contains(Path.GetFullPath(declaration.Span.Source!.Path))).ToDictionary(declaration => declaration.Name);
        foreach (var ours in taker.Declarations.Where(ours => theirs.TryGetValue(ours.Name, out var other) && other.Span.Text != ours.Span.Text))
        {
            diagnostics.Warning(
                Codes.NotShared, $"'{ours.Name}' is redeclared here, but not in '{source.Sources[0].Path}', whose results are used", ours.NameSpan,
                "if they depend on it, take them from a model with the same change");
        }
    }
}
