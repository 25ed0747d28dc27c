using BioSC.Text;

namespace BioSC.Binding;

internal enum ExpressionType
{
    /// <summary>Already reported; it fits anywhere, so that one mistake gives one message.</summary>
    Error,
    Number,

    /// <summary>A number or a string, known only when evaluated.</summary>
    Symbolic,
    Logical,
    Tuple,
    Set,

    /// <summary>Depends on the values of variables.</summary>
    Linear,
}

/// <summary>An index name, or an index without one. Each has a slot of its own in the whole model.</summary>
internal sealed class Dummy(string? name, int slot, SourceSpan span)
{
    public string? Name { get; } = name;

    public int Slot { get; } = slot;

    public SourceSpan Span { get; } = span;

    /// <summary>The entry of the indexing expression that gives it its values.</summary>
    public DomainEntry? Entry { get; set; }
}

/// <summary>A checked expression with every name resolved.</summary>
internal abstract class Expression
{
    [ThreadStatic]
    private static List<Dummy>? _scratch;

    protected Expression(ExpressionType type, SourceSpan span, IReadOnlyList<Expression> children, IReadOnlyList<Dummy>? declared = null)
    {
        (Type, Span, Children) = (type, span, children);
        var free = _scratch ??= [];
        free.Clear();
        for (var number = 0; number < children.Count; number++)
        {
            var child = children[number];
            IsVolatile |= child.IsVolatile;
            NeedsSolution |= child.NeedsSolution;
            foreach (var dummy in child.FreeDummies)
            {
                if (declared?.Contains(dummy) != true && !free.Contains(dummy))
                {
                    free.Add(dummy);
                }
            }
        }

        FreeDummies = free.ToArray();
    }

    public ExpressionType Type { get; }

    public SourceSpan Span { get; }

    /// <summary>Every expression directly inside this one, those of its domain too.</summary>
    public IReadOnlyList<Expression> Children { get; }

    /// <summary>The length of a tuple, or of a set's members.</summary>
    public int Dimension { get; init; } = 1;

    /// <summary>The dummies it reads and does not itself run over.</summary>
    public Dummy[] FreeDummies { get; protected init; }

    /// <summary>It calls a random function or the clock, so evaluating it twice is not evaluating it once.</summary>
    public bool IsVolatile { get; protected init; }

    public bool NeedsSolution { get; protected init; }

    /// <summary>It has one value in the whole run.</summary>
    public bool IsClosed => FreeDummies.Length == 0 && !IsVolatile;

    /// <summary>This expression and all those inside it.</summary>
    public IEnumerable<Expression> Descendants()
    {
        var pending = new Stack<Expression>([this]);
        while (pending.TryPop(out var expression))
        {
            yield return expression;
            for (var child = expression.Children.Count - 1; child >= 0; child--)
            {
                pending.Push(expression.Children[child]);
            }
        }
    }
}

internal sealed class ErrorExpression(SourceSpan span) : Expression(ExpressionType.Error, span, []);

internal sealed class NumberLiteral(double value, SourceSpan span) : Expression(ExpressionType.Number, span, [])
{
    public double Value { get; } = value;
}

internal sealed class StringLiteral(string value, SourceSpan span) : Expression(ExpressionType.Symbolic, span, [])
{
    public string Value { get; } = value;
}

internal sealed class DummyReference : Expression
{
    public DummyReference(Dummy dummy, SourceSpan span)
        : base(ExpressionType.Symbolic, span, []) => FreeDummies = [dummy];

    public Dummy Dummy => FreeDummies[0];
}

internal enum Suffix
{
    /// <summary>The parameter or set itself, or a variable as an unknown.</summary>
    None,
    Value,
    Dual,
    Status,
    Lower,
    Upper,
}

/// <summary>One member of a declaration.</summary>
internal sealed class Reference : Expression
{
    public Reference(ExpressionType type, Declaration declaration, IReadOnlyList<Expression> subscripts, Suffix suffix, SourceSpan span)
        : base(type, span, subscripts)
    {
        (Declaration, Suffix) = (declaration, suffix);
        NeedsSolution |= declaration.NeedsSolution || suffix is Suffix.Value or Suffix.Dual or Suffix.Status;
    }

    public Declaration Declaration { get; }

    public IReadOnlyList<Expression> Subscripts => Children;

    public Suffix Suffix { get; }
}

/// <summary>An operator or a function applied to its <see cref="Expression.Children"/>.</summary>
internal sealed class Operation : Expression
{
    public Operation(ExpressionType type, Operator kind, IReadOnlyList<Expression> operands, SourceSpan span)
        : base(type, span, operands)
    {
        Operator = kind;
        IsVolatile |= kind >= Operator.Now;
    }

    public Operator Operator { get; }

    public Expression Left => Children[0];

    public Expression Right => Children[1];
}

/// <summary>
/// An iterated operator: Add for <c>sum</c>, Multiply for <c>prod</c>, Minimum, Maximum, And for <c>forall</c>, Or for
/// <c>exists</c>, and SetOf. An indexing expression used as a set is a SetOf whose body is its own dummies.
/// </summary>
internal sealed class Iteration(ExpressionType type, Operator kind, Domain domain, Expression body, SourceSpan span)
    : Expression(type, span, [domain, body], domain.Dummies)
{
    public Operator Operator { get; } = kind;

    public Domain Domain { get; } = domain;

    public Expression Body { get; } = body;
}
