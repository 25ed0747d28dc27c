using BioSC.Binding;
using BioSC.Evaluation.State;
using BioSC.Values;

namespace BioSC.Evaluation.Nodes;

/// <summary>Turns the subscripts of one reference into the ordinal of a member. Most of a build's time is spent here.</summary>
internal sealed class Locator(DeclarationState state, ValueNode[] subscripts, Reference source)
{
    // Known after the first use, and only if the domain is a plain product of one-dimensional sets.
    private Subscript[]? _direct;
    private bool _hasLayout;

    public Reference Source => source;

    public long Locate(Frame frame)
    {
        if (_direct is not { } direct)
        {
            return LocateSlowly(frame);
        }

        var slots = frame.Slots;
        var ordinal = 0L;
        foreach (ref readonly var subscript in direct.AsSpan())
        {
            var position = subscript.Axis.PositionOf(subscript.Node is null ? slots[subscript.Slot] : subscript.Node.AsSymbol(frame));
            if (position < 0)
            {
                return LocateSlowly(frame);
            }

            ordinal += position * subscript.Stride;
        }

        return ordinal;
    }

    private long LocateSlowly(Frame frame)
    {
        Span<Symbol> index = stackalloc Symbol[subscripts.Length];
        ValueNode.Evaluate(subscripts, frame, index);
        var layout = state.Layout;
        if (!_hasLayout)
        {
            _hasLayout = true;
            _direct = layout.IsPlainProduct && !source.IsVolatile ? Resolve(layout) : null;
        }

        return layout.Locate(frame, index) is >= 0 and var ordinal ? ordinal : throw frame.Error(state.OutOfDomain(frame, index, source.Span), source);
    }

    private Subscript[] Resolve(IndexLayout layout)
    {
        var direct = subscripts.Length == 0 ? [] : new Subscript[subscripts.Length];
        var stride = 1L;
        for (var place = direct.Length - 1; place >= 0; stride *= layout.Axes[place--].Count)
        {
            direct[place] = subscripts[place] is DummyNode dummy
                ? new Subscript(layout.Axes[place], null, stride, dummy.Slot)
                : new Subscript(layout.Axes[place], subscripts[place], stride, 0);
        }

        return direct;
    }

    private readonly record struct Subscript(Axis Axis, ValueNode? Node, long Stride, int Slot);
}

internal sealed class ParameterNode(ParameterState state, Locator locator) : ValueNode
{
    public override double AsNumber(Frame frame) => state.Get(frame, locator.Locate(frame), locator.Source);
}

internal sealed class SymbolicParameterNode(ParameterState state, Locator locator) : SymbolicNode(locator.Source)
{
    public override Symbol AsSymbol(Frame frame) => new((int)state.Get(frame, locator.Locate(frame), locator.Source));
}

internal sealed class SetReferenceNode(SetState state, Locator locator) : SetNode
{
    public override SetValue Evaluate(Frame frame) => state.Get(frame, locator.Locate(frame), locator.Source);
}
