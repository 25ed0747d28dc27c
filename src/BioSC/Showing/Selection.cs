using System.Text.RegularExpressions;
using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Problems;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Showing;

/// <summary>The rows, columns or objective that <c>name</c> or <c>name[a,*]</c> asks for, written out with their numbers.</summary>
internal sealed partial class Selection
{
    private readonly Problem _problem;
    private readonly string _name;
    private readonly string[]? _places;

    private Selection(Problem problem, string text)
    {
        // A file from another tool may have any name at all.
        var isWholeName = problem.RowFamilies.Concat(problem.ColumnFamilies).Any(family => family.Name == text);
        var match = Subscripted().Match(text);
        (_problem, _name) = (problem, match.Success && !isWholeName ? match.Groups["name"].Value : text);
        _places = _name == text ? null : [.. match.Groups["place"].Captures.Select(place => place.Value.Trim())];
    }

    /// <summary>The lines, made as they are read. Throws at once if there are none.</summary>
    public static IEnumerable<string> Lines(Problem problem, Model? model, string text)
    {
        var selection = new Selection(problem, text);
        var lines = selection.Lines(text).Select(TerminalText.Printable);
        return lines.Any() ? lines : throw selection.Explain(text, model);
    }

    [GeneratedRegex("""^(?<name>[^\[\s]+)\s*\[(?<place>\s*(?:'(?:[^']|'')*'\s*|"[^"]*"\s*|[^,'"]+))(?:,(?<place>\s*(?:'(?:[^']|'')*'\s*|"[^"]*"\s*|[^,'"]+)))*\]$""")]
    private static partial Regex Subscripted();

    private static bool Matches(string place, Symbol symbol) => place switch
    {
        "*" => true,
        ['\'' or '"', .. var inside, _] => !symbol.IsNumber && symbol.Text == inside.Replace("''", "'", StringComparison.Ordinal),
        _ => symbol.IsNumber ? Numbers.TryParse(place, out var number) && (number == symbol.Number || place == symbol.Text) : symbol.Text == place,
    };

    private IEnumerable<string> Lines(string text)
    {
        if (text == Sizes.ObjectiveDeclaration(_problem) || text == _problem.ObjectiveName)
        {
            yield return ProblemText.Objective(_problem);
        }

        List<int> rows = [.. Chosen(_problem.RowFamilies)], columns = [.. Chosen(_problem.ColumnFamilies)];
        if (_places is not null)
        {
            AddHelpers(rows, columns);
        }

        foreach (var line in rows.Select(row => ProblemText.Row(_problem, row)).Concat(columns.Select(column => ProblemText.Column(_problem, column))))
        {
            yield return line;
        }
    }

    // The helpers of a product are indexed by its factors, so with indices they are found through the rows that use them.
    private IEnumerable<int> Chosen(IReadOnlyList<Family> families) => families
        .Where(family => family.Name == _name || (family.HelperOf == _name && (_places is null || family.Name == $"{_name}.lower")))
        .Where(family => _places is null || _places.Length == family.Dimension)
        .SelectMany(family => Enumerable.Range(family.First, family.Count).Where(number => _places is null || _places.Zip(family.IndexAt(number), Matches).All(fits => fits)));

    private void AddHelpers(List<int> rows, List<int> columns)
    {
        IEnumerable<int> ColumnsOf(int row) => _problem.EntryColumn[_problem.RowStart[row].._problem.RowStart[row + 1]];
        var products = rows.SelectMany(ColumnsOf).Where(column => _problem.FamilyOfColumn(column).HelperOf is not null).ToHashSet();
        var prefixes = products.Select(column => $"{_problem.FamilyOfColumn(column).Name}.").Distinct().ToList();
        var ties = _problem.RowFamilies.Where(family => prefixes.Exists(prefix => family.Name.StartsWith(prefix, StringComparison.Ordinal)));
        rows.AddRange([.. ties.SelectMany(family => Enumerable.Range(family.First, family.Count)).Where(row => ColumnsOf(row).Any(products.Contains)).Except(rows)]);
        columns.AddRange([.. products.Except(columns).Order()]);
    }

    private DiagnosticException Explain(string text, Model? model)
    {
        var families = _problem.RowFamilies.Concat(_problem.ColumnFamilies).ToList();
        var declaration = model?.Declarations.FirstOrDefault(declaration => declaration.Name == _name);
        var place = declaration?.NameSpan ?? default;
        if (families.Find(family => family.Name == _name && family.Count > 0) is { } known)
        {
            return new(Codes.NothingToShow, $"the problem has no {text}", place,
                $"the first is {Symbol.Subscripted(_name, known.IndexAt(known.First))}{(known.Dimension > 0 ? "; * stands for any index" : "")}");
        }

        return declaration switch
        {
            null => new(Codes.NothingToShow, $"there is no file, constraint, variable or objective '{_name}'",
                hint: Suggestions.DidYouMean(_name, families.Select(family => family.Name).Append(Sizes.ObjectiveDeclaration(_problem)))),
            RowDeclaration { IsDropped: true } => new(Codes.NothingToShow, $"'{_name}' is dropped", place),
            RowDeclaration => new(Codes.NothingToShow, $"'{text}' has no rows with this data", place),
            VariableDeclaration => new(Codes.NothingToShow, $"'{_name}' has no columns, as no row uses it", place),
            _ => new(Codes.NothingToShow, $"'{_name}' is a {declaration.Kind}, which has no rows or columns", place, "name a constraint, a variable or the objective"),
        };
    }
}
