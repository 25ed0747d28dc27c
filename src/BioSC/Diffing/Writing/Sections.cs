using BioSC.Binding;
using BioSC.Solving;
using BioSC.Values;
using static BioSC.Diffing.Writing.Section;

namespace BioSC.Diffing.Writing;

/// <summary>Chooses what the report for people says. Its length is bounded; JSON has the rest.</summary>
internal static class Sections
{
    private const int MostInputs = 12;
    private const int MostEntries = 3;
    private const int MostMembers = 8;
    private const int MostMovements = 5;

    public static List<Section> Of(Comparison comparison) => DeepStack.Run<List<Section>>(() =>
    [
        .. comparison.Formulation is { } formulation ? [FormulationSection.Of(formulation)] : Array.Empty<Section>(),
        .. comparison.Data.Count > 0 ? [DataSection(comparison.Data)] : Array.Empty<Section>(),
        comparison.Matrix is { } matrix ? new InstanceSection(comparison, matrix).Describe() : new Section($"Instance: not compared, as {WithoutData(comparison)} no data"),
        .. comparison.Effect is { } effect ? [EffectSection(effect)] : Array.Empty<Section>(),
    ]);

    private static string WithoutData(Comparison comparison) =>
        comparison.Old.Problem is not null ? "the new side has" : comparison.New.Problem is not null ? "the old side has" : "there is";

    private static Section DataSection(IReadOnlyList<DataDiff> data) => new(
        $"Data: {Numbers.Count(data.Sum(diff => (long)diff.Count), "difference")}",
        [
            .. data.Take(MostInputs).Select(Describe),
            .. data.Count > MostInputs ? [new Item($"also different: {List(data.Skip(MostInputs).Select(diff => Quote(diff.Declaration.Name)), MostInputs)}")] : Array.Empty<Item>(),
        ]);

    private static Item Describe(DataDiff diff)
    {
        var (name, first) = (diff.Declaration.Name, diff.Entries.First());
        var place = first.Span.Source is not { } source ? "" : $" ({Quote(source.Path == "--set" ? source.Path : $"{source.Path}:{first.Span.Line}")})";
        if (diff.Declaration is SetDeclaration)
        {
            var lines = diff.Entries.Take(MostEntries * MostMembers).GroupBy(entry => (Set: Symbol.Subscripted(name, entry.Index), Mark: entry.Old is null ? '+' : '-'))
                .Take(MostEntries).Select(group => new Detail(group.Key.Mark, $"{group.Key.Set}: {string.Join(", ", group.Take(MostMembers).Select(entry => entry.Old ?? entry.New))}"
                    + (group.Count() > MostMembers ? ", ..." : "")));
            return new Item($"{Quote(name)}: {Tally(diff.Entries.Select(entry => entry.Kind), "member")}{place}", [.. lines]);
        }

        string Line(DatumChange entry) => $"{Symbol.Subscripted(name, entry.Index)}: {entry.Old ?? "none"} -> {entry.New ?? "none"}";
        return diff.Count == 1
            ? new Item(Quote(Line(first)) + place)
            : new Item($"{Quote(name)}: {Tally(diff.Entries.Select(entry => entry.Kind), "value")}{place}", [.. diff.Entries.Take(MostEntries).Select(entry => new Detail(' ', Line(entry)))]);
    }

    private static Section EffectSection(Effect effect)
    {
        static string Number(double? number) => number is { } value ? $"{value + 0.0:g10}" : "none";
        static string Difference(double difference) => difference == 0 ? "" : (difference > 0 ? "+" : "") + (Math.Abs(difference) is >= 1e6 and < 1e15 ? $"{difference:0}" : $"{difference:g7}");
        string[] Row(string name, Func<Solved, double?> read) => [name, Number(read(effect.Old)), Number(read(effect.New)),
            Number(read(effect.Old)) == Number(read(effect.New)) ? "" : Difference((read(effect.New) - read(effect.Old)) ?? 0)];
        Item[] Moved(string noun, IReadOnlyList<Movement> moves) => moves.Count == 0 ? [] :
        [
            new Item(
                $"{Numbers.Count(moves.Count, noun)} moved{(moves.Count > MostMovements ? "; the most" : "")}:",
                [.. moves.Take(MostMovements).Select(move => new Detail(' ', $"{Symbol.Subscripted(move.Name, move.Index)}: {ChangeText.Arrow(move.Old, move.New)} ({Difference(move.New - move.Old)})"))]),
        ];

        var isOpen = new[] { effect.Old.Result, effect.New.Result }.Any(result => result.Gap > 1e-9 || result.Status is SolveStatus.TimeLimit or SolveStatus.Limit or SolveStatus.Interrupted);
        return new Section("Effect", [.. Moved("named expression", effect.Expressions), .. Moved("decision", effect.Decisions)])
        {
            Table =
            [
                ["", "old", "new", "change"],
                ["status", effect.Old.Result.StatusName, effect.New.Result.StatusName, ""],
                Row("objective", side => side.Result.Objective),
                .. isOpen ? [Row("proven bound", side => side.Result.Bound)] : Array.Empty<string[]>(),
                Row("LP relaxation", side => side.RelaxationBound),
                Row("rows", side => side.Problem.RowCount),
                Row("columns", side => side.Problem.ColumnCount),
                Row("nonzeros", side => side.Problem.EntryCount),
            ],
        };
    }
}
