using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation.State;
using BioSC.Values;

namespace BioSC.Evaluation.Planning;

/// <summary>
/// Proves from the data that an expression cannot fail at any index, which is what allows skipping it.
/// Whatever it cannot prove counts as able to fail.
/// </summary>
internal sealed class Proofs(Evaluator evaluator)
{
    private const double Unproved = double.NaN;

    private readonly Dictionary<Expression, SetValue?> _sets = [];
    private readonly Dictionary<Expression, double> _magnitudes = [];
    private readonly Dictionary<Declaration, double> _declarations = [];
    private readonly Dictionary<(SetValue, int, Axis?), double> _columns = [];

    /// <summary>The value of a set expression that has only one, unless evaluating it fails.</summary>
    public SetValue? KnownSet(Expression set) =>
        set.IsClosed && !IsTooEarly(set) ? Cached(_sets, set, null, () => Try(frame => new Planner(evaluator, []).Set(set).Evaluate(frame), null)) : null;

    /// <summary>The value of an expression without free dummies, or NaN if evaluating it fails.</summary>
    public double KnownNumber(Expression number) => IsTooEarly(number) ? Unproved : Try(frame => new Planner(evaluator, []).Value(number).AsNumber(frame), Unproved);

    public bool IsSafeCondition(Expression condition) => condition.Type == ExpressionType.Logical ? CannotFail(condition) : !double.IsNaN(Magnitude(condition));

    public bool CannotFail(Expression expression) => expression switch
    {
        NumberLiteral or StringLiteral or DummyReference => true,
        { Type: ExpressionType.Number or ExpressionType.Linear } => !double.IsNaN(Magnitude(expression)),
        { Type: ExpressionType.Set, IsClosed: true } => KnownSet(expression) is not null,
        Reference reference => !double.IsNaN(OfReference(reference)),
        Operation { Operator: Operator.Not or Operator.And or Operator.Or } => expression.Children.All(IsSafeCondition),
        Operation { Operator: (>= Operator.Less and <= Operator.Within) or Operator.Tuple } => expression.Children.All(CannotFail),
        Operation { Operator: Operator.Range, Children.Count: 2 } => expression.Children.Sum(Magnitude) < evaluator.SizeLimit,
        _ => false,
    };

    /// <summary>A bound on the size of a number, or of a form's coefficients; NaN unless it cannot fail.</summary>
    public double Magnitude(Expression expression) => Cached(_magnitudes, expression, Unproved, () => expression switch
    {
        NumberLiteral number => Math.Abs(number.Value),
        { IsClosed: true, Type: not ExpressionType.Linear } => Math.Abs(KnownNumber(expression)),
        DummyReference dummy => OfColumn(dummy.Dummy, null),
        Reference { Type: not ExpressionType.Symbolic } reference => OfReference(reference),
        Operation operation => OfOperation(operation) is var size and < 1e300 ? size : Unproved,
        _ => Unproved,
    });

    public bool IsTooEarly(Expression expression) => expression.NeedsSolution && evaluator.Solution is null;

    private double OfOperation(Operation operation) => operation.Operator switch
    {
        Operator.Add or Operator.Negate or Operator.Absolute or Operator.Minimum or Operator.Maximum or Operator.PositiveDifference or Operator.Modulo =>
            operation.Children.Sum(Magnitude),
        Operator.Multiply when operation.Children.Any(factor => factor.Type != ExpressionType.Linear) => Magnitude(operation.Left) * Magnitude(operation.Right),
        Operator.Divide or Operator.Quotient when operation.Right.IsClosed => Magnitude(operation.Left) / Math.Abs(KnownNumber(operation.Right)),
        Operator.Floor or Operator.Ceiling => Magnitude(operation.Left) + 1,
        Operator.Conditional when IsSafeCondition(operation.Left) => operation.Children.Skip(1).Sum(Magnitude),
        _ => Unproved,
    };

    private double OfReference(Reference reference)
    {
        var state = evaluator.StateOf(reference.Declaration);
        return reference.Suffix == Suffix.None && !IsTooEarly(reference) && !reference.Declaration.IsDisplayed && IsInDomain(reference, state.Layout)
            ? Cached(_declarations, reference.Declaration, Unproved, () => Try(_ => OfAllMembers(state), Unproved))
            : Unproved;
    }

    private double OfAllMembers(DeclarationState state)
    {
        (state as InputState)?.Open();
        return state switch
        {
            VariableState => state.Declaration.Parts.All(bound => bound is null || double.IsFinite(Magnitude(bound))) ? 1 : Unproved,
            ParameterState { Declaration: ParameterDeclaration { Value: { } value } computed } =>
                computed is { ValueKind: ValueKind.Real, Restrictions: [] } ? Magnitude(value) : Unproved,
            ParameterState given => Math.Max(
                given.Data?.Values.Select(datum => Math.Abs(given.Encode(datum))).DefaultIfEmpty().Max() ?? 0,
                IsAllGiven(given.Data?.Indices, state) ? 0 : Math.Abs(given.UniformDefault() ?? Unproved)),
            SetState { Declaration: SetDeclaration declared } set when IsAllGiven(set.Data?.Indices, state)
                || (declared is { Restrictions: [] } && (declared.Value ?? declared.Default) is { } members && CannotFail(members)) => 0,
            _ => Unproved,
        };
    }

    private bool IsAllGiven(TupleSet? indices, DeclarationState state) =>
        indices?.Count >= state.Layout.Size && Try(frame => state.Ordinals(indices, frame).Count(ordinal => ordinal >= 0) == state.Layout.Size, false);

    private bool IsInDomain(Reference reference, IndexLayout layout)
    {
        var place = 0;
        foreach (var axis in layout.Axes)
        {
            var subscripts = reference.Subscripts.Skip(place).Take(axis.Set.Dimension).ToList();
            place += subscripts.Count;
            var fits = subscripts switch
            {
                [DummyReference only] => !double.IsNaN(OfColumn(only.Dummy, axis)),
                [{ IsClosed: true, NeedsSolution: false } only] => Try(frame => axis.PositionOf(new Planner(evaluator, []).Value(only).AsSymbol(frame)) >= 0, false),
                [DummyReference { Dummy.Entry: { IsSlice: false } entry }, _, ..] =>
                    subscripts.Select(subscript => (subscript as DummyReference)?.Dummy).SequenceEqual(entry.Dummies) && KnownSet(entry.Set) == axis.Set,
                _ => false,
            };
            if (!fits)
            {
                return false;
            }
        }

        return layout.IsComplete;
    }

    // With an axis, 0 if every value of the dummy is on it; without, the largest of its values if all are numbers.
    private double OfColumn(Dummy dummy, Axis? axis)
    {
        var entry = dummy.Entry!;
        var superset = entry.Set is Reference { IsClosed: false, Declaration: SetDeclaration { Restrictions: [{ Right: Reference within }, ..] } } ? within : entry.Set;
        if (KnownSet(superset) is not { } set)
        {
            return Unproved;
        }

        var place = entry.Places.Index().First(candidate => candidate.Item.Dummy == dummy).Index;
        return set == axis?.Set ? 0 : Cached(_columns, (set, place, axis), Unproved, () =>
        {
            var largest = 0.0;
            var stride = set.Tuples is null && axis is null ? Math.Max(1, set.Count - 1) : 1;
            for (var position = 0; position < set.Count && !double.IsNaN(largest); position += stride)
            {
                var value = set.At(position, place);
                largest = axis is not null ? (axis.PositionOf(value) >= 0 ? 0 : Unproved) : value.IsNumber ? Math.Max(largest, Math.Abs(value.Number)) : Unproved;
            }

            return largest;
        });
    }

    public T Try<T>(Func<Frame, T> evaluate, T failed)
    {
        try
        {
            return evaluator.InFrame(isSpeculative: true, evaluate);
        }
        catch (DiagnosticException)
        {
            return failed;
        }
    }

    private TValue Cached<TKey, TValue>(Dictionary<TKey, TValue> known, TKey key, TValue whileComputing, Func<TValue> compute)
        where TKey : notnull
    {
        lock (evaluator.Gate)
        {
            // Recursion can bring a proof back to itself.
            return known.TryAdd(key, whileComputing) ? known[key] = compute() : known[key];
        }
    }
}
