using BioSC.Binding;

namespace BioSC.Diffing;

// Sums and other indexing, with dummies named by their place alone.
internal sealed partial class Normaliser
{
    private readonly Dictionary<Dummy, (int Level, int Place)> _dummies = [];

    // Entries over the same set are tried in every order. When these tries run out they stay as written.
    private int _spareTries = 20_000;

    private static Dummy[] FreeDummiesOf(IReadOnlyList<Factor> factors) =>
        [.. factors.SelectMany(factor => factor.Dummies).Except(factors.SelectMany(factor => factor.Entry?.Dummies ?? []))];

    // Parts a term into its separate sums, and the factors that vary within none.
    private static List<List<Factor>> Sums(Factor[] factors)
    {
        List<List<Factor>> sums = [];
        foreach (var factor in factors)
        {
            var joined = sums.FindAll(sum => sum.Exists(other => other.Entry?.Dummies.Any(factor.Dummies.Contains) == true));
            sums.RemoveAll(joined.Contains);
            sums.Add([.. joined.SelectMany(sum => sum), factor]);
        }

        return sums;
    }

    private int NameOf(Dummy dummy) => shapes.Of("dummy", _dummies[dummy].Level, _dummies[dummy].Place);

    private Factor[] FactorsOf(Domain domain) =>
    [
        .. domain.Entries.Select(entry => new Factor(
            () => shapes.Of("entry", [ShapeOf(entry.Set), .. entry.Places.Select(place => ShapeOf(place.Fixed))]),
            [.. entry.Inputs.SelectMany(input => input.FreeDummies).Distinct()],
            entry)),
        .. (domain.Condition is null ? [] : Chain(domain.Condition, Operator.And))
            .Select(condition => new Factor(() => shapes.Of("condition", ShapeOf(condition)), condition.FreeDummies)),
    ];

    private int Within(Domain domain, Dummy[] outer, bool keepsOrder, Func<int, int> read) => Within(FactorsOf(domain), outer, keepsOrder, read);

    // Levels start above those of the outer dummies that are used inside, so no name is taken twice.
    private int Within(IReadOnlyList<Factor> factors, Dummy[] outer, bool keepsOrder, Func<int, int> read)
    {
        var start = outer.Select(dummy => _dummies[dummy].Level + 1).DefaultIfEmpty().Max();
        return Bind([], [.. factors.Where(factor => factor.Entry is not null)]);

        // Both sides share the numbering of shapes, so the least over all orders is the same for both.
        int Bind(int[] bound, List<Factor> entries)
        {
            if (entries.Count == 0)
            {
                return read(shapes.Of("domain", [start, .. bound, Absent, .. factors.Where(factor => factor.Entry is null).Select(ShapeOf).Order()]));
            }

            var unnamed = entries.SelectMany(entry => entry.Entry!.Dummies).ToHashSet();
            var next = entries.Take(keepsOrder ? 1 : entries.Count).Where(entry => !unnamed.Overlaps(entry.Dummies)).GroupBy(ShapeOf).MinBy(alike => alike.Key)!;
            return next.TakeWhile((_, tries) => tries == 0 || _spareTries-- > 0).Min(entry =>
            {
                foreach (var (place, dummy) in entry.Entry!.Dummies.Index())
                {
                    _dummies[dummy] = (start + bound.Length, place);
                }

                return Bind([.. bound, next.Key], entries.FindAll(other => other != entry));
            });
        }
    }
}
