using BioSC.Binding;
using static BioSC.Diffing.Writing.Section;

namespace BioSC.Diffing.Writing;

/// <summary>The declarations that differ: a few in full, and many by name.</summary>
internal static class FormulationSection
{
    private const int MostInFull = 12;
    private const int ChangedOfMany = 5;
    private const int MostNames = 12;
    private const int LongestText = 600;
    private const int Context = 80;

    public static Section Of(FormulationDiff diff)
    {
        List<Item> items = [];
        foreach (var kind in (ChangeKind[])[ChangeKind.Changed, ChangeKind.Renamed, ChangeKind.Added, ChangeKind.Removed])
        {
            var changes = diff.Changes.Where(change => change.Kind == kind).ToList();
            var inFull = changes.Count <= MostInFull ? MostInFull : kind == ChangeKind.Changed ? ChangedOfMany : 0;
            items.AddRange(changes.Take(inFull).Select(change => Describe(change, diff)));
            items.AddRange(changes.Skip(inFull).GroupBy(change => change.Latest.Kind).Select(group =>
                new Item($"{Change.Word(kind)} {group.Key}{(group.Count() > 1 ? "s" : "")}: {List(group.Select(NameOf), MostNames)}")));
        }

        return new Section($"Formulation: {(items.Count == 0 ? "the same" : Tally(diff.Changes.Select(change => change.Kind)))}", items);
    }

    private static string NameOf(DeclarationChange change) => (change.FormerName is { } former ? $"{Quote(former)} to " : "") + Quote(change.Latest.Name);

    private static Item Describe(DeclarationChange change, FormulationDiff diff)
    {
        var latest = change.Latest;
        var word = change is { Kind: ChangeKind.Changed, FormerName: not null } ? "changed and renamed" : Change.Word(change.Kind);
        var remark = change is { Old: ObjectiveDeclaration, New: ObjectiveDeclaration } && (change.Old == diff.Old.Objective) != (change.New == diff.New.Objective)
            ? change.New == diff.New.Objective ? ", now the one optimised" : ", no longer the one optimised"
            : change.Old is { } former && former.Kind != latest.Kind ? $", formerly {(former is ObjectiveDeclaration ? "an" : "a")} {former.Kind}" : "";
        var heading = $"{word} {latest.Kind} {NameOf(change)}{remark} ({Quote($"{latest.Span.Source!.Path}:{latest.Span.Line}")})";
        var (old, @new) = (change.Old is null ? "" : diff.Old.TextOf(change.Old), change.New is null ? "" : diff.New.TextOf(change.New));

        // A long declaration is shown from just before its first difference.
        var start = Math.Max(old.Length, @new.Length) > LongestText ? Math.Max(0, old.AsSpan().CommonPrefixLength(@new) - Context) : 0;
        Detail[] Excerpt(char mark, string text) => text.Length == 0 || change.Kind == ChangeKind.Renamed ? []
            : [new Detail(mark, (start > 0 ? "... " : "") + (text.Length - start > LongestText ? $"{text.AsSpan(start, LongestText)} ..." : text[start..]))];
        return new Item(heading, [.. Excerpt('-', old), .. Excerpt('+', @new)]);
    }
}
