using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation.Nodes;
using BioSC.Text;

namespace BioSC.Evaluation.State;

/// <summary>The bounds of a variable's members and, once the matrix is made, their columns.</summary>
internal sealed class VariableState(Evaluator evaluator, VariableDeclaration variable, int number) : DeclarationState(evaluator, variable)
{
    // A value read back from a solver may lie this far outside a bound and still mean it.
    private const double FixTolerance = 1e-9;

    private Plan? _plan;

    public VariableDeclaration Variable => variable;

    public int Number => number;

    /// <summary>The values that <c>fix</c> gave, if any.</summary>
    public Dictionary<long, double>? Fixed { get; set; }

    /// <summary>Members that were used but have no column. Kept only when <see cref="NotesEveryUse"/>.</summary>
    public HashSet<long> UsedWithoutColumn => field ??= [];

    /// <summary>A use with a zero coefficient can be seen: <c>display</c> lists the member, or its bounds may be in error.</summary>
    public bool NotesEveryUse { get; } = variable.IsDisplayed || variable.Parts.Any(bound => bound is not (null or NumberLiteral));

    public Func<long, int> ColumnOf { get; set; } = _ => -1;

    /// <summary>The ordinals of the members that have a column.</summary>
    public IEnumerable<long> Columns { get; set; } = [];

    public bool HasUniformBounds => variable.Lower?.IsClosed != false && variable.Upper?.IsClosed != false;

    private Plan Nodes => _plan ?? PlanOnce(ref _plan, planner => new Plan(
        variable.Lower is null ? null : planner.Value(variable.Lower), variable.Upper is null ? null : planner.Value(variable.Upper)));

    /// <summary>The bounds as written, and within 0 and 1 for a binary.</summary>
    public Bounds DeclaredBounds(Frame frame, long ordinal)
    {
        // A random bound is drawn once for each member.
        var isRandom = variable.Lower?.IsVolatile == true || variable.Upper?.IsVolatile == true;
        if (isRandom && Nodes.Drawn.TryGetValue(ordinal, out var drawn))
        {
            return drawn;
        }

        var outer = frame.Subject;
        frame.Subject = variable;
        Layout.Bind(frame, ordinal);
        var lower = Nodes.Lower?.AsNumber(frame) ?? double.NegativeInfinity;
        var upper = variable.Upper is not null && variable.Upper == variable.Lower ? lower : Nodes.Upper?.AsNumber(frame) ?? double.PositiveInfinity;
        if (double.IsPositiveInfinity(lower) || double.IsNegativeInfinity(upper))
        {
            throw frame.Error(Codes.NotFinite, $"no number meets this infinite bound on {NameOf(ordinal)}", double.IsPositiveInfinity(lower) ? variable.Lower! : variable.Upper!);
        }

        frame.Subject = outer;

        // glpsol's Infinity is the largest number, and data may spell it out.
        (lower, upper) = (lower == double.MinValue ? double.NegativeInfinity : lower, upper == double.MaxValue ? double.PositiveInfinity : upper);
        var bounds = variable.ValueKind == ValueKind.Binary ? new Bounds(Math.Max(lower, 0), Math.Min(upper, 1)) : new Bounds(lower, upper);
        return isRandom ? Nodes.Drawn[ordinal] = bounds : bounds;
    }

    /// <summary>The bounds of the column. A <c>fix</c> adds to the declared bounds, so one outside them leaves no solution.</summary>
    public Bounds Bounds(Frame frame, long ordinal)
    {
        var (lower, upper) = DeclaredBounds(frame, ordinal);
        if (Fixed is null || !Fixed.TryGetValue(ordinal, out var value))
        {
            return new Bounds(lower, upper);
        }

        var slack = FixTolerance * Math.Max(1, Math.Abs(value));
        return new Bounds(value < lower - slack ? lower : value, value > upper + slack ? upper : value);
    }

    /// <summary>The bounds, rounded inward for an integer.</summary>
    public Bounds TightBounds(Frame frame, long ordinal) => Bounds(frame, ordinal) is var bounds && variable.ValueKind == ValueKind.Real
        ? bounds
        : new Bounds(Math.Ceiling(bounds.Lower - FixTolerance), Math.Floor(bounds.Upper + FixTolerance));

    /// <summary>
    /// The value at the solution. glpsol gives 0 to a member without a column, whatever its bounds; where a named
    /// expression would report that, the member takes the nearest value that its bounds allow.
    /// </summary>
    public double ValueAt(Frame frame, long ordinal) => ColumnOf(ordinal) is >= 0 and var column ? Evaluator.Solution!.ColumnValues[column]
        : variable.IsInNamedExpression && TightBounds(frame, ordinal) is var (lower, upper) ? Math.Max(lower, Math.Min(upper, 0)) : 0;

    public bool IsBinary(Frame frame, long ordinal) =>
        variable.ValueKind == ValueKind.Binary || (variable.ValueKind == ValueKind.Integer && TightBounds(frame, ordinal) is { Lower: >= 0, Upper: <= 1 });

    public Diagnostic MissingBound(long ordinal, bool needsLower, bool needsUpper, string purpose, SourceSpan span)
    {
        var (what, example) = needsLower && needsUpper ? ("a lower and an upper bound", ">= least, <= most") : needsLower ? ("a lower bound", ">= least") : ("an upper bound", "<= most");
        return Diagnostic.Error(Codes.MissingBound, $"this {purpose} needs {what} on {NameOf(ordinal)}", span,
            $"add '{example}' to the declaration of '{variable.Name}', as tight as you know it to be").WithNote("declared here", variable.NameSpan);
    }

    private sealed record Plan(ValueNode? Lower, ValueNode? Upper)
    {
        public Dictionary<long, Bounds> Drawn => field ??= [];
    }
}
