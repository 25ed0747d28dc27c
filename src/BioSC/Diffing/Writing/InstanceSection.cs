using BioSC.Binding;
using BioSC.Results;
using BioSC.Values;
using static BioSC.Diffing.Writing.Section;

namespace BioSC.Diffing.Writing;

/// <summary>The rows, columns and objective that differ, by declaration. The more declarations differ, the less is said of each.</summary>
internal sealed class InstanceSection(Comparison comparison, MatrixDiff matrix)
{
    private const int MostDeclarations = 20;
    private const int MostNames = 12;
    private const int MostCauses = 5;
    private const int MostTerms = 6;
    private const int FewTerms = 2;
    private const int LongestRow = 240;
    private const int MostInFull = 6;

    public Section Describe()
    {
        List<Item> items = [];
        var whole = (comparison.Formulation?.Changes ?? []).Where(change => change.Kind is ChangeKind.Added or ChangeKind.Removed).Select(change => change.Latest.Name).ToHashSet();
        var byName = matrix.Declarations.ToLookup(diff => matrix.Declarations.Count > MostInFull && !diff.IsObjective && whole.Contains(diff.Name));
        var examples = byName[false].Count() switch { <= 3 => 3, <= MostInFull => 2, _ => 1 };
        items.AddRange(byName[false].Take(MostDeclarations).Select(diff => Describe(diff, examples)));
        if (byName[false].Skip(MostDeclarations).Any())
        {
            items.Add(new Item($"also different: {List(byName[false].Skip(MostDeclarations).Select(diff => Quote(diff.Name)), MostNames)}"));
        }

        var parts = byName[true].SelectMany(diff => new[] { (Diff: diff, Changes: diff.Rows, IsRows: true), (Diff: diff, Changes: diff.Columns, IsRows: false) });
        foreach (var group in parts.Where(part => part.Changes.Count > 0).GroupBy(part => (part.Changes[0].Kind, part.IsRows), part => part.Diff).OrderBy(group => group.Key))
        {
            int Count(DeclarationDiff diff) => group.Key.IsRows ? diff.Rows.Count : diff.Columns.Count;
            items.Add(new Item($"{Numbers.Count(group.Sum(Count), group.Key.IsRows ? "row" : "column")} {Change.Word(group.Key.Kind)} with their declarations: "
                + List(group.OrderByDescending(Count).Select(diff => $"{Quote(diff.Name)} ({Count(diff):N0})"), MostNames)));
        }

        if (matrix.MovedRows > 0)
        {
            items.Add(new Item($"{Numbers.Count(matrix.MovedRows, "row")} only moved to another name or index"));
        }

        return new Section($"Instance: {Headline()}", items);
    }

    private string Headline()
    {
        var (old, @new) = (Summary.Size(matrix.Old), Summary.Size(matrix.New));
        var feasibleSet = matrix.FeasibleSet switch { null => null, ChangeKind.Changed => "rows or columns changed", var kind => $"feasible set {Change.Word(kind.Value)}" };
        string?[] parts = [matrix.Declarations.Any(diff => diff.IsObjective) ? "objective changed" : null, feasibleSet];
        return $"{(matrix.Declarations.Count == 0 ? "the same problem" : string.Join(", ", parts.OfType<string>()))}; {(old == @new ? @new : $"{old} -> {@new}")}";
    }

    private Item Describe(DeclarationDiff diff, int examples)
    {
        string?[] facts =
        [
            diff.ChangesSense ? matrix.New.Maximize ? "now maximised" : "now minimised" : null,
            diff.ChangesConstant ? $"constant {ChangeText.Arrow(matrix.Old.ObjectiveConstant, matrix.New.ObjectiveConstant)}" : null,
            Tally(diff.Costs.Select(change => change.Kind), "objective coefficient"),
            Tally(diff.Rows.Select(change => change.Kind), "row"),
            Tally(diff.Columns.Select(change => change.Kind), "column"),
        ];
        var showsColumns = diff.Rows.Count == 0 && (examples > 1 || diff.Columns.Exists(column => column.Kind is not (ChangeKind.Added or ChangeKind.Removed)));
        var causes = comparison.CausesOf(diff);
        var reason = causes.Count == 0 ? "" : $"; from {List(causes.Select(cause => Describe(cause, diff)), MostCauses)}";
        return new Item(
            $"{Quote(diff.Name)}: {string.Join("; ", facts.Where(fact => !string.IsNullOrEmpty(fact)))}{reason}",
            [
                .. Choose(diff.Costs, examples).Select(change => new Detail(' ', ChangeText.Cost(matrix, change))),
                .. Choose(diff.Rows, examples).SelectMany(change => Both(Shortened(change))),
                .. Choose(diff.Columns, showsColumns ? examples : 0).SelectMany(change => Both(ChangeText.Columns(matrix, change))),
            ]);
    }

    private (string? Old, string? New) Shortened(Change row) => ChangeText.Rows(matrix, row, MostTerms) is var texts && !(texts.Old?.Length > LongestRow || texts.New?.Length > LongestRow)
        ? texts
        : ChangeText.Rows(matrix, row, FewTerms);

    private static string Describe(Cause cause, DeclarationDiff diff) => cause.Data switch
    {
        null => cause.Name == diff.Name ? "its own source" : $"the source of {Quote(cause.Name)}",
        { Count: 1, Declaration: ParameterDeclaration } data => $"the datum {Quote(Symbol.Subscripted(cause.Name, data.Entries.First().Index))}",
        _ => $"the data of {Quote(cause.Name)}",
    };

    // One of each kind before a second of any.
    private static IEnumerable<Change> Choose(List<Change> changes, int count)
    {
        var seen = new int[Enum.GetValues<ChangeKind>().Length];
        return changes.Select(change => (Change: change, Rank: seen[(int)change.Kind]++)).Where(ranked => ranked.Rank < count)
            .OrderBy(ranked => ranked.Rank).Take(count).Select(ranked => ranked.Change);
    }

    private static IEnumerable<Detail> Both((string? Old, string? New) texts) =>
        new[] { (Mark: '-', Text: texts.Old), (Mark: '+', Text: texts.New) }.Where(side => side.Text is not null).Select(side => new Detail(side.Mark, side.Text!));
}
