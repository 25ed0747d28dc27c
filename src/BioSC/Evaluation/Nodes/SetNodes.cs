using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Values;

namespace BioSC.Evaluation.Nodes;

internal abstract class SetNode
{
    /// <summary>It can test a member without listing itself, as <c>A cross B</c> can however large it is.</summary>
    public virtual bool TestsDirectly => false;

    public abstract SetValue Evaluate(Frame frame);

    public virtual bool Contains(Frame frame, ReadOnlySpan<Symbol> tuple) => Evaluate(frame).IndexOf(tuple) >= 0;

    /// <summary>The positions of the members of another set that are not in this one.</summary>
    public IEnumerable<int> PositionsOutside(Frame frame, SetValue other)
    {
        var listed = TestsDirectly || other.Count == 0 ? null : Evaluate(frame);
        var tuple = new Symbol[other.Dimension];
        for (var position = 0; position < other.Count; position++)
        {
            other.CopyTo(position, tuple);
            if (listed is null ? !Contains(frame, tuple) : listed.IndexOf(tuple) < 0)
            {
                yield return position;
            }
        }
    }

    protected static void CheckSize(double count, Frame frame, Expression at)
    {
        if (count > frame.Evaluator.SizeLimit || count * at.Dimension > Array.MaxLength)
        {
            throw frame.Error(SizeLimit.Exceeded("members", Math.Min(frame.Evaluator.SizeLimit, Array.MaxLength / at.Dimension), at.Span), at);
        }
    }
}

internal sealed class SetLiteralNode(ValueNode[][] members, Expression source) : SetNode
{
    public override SetValue Evaluate(Frame frame)
    {
        var tuples = new TupleSet(source.Dimension, members.Length);
        Span<Symbol> tuple = stackalloc Symbol[source.Dimension];
        for (var member = 0; member < members.Length; member++)
        {
            ValueNode.Evaluate(members[member], frame, tuple);
            if (!tuples.Add(tuple))
            {
                throw frame.Error(Codes.DuplicateMember, $"{Symbol.Tuple(tuple)} is listed twice in this set", source.Children[member]);
            }
        }

        return new SetValue(tuples);
    }
}

internal sealed class RangeNode(ValueNode from, ValueNode to, ValueNode by, Expression source) : SetNode
{
    public override bool TestsDirectly => true;

    public override SetValue Evaluate(Frame frame)
    {
        var (first, step, count) = Measure(frame);
        CheckSize(count, frame, source);
        if (IsSmallInteger(first) && IsSmallInteger(step) && IsSmallInteger(first + (count * step)))
        {
            return new SetValue((int)first, (int)step, (int)count);
        }

        var tuples = new TupleSet(1);
        for (var position = 0; position < count; position++)
        {
            tuples.Add([Symbol.Of(first + (position * step))]);
        }

        return new SetValue(tuples);
    }

    public override bool Contains(Frame frame, ReadOnlySpan<Symbol> tuple)
    {
        var (first, step, count) = Measure(frame);
        return tuple[0].IsNumber && Math.Floor(((tuple[0].Number - first) / step) + 0.5) is >= 0 and var position
            && position < count && first + (position * step) == tuple[0].Number;
    }

    private static bool IsSmallInteger(double number) => double.IsInteger(number) && Math.Abs(number) < Symbol.FirstInterned;

    private (double First, double Step, double Count) Measure(Frame frame)
    {
        var (first, last, step) = (from.AsNumber(frame), to.AsNumber(frame), by.AsNumber(frame));
        var count = Math.Floor((last - first) / step) + 1;
        return step == 0 || double.IsNaN(count)
            ? throw frame.Error(Codes.BadArgument, $"a range cannot go from {Numbers.Describe(first)} in steps of {Numbers.Describe(step)}", source)
            : (first, step, Math.Max(0, count));
    }
}

/// <summary>Union, difference, symmetric difference and intersection, each keeping the order of its operands.</summary>
internal sealed class SetAlgebraNode(SetNode left, SetNode right, Operation source) : SetNode
{
    public override bool TestsDirectly => left.TestsDirectly || right.TestsDirectly;

    public override SetValue Evaluate(Frame frame)
    {
        var (first, second) = (left.Evaluate(frame), right.Evaluate(frame));
        var result = new TupleSet(source.Dimension);
        Copy(first, source.Operator == Operator.Union ? null : second, source.Operator == Operator.Intersection, result);
        if (source.Operator is Operator.Union or Operator.SymmetricDifference)
        {
            Copy(second, first, keepsShared: false, result);
        }

        return new SetValue(result);
    }

    public override bool Contains(Frame frame, ReadOnlySpan<Symbol> tuple) => source.Operator switch
    {
        Operator.Union => left.Contains(frame, tuple) || right.Contains(frame, tuple),
        Operator.Difference => left.Contains(frame, tuple) && !right.Contains(frame, tuple),
        Operator.Intersection => left.Contains(frame, tuple) && right.Contains(frame, tuple),
        _ => left.Contains(frame, tuple) != right.Contains(frame, tuple),
    };

    private static void Copy(SetValue from, SetValue? other, bool keepsShared, TupleSet result)
    {
        Span<Symbol> tuple = stackalloc Symbol[from.Dimension];
        for (var position = 0; position < from.Count; position++)
        {
            from.CopyTo(position, tuple);
            if (other is null || (other.IndexOf(tuple) >= 0) == keepsShared)
            {
                result.AddDistinct(tuple);
            }
        }
    }
}

internal sealed class CrossNode(SetNode left, SetNode right, Operation source) : SetNode
{
    public override bool TestsDirectly => true;

    public override SetValue Evaluate(Frame frame)
    {
        var (first, second) = (left.Evaluate(frame), right.Evaluate(frame));
        CheckSize((double)first.Count * second.Count, frame, source);
        var result = new TupleSet(source.Dimension, first.Count * second.Count);
        Span<Symbol> tuple = stackalloc Symbol[source.Dimension];
        for (var outer = 0; outer < first.Count; outer++)
        {
            first.CopyTo(outer, tuple);
            for (var inner = 0; inner < second.Count; inner++)
            {
                second.CopyTo(inner, tuple[first.Dimension..]);
                result.AddDistinct(tuple);
            }
        }

        return new SetValue(result);
    }

    public override bool Contains(Frame frame, ReadOnlySpan<Symbol> tuple) =>
        left.Contains(frame, tuple[..source.Left.Dimension]) && right.Contains(frame, tuple[source.Left.Dimension..]);
}

internal sealed class ConditionalSetNode(ValueNode condition, SetNode then, SetNode otherwise) : SetNode
{
    public override SetValue Evaluate(Frame frame) => (condition.IsTrue(frame) ? then : otherwise).Evaluate(frame);

    public override bool Contains(Frame frame, ReadOnlySpan<Symbol> tuple) => (condition.IsTrue(frame) ? then : otherwise).Contains(frame, tuple);
}

/// <summary>A set gathered by a loop. With a test, it is an indexing expression and can check a member directly.</summary>
internal sealed class SetOfNode(Step loop, int dimension, Func<DomainTest>? planTest) : SetNode
{
    private DomainTest? _test;

    public override bool TestsDirectly => planTest is not null;

    public override SetValue Evaluate(Frame frame) => new(CollectStep.Gather(loop, dimension, frame));

    public override bool Contains(Frame frame, ReadOnlySpan<Symbol> tuple) => (_test ??= planTest?.Invoke())?.Admits(frame, tuple) ?? base.Contains(frame, tuple);
}

/// <summary>Tests whether an index belongs to a domain, binding the domain's dummies to it on the way.</summary>
internal sealed class DomainTest(Domain domain, SetNode[] sets, ValueNode[][] members, ValueNode? condition)
{
    public bool Admits(Frame frame, ReadOnlySpan<Symbol> index) => FirstMisfit(frame, index) < 0 && condition?.IsTrue(frame) != false;

    /// <summary>The first entry whose set lacks its part of the index, or -1.</summary>
    public int FirstMisfit(Frame frame, ReadOnlySpan<Symbol> index)
    {
        frame.Bind(domain.Slots, index);
        Span<Symbol> tuple = stackalloc Symbol[Limits.Dimension];
        for (var entry = 0; entry < sets.Length; entry++)
        {
            ValueNode.Evaluate(members[entry], frame, tuple);
            if (!sets[entry].Contains(frame, tuple[..members[entry].Length]))
            {
                return entry;
            }
        }

        return -1;
    }
}
