using BioSC.Binding;

namespace BioSC.Evaluation.Planning;

/// <summary>Recognises a condition such as <c>s >= t - 7</c>, which holds on one end of a sorted set, so that bisection finds where.</summary>
internal static class Windows
{
    /// <summary>Scanning fewer members than this beats bisection.</summary>
    public const int SmallestSet = 16;

    /// <summary>The condition must be one that cannot fail.</summary>
    public static bool Fits(Expression condition, Dummy dummy, SetValue set) =>
        condition is Operation { Operator: Operator.Less or Operator.LessOrEqual or Operator.GreaterOrEqual or Operator.Greater }
        && set.Count >= SmallestSet && HasOneMonotonePart(condition, dummy) && IsSorted(set);

    // Rounding never reverses an order, so these stay monotone in floating point.
    private static bool HasOneMonotonePart(Expression expression, Dummy dummy) =>
        expression.Children.Where(child => child.FreeDummies.Contains(dummy)).ToList() is [var part]
        && (part is DummyReference || (part is Operation { Operator: Operator.Add or Operator.Negate or Operator.Multiply } && HasOneMonotonePart(part, dummy)));

    private static bool IsSorted(SetValue set) => set.Tuples is null
        || Enumerable.Range(0, set.Count).All(position => set.At(position, 0).IsNumber && (position == 0 || set.At(position - 1, 0).Number < set.At(position, 0).Number));
}
