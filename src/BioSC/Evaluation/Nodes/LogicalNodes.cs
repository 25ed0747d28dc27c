using BioSC.Binding;
using BioSC.Values;

namespace BioSC.Evaluation.Nodes;

/// <summary>A comparison as the outcomes it accepts, so that one test serves all six.</summary>
internal readonly struct Relation(Operator comparison)
{
    private const int Below = 1, Same = 2, Above = 4;

    private readonly int _accepted = comparison switch
    {
        Operator.Less => Below,
        Operator.LessOrEqual => Below | Same,
        Operator.Equal => Same,
        Operator.GreaterOrEqual => Same | Above,
        Operator.Greater => Above,
        _ => Below | Above,
    };

    public bool Holds(double left, double right) => (_accepted & (left < right ? Below : left > right ? Above : Same)) != 0;

    public bool Holds(Symbol left, Symbol right) => left == right || _accepted is Same or (Below | Above) || (left.IsSmallInteger && right.IsSmallInteger)
        ? Holds(left.Identity, right.Identity)
        : Holds(Symbol.Compare(left, right), 0);
}

internal sealed class NumberComparisonNode(ValueNode left, Relation relation, ValueNode right) : LogicalNode
{
    public override bool IsTrue(Frame frame) => relation.Holds(left.AsNumber(frame), right.AsNumber(frame));
}

internal sealed class SymbolComparisonNode(ValueNode left, Relation relation, ValueNode right) : LogicalNode
{
    public override bool IsTrue(Frame frame) => relation.Holds(left.AsSymbol(frame), right.AsSymbol(frame));
}

/// <summary>Compares a symbol with a number without interning the number. Any string is above any number.</summary>
internal sealed class MixedComparisonNode(ValueNode symbolic, ValueNode numeric, Relation relation, bool isSymbolLeft) : LogicalNode
{
    public override bool IsTrue(Frame frame)
    {
        var symbol = symbolic.AsSymbol(frame);
        var number = numeric.AsNumber(frame);
        var (ofSymbol, ofNumber) = symbol.IsNumber ? (symbol.Number, number) : (1, 0);
        return isSymbolLeft ? relation.Holds(ofSymbol, ofNumber) : relation.Holds(ofNumber, ofSymbol);
    }
}

internal sealed class NotNode(ValueNode operand) : LogicalNode
{
    public override bool IsTrue(Frame frame) => !operand.IsTrue(frame);
}

internal sealed class AndNode(ValueNode left, ValueNode right) : LogicalNode
{
    public override bool IsTrue(Frame frame) => left.IsTrue(frame) && right.IsTrue(frame);
}

internal sealed class OrNode(ValueNode left, ValueNode right) : LogicalNode
{
    public override bool IsTrue(Frame frame) => left.IsTrue(frame) || right.IsTrue(frame);
}

internal sealed class MembershipNode(ValueNode[] member, SetNode set) : LogicalNode
{
    public override bool IsTrue(Frame frame)
    {
        Span<Symbol> tuple = stackalloc Symbol[member.Length];
        Evaluate(member, frame, tuple);
        return set.Contains(frame, tuple);
    }
}

internal sealed class WithinNode(SetNode inner, SetNode outer) : LogicalNode
{
    public override bool IsTrue(Frame frame) => !outer.PositionsOutside(frame, inner.Evaluate(frame)).Any();
}

/// <summary><c>forall</c> and <c>exists</c>: a loop that stops at the first member that settles it.</summary>
internal sealed class QuantifierNode(Step loop, bool isUniversal) : LogicalNode
{
    public override bool IsTrue(Frame frame) => loop.Run(frame) == isUniversal;
}
