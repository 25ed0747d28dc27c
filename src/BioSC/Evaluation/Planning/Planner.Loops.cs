using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation.Nodes;
using BioSC.Values;

namespace BioSC.Evaluation.Planning;

internal enum LoopUse
{
    Visits,

    /// <summary>Keeps something for each index, so memory limits it before time does.</summary>
    Stores,

    /// <summary>May stop early, so nothing may be evaluated ahead.</summary>
    MayStop,
}

// Loops over domains.
internal sealed partial class Planner
{
    private const int StoredBeforeCounting = 4_000_000;
    private const int VisitsPerStoredItem = 400;
    private const int SmallLoop = 16;

    /// <param name="summand">For a sum, its body: indices at which it is certainly zero may be skipped.</param>
    public Step Loop(Domain domain, Step body, LoopUse use, Expression? summand = null)
    {
        var plan = new JoinPlan(evaluator, domain, summand);
        var visits = domain.Entries.Index().Aggregate(1.0, (product, entry) =>
            product * (plan.Selections[entry.Index] is null && entry.Item.IsIndependent ? Proofs.KnownSet(entry.Item.Set)?.Count ?? 1 : 1));
        var limit = evaluator.SizeLimit * (use == LoopUse.Stores && domain.Condition is null && !plan.HasSelection ? 1 : VisitsPerStoredItem);
        if (use != LoopUse.MayStop && !plan.FiltersEarly
            && (domain.Entries.All(entry => entry.IsIndependent) ? visits > limit : !plan.HasSelection && RangesPass(domain, limit)))
        {
            return new RefusalStep(SizeLimit.Exceeded(limit == evaluator.SizeLimit ? "members" : "steps", limit, domain.Span), domain);
        }

        if (domain.Condition is null || plan.HasSelection || use == LoopUse.MayStop || IsSmall(domain) || !IsRepeated(domain))
        {
            return Chain(domain, plan, body);
        }

        var gather = new Planner(evaluator, domain.FreeDummies).Chain(domain, plan, Collector(domain));
        var memo = Remember(domain, frame => CollectStep.Gather(gather, domain.Dimension, frame), indices => 16 + ((long)indices.Count * indices.Dimension));
        return new ReplayStep(memo, domain.Slots, body);
    }

    public DomainTest Test(Domain domain)
    {
        var inside = Inside(domain);
        return new DomainTest(
            domain,
            [.. domain.Entries.Select(entry => inside.Set(entry.Set))],
            [.. domain.Entries.Select(entry => entry.Places.Select(place => inside.Value(place.Fixed ?? new DummyReference(place.Dummy!, default))).ToArray())],
            domain.Condition is null ? null : inside.Value(domain.Condition));
    }

    /// <summary>All the indices of a domain. A very large one is counted first, so that refusing it takes no memory.</summary>
    public TupleSet List(Domain domain, Frame frame)
    {
        if (domain.IsVolatile)
        {
            return Indices(domain).Evaluate(frame).Tuples!;
        }

        return TryList(domain, frame, (int)evaluator.SizeLimit) ?? throw new DiagnosticException(SizeLimit.Exceeded("members", evaluator.SizeLimit, domain.Span));
    }

    /// <summary>All the indices of a domain, or null if there are more than some number.</summary>
    public TupleSet? TryList(Domain domain, Frame frame, int most)
    {
        var (indices, index) = (new TupleSet(domain.Dimension), new Symbol[domain.Dimension]);
        var (count, kept) = (0, StoredBeforeCounting);
        most = Math.Min(most, Array.MaxLength / Math.Max(1, domain.Dimension));
        var loop = Loop(domain, new ActionStep(current =>
        {
            if (count < kept)
            {
                current.Read(domain.Slots, index);
                indices.AddDistinct(index);
            }

            return ++count <= most;
        }), LoopUse.Stores);
        if (!loop.Run(frame))
        {
            return null;
        }

        if (count > kept)
        {
            (indices, kept, count) = (new TupleSet(domain.Dimension, count), count, 0);
            loop.Run(frame);
        }

        return indices;
    }

    private static bool IsArithmetic(Expression expression) =>
        expression.IsClosed || expression is DummyReference || (expression is Operation && expression.Children.All(IsArithmetic));

    // Counts a domain such as {i in 1..n, j in i..n} by the lengths of its ranges, without running over the last of them.
    private bool RangesPass(Domain domain, long limit)
    {
        if (!domain.IsClosed || Proofs.IsTooEarly(domain) || !domain.Entries.All(entry => entry.IsIndependent
            ? Proofs.KnownSet(entry.Set) is not null
            : entry is { IsSlice: false, Set: Operation { Operator: Operator.Range } } && IsArithmetic(entry.Set)))
        {
            return false;
        }

        // Shorter nests first, so that no count runs over more than a loop may.
        int[] levels = [.. Enumerable.Range(0, domain.Entries.Count).Where(level => !domain.Entries[level].IsIndependent)];
        double Product(IEnumerable<DomainEntry> entries) =>
            entries.TakeWhile(entry => entry.IsIndependent).Aggregate(1.0, (product, entry) => product * Proofs.KnownSet(entry.Set)!.Count);
        var steps = evaluator.SizeLimit * VisitsPerStoredItem;
        return Product(domain.Entries) > steps || levels.Any(level =>
        {
            var outer = new Domain([.. domain.Entries.Take(level)], null, domain.Span);
            var (range, inner, count) = (Inside(outer).Set(domain.Entries[level].Set), Product(domain.Entries.Skip(level + 1)), 0.0);
            var most = level == levels[^1] ? limit : steps;
            var loop = Chain(outer, new JoinPlan(evaluator, outer, null), new ActionStep(frame => (count += inner * range.Evaluate(frame).Count) <= most));
            return Proofs.Try(frame => !loop.Run(frame), false);
        });
    }

    // Too short for a cache to pay.
    private bool IsSmall(Domain domain) => domain.Entries.Aggregate(1.0, (size, entry) => size * (Proofs.KnownSet(entry.Set)?.Count ?? SmallLoop)) < SmallLoop;

    private static CollectStep Collector(Domain domain) =>
        new([.. domain.Dummies.Select(dummy => new DummyNode(new DummyReference(dummy, dummy.Span)))], isDistinct: true, domain);

    private SetOfNode Indices(Domain domain) => new(Loop(domain, Collector(domain), LoopUse.Stores), domain.Dimension, domain.IsVolatile ? null : () => Test(domain));

    // A member that holds every dummy is a new one at each index.
    private SetOfNode Gathered(Iteration setOf, ValueNode[] member)
    {
        var isDistinct = setOf.Domain.Slots.All(slot => member.Any(part => (part as DummyNode)?.Slot == slot));
        return new(Loop(setOf.Domain, new CollectStep(member, isDistinct: false, setOf), isDistinct ? LoopUse.Stores : LoopUse.Visits), setOf.Dimension, null);
    }

    private Step Chain(Domain domain, JoinPlan plan, Step body)
    {
        var step = body;
        for (var level = domain.Entries.Count - 1; level >= -1; level--)
        {
            var inside = new Planner(evaluator, [.. scope, .. domain.Entries.Take(level + 1).SelectMany(entry => entry.Dummies)]);
            foreach (var condition in plan.ConditionsAfter(level).Reverse())
            {
                step = new FilterStep(inside.Value(condition), step);
            }

            if (level >= 0)
            {
                var entry = domain.Entries[level];
                var outside = new Planner(evaluator, [.. scope, .. domain.Entries.Take(level).SelectMany(earlier => earlier.Dummies)]);
                var set = outside.Set(entry.Set);
                step = plan.Selections[level] is { } selection ? new LookupStep(set, entry, outside.Values(selection.Key), selection.Members, step)
                    : entry.IsSlice ? new LookupStep(set, entry, outside.Values(entry.Inputs[1..]), null, step)
                    : plan.WindowAt(level) is [_, ..] window ? new WindowStep(set, entry.Dummies[0].Slot, inside.Values(window), step)
                    : new ScanStep(set, Array.ConvertAll(entry.Dummies, dummy => dummy.Slot), step);
            }
        }

        return step;
    }
}
