using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation.Nodes;
using BioSC.Evaluation.State;

namespace BioSC.Evaluation.Planning;

/// <summary>
/// Turns checked expressions into nodes for one run's data. It may skip or reuse work, but never so that a result
/// changes or an error that plain left-to-right evaluation would meet goes unseen.
/// </summary>
/// <param name="scope">The dummies that vary while the expressions are in use.</param>
internal sealed partial class Planner(Evaluator evaluator, IReadOnlyList<Dummy> scope)
{
    private static readonly ConstantNode Zero = new(0), One = new(1), MinusOne = new(-1);

    private Proofs Proofs => evaluator.Proofs;

    public Planner Inside(Domain domain) => new(evaluator, [.. scope, .. domain.Dummies]);

    public ValueNode Value(Expression expression)
    {
        if (expression is NumberLiteral number)
        {
            return new ConstantNode(number.Value);
        }

        if (expression is { Type: ExpressionType.Number or ExpressionType.Logical, IsClosed: true })
        {
            return new OnceNode(new Planner(evaluator, []).Uncached(expression));
        }

        if (expression is not (Iteration or Operation { Operator: Operator.Power or Operator.Within }) || !IsRepeated(expression))
        {
            return Uncached(expression);
        }

        return new ComputedNode(Remember(expression, new Planner(evaluator, expression.FreeDummies).Uncached(expression).AsNumber, _ => 4).Get);
    }

    /// <summary>The parts of a tuple, or a single value as a tuple of one.</summary>
    public ValueNode[] Member(Expression expression) => expression.Type == ExpressionType.Tuple ? Values(expression.Children) : [Value(expression)];

    public Locator Locator(Reference reference) => new(evaluator.StateOf(reference.Declaration), Values(reference.Subscripts), reference);

    public SetNode Set(Expression expression)
    {
        if (expression.IsClosed)
        {
            return evaluator.ClosedSets.GetOrAdd(expression, closed => new OnceSetNode(new Planner(evaluator, []).UncachedSet(closed)));
        }

        if (expression is Reference or Operation { Operator: Operator.Range } || !IsRepeated(expression))
        {
            return UncachedSet(expression);
        }

        var inner = new Planner(evaluator, expression.FreeDummies).UncachedSet(expression);
        return new MemoSetNode(Remember(expression, inner.Evaluate, set => 32 + ((long)set.Count * set.Dimension)), inner);
    }

    public LinearNode Linear(Expression expression) => expression switch
    {
        { Type: not ExpressionType.Linear } => new OffsetNode(Value(expression)),
        Reference { Declaration: VariableDeclaration variable } reference => new TermNode(evaluator.StateOf(variable).Number, Locator(reference), null),
        Reference reference => new NamedExpressionNode(evaluator.StateOf((NamedExpression)reference.Declaration), Locator(reference)),
        Iteration { Operator: Operator.Add } sum when IsRepeated(sum) && !IsSmall(sum.Domain) => RememberedLinear(sum),
        Iteration { Operator: Operator.Add } sum =>
            new LinearSumNode(Loop(sum.Domain, new EmitStep(Inside(sum.Domain).Linear(sum.Body), sum), LoopUse.Stores, sum.Body)),
        Iteration product => new IteratedProductNode(Indices(product.Domain), Inside(product.Domain).Linear(product.Body), product),
        _ => LinearOperation((Operation)expression),
    };

    public LinearNode RememberedLinear(Expression expression) => new MemoLinearNode(
        Remember(expression, new Planner(evaluator, expression.FreeDummies).Linear(expression).Capture, form => 24 + (4L * form.Keys.Length)));

    private ValueNode[] Values(IReadOnlyList<Expression> expressions) => expressions.Count == 0 ? [] : [.. expressions.Select(Value)];

    // Whether some dummy that the expression ignores takes several values, so that it would be evaluated alike again.
    private bool IsRepeated(Expression expression) => !expression.IsVolatile && !evaluator.IsPlain
        && scope.Any(dummy => !expression.FreeDummies.Contains(dummy) && Proofs.KnownSet(dummy.Entry!.Set) is not { Count: 1 });

    private Memo<T> Remember<T>(Expression expression, Func<Frame, T> compute, Func<T, long> weigh) =>
        new(evaluator.NewMemo(), Array.ConvertAll(expression.FreeDummies, dummy => dummy.Slot), compute, weigh);

    private ValueNode Uncached(Expression expression) => expression switch
    {
        StringLiteral text => new StringNode(text),
        DummyReference dummy => new DummyNode(dummy),
        Reference { Declaration: ParameterDeclaration { ValueKind: ValueKind.Symbolic } parameter } reference =>
            new SymbolicParameterNode(evaluator.StateOf(parameter), Locator(reference)),
        Reference { Declaration: ParameterDeclaration parameter } reference => new ParameterNode(evaluator.StateOf(parameter), Locator(reference)),
        Reference reference => Suffixed(evaluator.StateOf(reference.Declaration), Locator(reference), reference.Suffix),
        Iteration iteration => Iterated(iteration),
        _ => Operation((Operation)expression),
    };

    private static ComputedNode Suffixed(DeclarationState state, Locator locator, Suffix suffix) =>
        new(frame => Suffixes.Read(state, locator.Locate(frame), suffix, frame));

    private ValueNode Iterated(Iteration iteration)
    {
        var body = Inside(iteration.Domain).Value(iteration.Body);
        if (iteration.Type == ExpressionType.Logical)
        {
            var isUniversal = iteration.Operator == Operator.And;
            return new QuantifierNode(Loop(iteration.Domain, new ActionStep(frame => body.IsTrue(frame) == isUniversal), LoopUse.MayStop), isUniversal);
        }

        var loop = Loop(iteration.Domain, new AccumulateStep(body, iteration), LoopUse.Visits, iteration.Operator == Operator.Add ? iteration.Body : null);
        var initial = iteration.Operator switch { Operator.Add => 0, Operator.Multiply => 1, _ => double.NaN };
        return new ComputedNode(frame => AccumulateStep.Fold(loop, initial, frame) is var result && !double.IsNaN(result)
            ? result
            : throw frame.Error(Codes.Arithmetic, "an empty set has no minimum or maximum", iteration, "guard it: if card(...) > 0 then ... else ..."));
    }

    private SetNode UncachedSet(Expression expression) => expression switch
    {
        Reference reference => new SetReferenceNode(evaluator.StateOf((SetDeclaration)reference.Declaration), Locator(reference)),
        Iteration setOf when Inside(setOf.Domain).Member(setOf.Body) is var member =>
            member.Select(part => (part as DummyNode)?.Slot ?? -1).SequenceEqual(setOf.Domain.Slots)
                ? Indices(setOf.Domain)
                : Gathered(setOf, member),
        Operation { Operator: Operator.SetLiteral } literal => new SetLiteralNode([.. literal.Children.Select(Member)], literal),
        Operation { Operator: Operator.Range } range => new RangeNode(Value(range.Left), Value(range.Right), Optional(range, 2, One), range),
        Operation { Operator: Operator.Conditional } choice => new ConditionalSetNode(Value(choice.Left), Set(choice.Right), Set(choice.Children[2])),
        Operation { Operator: Operator.Cross } cross => new CrossNode(Set(cross.Left), Set(cross.Right), cross),
        _ => new SetAlgebraNode(Set(expression.Children[0]), Set(expression.Children[1]), (Operation)expression),
    };

    private ValueNode Optional(Operation operation, int place, ValueNode absent) => place < operation.Children.Count ? Value(operation.Children[place]) : absent;

    private LinearNode LinearOperation(Operation operation)
    {
        LinearNode Scaled(Expression form, ValueNode factor) => Linear(form) switch
        {
            TermNode term => term.Times(factor, operation),
            var other => new ScaledNode(other, factor, operation),
        };

        return operation.Operator switch
        {
            Operator.Add => new LinearAddNode([.. operation.Children.Select(Linear)], operation),
            Operator.Negate => Scaled(operation.Left, MinusOne),

            // By the reciprocal, so that the last digit is glpsol's.
            Operator.Divide => Scaled(operation.Left, new DivideNode(One, Value(operation.Right), operation)),
            Operator.Multiply when operation.Left.Type != ExpressionType.Linear => Scaled(operation.Right, Value(operation.Left)),
            Operator.Multiply when operation.Right.Type != ExpressionType.Linear => Scaled(operation.Left, Value(operation.Right)),
            Operator.Multiply => new LinearProductNode(Linear(operation.Left), Linear(operation.Right), operation),
            _ => new ConditionalLinearNode(Value(operation.Left), Linear(operation.Right),
                operation.Children.Count > 2 ? Linear(operation.Children[2]) : new OffsetNode(Zero)),
        };
    }
}
