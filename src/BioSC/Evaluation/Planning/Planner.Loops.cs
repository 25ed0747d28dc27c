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
        if (visits > limit && use != LoopUse.MayStop && domain.Entries.All(entry => entry.IsIndependent) && !plan.FiltersEarly)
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

    // Too short for a cache to pay.
    private bool IsSmall(Domain domain) => domain.Entries.Aggregate(1.0, (size, entry) => size * (Proofs.KnownSet(entry.Set)?.Count ?? SmallLoop)) < SmallLoop;

    private static CollectStep Collector(Domain domain) =>
        new([.. domain.Dummies.Select(dummy => new DummyNode(new DummyReference(dummy, dummy.Span)))], isDistinct: true, domain);

    private SetOfNode Indices(Domain domain) => new(Loop(domain, Collector(domain), LoopUse.Stores), domain.Dimension, domain.IsVolatile ? null : () => Test(domain));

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
                    : new ScanStep(set, Array.ConvertAll(entry.Dummies, dummy => dummy.Slot), step);
            }
        }

        return step;
    }
}
