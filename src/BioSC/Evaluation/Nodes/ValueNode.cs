using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Values;

namespace BioSC.Evaluation.Nodes;

/// <summary>A planned expression with one value, which is asked for in the form its user needs so that nothing is boxed.</summary>
internal abstract class ValueNode
{
    public abstract double AsNumber(Frame frame);

    public virtual Symbol AsSymbol(Frame frame) => Symbol.Of(AsNumber(frame));

    public virtual string AsText(Frame frame) => Numbers.Format(AsNumber(frame));

    public virtual bool IsTrue(Frame frame) => AsNumber(frame) != 0;

    public static void Evaluate(ValueNode[] nodes, Frame frame, Span<Symbol> tuple)
    {
        for (var place = 0; place < nodes.Length; place++)
        {
            tuple[place] = nodes[place] is DummyNode dummy ? frame.Slots[dummy.Slot] : nodes[place].AsSymbol(frame);
        }
    }
}

internal abstract class LogicalNode : ValueNode
{
    public sealed override double AsNumber(Frame frame) => IsTrue(frame) ? 1 : 0;

    public abstract override bool IsTrue(Frame frame);
}

internal abstract class SymbolicNode(Expression source) : ValueNode
{
    public override double AsNumber(Frame frame) => ToNumber(frame, AsSymbol(frame));

    public abstract override Symbol AsSymbol(Frame frame);

    public override string AsText(Frame frame) => AsSymbol(frame).Text;

    protected double ToNumber(Frame frame, Symbol symbol) => symbol.IsNumber ? symbol.Number : ToNumber(frame, symbol.Text);

    protected double ToNumber(Frame frame, string text) =>
        Numbers.TryParse(text, out var number) ? number : throw frame.Error(Codes.NotANumber, $"a number is needed here, but this is the text '{text}'", source);
}

internal sealed class ConstantNode(double value) : ValueNode
{
    public override double AsNumber(Frame frame) => value;
}

internal sealed class StringNode(StringLiteral source) : SymbolicNode(source)
{
    private readonly Symbol _symbol = Symbol.Of(source.Value);

    public override Symbol AsSymbol(Frame frame) => _symbol;
}

internal sealed class DummyNode(DummyReference source) : SymbolicNode(source)
{
    public int Slot { get; } = source.Dummy.Slot;

    public override double AsNumber(Frame frame) => frame.Slots[Slot] is { IsSmallInteger: true } small ? small.Identity : ToNumber(frame, frame.Slots[Slot]);

    public override Symbol AsSymbol(Frame frame) => frame.Slots[Slot];
}

internal sealed class ConditionalNode(ValueNode condition, ValueNode then, ValueNode otherwise) : ValueNode
{
    public override double AsNumber(Frame frame) => Choose(frame).AsNumber(frame);

    public override Symbol AsSymbol(Frame frame) => Choose(frame).AsSymbol(frame);

    public override string AsText(Frame frame) => Choose(frame).AsText(frame);

    private ValueNode Choose(Frame frame) => condition.IsTrue(frame) ? then : otherwise;
}

/// <summary>A number that is not worth a class of its own.</summary>
internal sealed class ComputedNode(Func<Frame, double> compute) : ValueNode
{
    public override double AsNumber(Frame frame) => compute(frame);
}

/// <summary>A computed string. It is interned only if used as a symbol, so printing a million lines keeps none.</summary>
internal sealed class TextNode(Expression source, Func<Frame, string> compute) : SymbolicNode(source)
{
    public override double AsNumber(Frame frame) => ToNumber(frame, compute(frame));

    public override Symbol AsSymbol(Frame frame) => Symbol.Of(compute(frame));

    public override string AsText(Frame frame) => compute(frame);
}
