using BioSC.Values;

namespace BioSC.Evaluation.Nodes;

/// <summary>Remembers a costly result for each value of the dummies it depends on. Each thread has its own, so none waits.</summary>
internal sealed class Memo<T>(int number, int[] keySlots, Func<Frame, T> compute, Func<T, long> weigh)
{
    // In symbols. Past it results are still right, just not kept.
    private const long Capacity = 4 << 20;

    public T Get(Frame frame)
    {
        var table = (Table)(frame.Memo(number) ??= new Table(keySlots.Length));
        Span<Symbol> key = stackalloc Symbol[keySlots.Length];
        frame.Read(keySlots, key);
        if (table.Keys.IndexOf(key) is >= 0 and var known)
        {
            return table.Results[known];
        }

        var result = compute(frame);
        if (table.Weight < Capacity && table.Keys.Add(key))
        {
            table.Results.Add(result);
            table.Weight += key.Length + weigh(result);
        }

        return result;
    }

    private sealed class Table(int keyLength)
    {
        public TupleSet Keys { get; } = new(keyLength);

        public List<T> Results { get; } = [];

        public long Weight { get; set; }
    }
}

/// <summary>A number with no free dummies, computed when first reached. Two threads may both compute it, to the same end.</summary>
internal sealed class OnceNode(ValueNode inner) : ValueNode
{
    private double _value = double.NaN;

    public override double AsNumber(Frame frame) => double.IsNaN(_value) ? _value = inner.AsNumber(frame) : _value;
}

internal sealed class OnceSetNode(SetNode inner) : SetNode
{
    private SetValue? _value;

    public override bool TestsDirectly => inner.TestsDirectly;

    public override SetValue Evaluate(Frame frame) => _value ??= inner.Evaluate(frame);

    public override bool Contains(Frame frame, ReadOnlySpan<Symbol> tuple) =>
        _value is null && inner.TestsDirectly ? inner.Contains(frame, tuple) : Evaluate(frame).Axis.PositionOf(tuple) >= 0;
}

internal sealed class MemoLinearNode(Memo<KeptForm> memo) : LinearNode
{
    public override double Emit(Frame frame) => memo.Get(frame).Emit(frame);
}

internal sealed class MemoSetNode(Memo<SetValue> memo, SetNode inner) : SetNode
{
    public override bool TestsDirectly => inner.TestsDirectly;

    public override SetValue Evaluate(Frame frame) => memo.Get(frame);

    public override bool Contains(Frame frame, ReadOnlySpan<Symbol> tuple) => inner.TestsDirectly ? inner.Contains(frame, tuple) : base.Contains(frame, tuple);
}
