using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Values;

namespace BioSC.Evaluation.Nodes;

/// <summary>One level of a loop over a domain. Each calls the next; the last is the body.</summary>
internal abstract class Step
{
    /// <summary>False stops the whole loop.</summary>
    public abstract bool Run(Frame frame);
}

/// <summary>Runs over every member of a set.</summary>
internal sealed class ScanStep(SetNode node, int[] slots, Step next) : Step
{
    public override bool Run(Frame frame)
    {
        var set = node.Evaluate(frame);
        var (values, storage, first) = (frame.Slots, set.Tuples?.Storage, slots[0]);
        for (var position = 0; position < set.Count; position++)
        {
            if (slots.Length == 1)
            {
                values[first] = storage is null ? new Symbol(set.First + (position * set.Step)) : storage[position];
            }
            else
            {
                frame.Bind(slots, storage.AsSpan(position * slots.Length));
            }

            if (!next.Run(frame))
            {
                return false;
            }
        }

        return true;
    }
}

/// <summary>Runs over just the members that an index lists for a key: a slice of the set, or those a condition can accept.</summary>
internal sealed class LookupStep(SetNode node, DomainEntry entry, ValueNode[] key, Grouping? selection, Step next) : Step
{
    private readonly int _fixedMask = entry.Places.Index().Sum(place => place.Item.Dummy is null ? 1 << place.Index : 0);

    private readonly (int Place, int Slot)[] _targets =
        [.. entry.Places.Index().Where(place => place.Item.Dummy is not null).Select(place => (place.Index, place.Item.Dummy!.Slot))];

    public override bool Run(Frame frame)
    {
        var set = node.Evaluate(frame);
        Span<Symbol> values = stackalloc Symbol[key.Length];
        ValueNode.Evaluate(key, frame, values);
        foreach (var position in (selection ?? set.Slices(_fixedMask)).Find(values))
        {
            foreach (var (place, slot) in _targets)
            {
                frame.Slots[slot] = set.At(position, place);
            }

            if (!next.Run(frame))
            {
                return false;
            }
        }

        return true;
    }
}

internal sealed class FilterStep(ValueNode condition, Step next) : Step
{
    public override bool Run(Frame frame) => !condition.IsTrue(frame) || next.Run(frame);
}

/// <summary>Runs over the indices that a filtered domain gave the last time its outer dummies had these values.</summary>
internal sealed class ReplayStep(Memo<TupleSet> memo, int[] slots, Step next) : Step
{
    public override bool Run(Frame frame)
    {
        var indices = memo.Get(frame);
        for (var position = 0; position < indices.Count; position++)
        {
            frame.Bind(slots, indices[position]);
            if (!next.Run(frame))
            {
                return false;
            }
        }

        return true;
    }
}

internal sealed class ActionStep(Func<Frame, bool> action) : Step
{
    /// <summary>A body that never stops its loop.</summary>
    public static ActionStep Each(Action<Frame> visit) => new(frame =>
    {
        visit(frame);
        return true;
    });

    public override bool Run(Frame frame) => action(frame);
}

internal sealed class RefusalStep(Diagnostic refusal, Expression at) : Step
{
    public override bool Run(Frame frame) => throw frame.Error(refusal, at);
}

internal sealed class CollectStep(ValueNode[] member, bool isDistinct, Expression source) : Step
{
    public static TupleSet Gather(Step loop, int dimension, Frame frame)
    {
        var (outer, gathered) = (frame.Collected, new TupleSet(dimension));
        frame.Collected = gathered;
        loop.Run(frame);
        frame.Collected = outer;
        return gathered;
    }

    public override bool Run(Frame frame)
    {
        Span<Symbol> tuple = stackalloc Symbol[member.Length];
        ValueNode.Evaluate(member, frame, tuple);
        var gathered = frame.Collected;
        if (gathered.Count >= frame.Evaluator.SizeLimit || (gathered.Count + 1L) * member.Length > Array.MaxLength)
        {
            throw frame.Error(SizeLimit.Exceeded("members", gathered.Count, source.Span), source);
        }

        if (isDistinct)
        {
            gathered.AddDistinct(tuple);
        }
        else
        {
            gathered.Add(tuple);
        }

        return true;
    }
}

/// <summary>The body of an iterated sum, product, minimum or maximum. The last two start from NaN, meaning none yet.</summary>
internal sealed class AccumulateStep(ValueNode body, Iteration source) : Step
{
    private readonly Operator _operator = source.Operator;

    public static double Fold(Step loop, double initial, Frame frame)
    {
        var outer = frame.Accumulator;
        frame.Accumulator = initial;
        loop.Run(frame);
        var result = frame.Accumulator;
        frame.Accumulator = outer;
        return result;
    }

    public override bool Run(Frame frame)
    {
        var value = body.AsNumber(frame);
        frame.Accumulator = _operator switch
        {
            Operator.Add => Arithmetic.Add(frame.Accumulator, value, frame, source),
            Operator.Multiply => Arithmetic.Multiply(frame.Accumulator, value, frame, source),
            Operator.Minimum => frame.Accumulator <= value ? frame.Accumulator : value,
            _ => frame.Accumulator >= value ? frame.Accumulator : value,
        };
        return true;
    }
}
