using BioSC.Diagnostics;
using BioSC.Syntax;
using BioSC.Text;

namespace BioSC.Binding;

/// <summary>Resolves the names and checks the types of one statement's expressions.</summary>
/// <param name="horizon">The statement's position: it sees the names declared up to there.</param>
/// <param name="hasSolution">Whether a variable means its value rather than an unknown.</param>
internal sealed partial class ExpressionBinder(NameTable names, int horizon, bool hasSolution)
{
    private readonly List<Dummy> _scope = [];
    private readonly Dictionary<string, string> _iteratedBy = [];

    private DiagnosticBag Diagnostics => names.Diagnostics;

    public Expression Bind(ExpressionSyntax syntax) => syntax switch
    {
        LiteralSyntax { Token.Kind: TokenKind.String } literal => new StringLiteral(literal.Token.Text, syntax.Span),
        LiteralSyntax literal => new NumberLiteral(literal.Token.Is("Infinity") ? double.PositiveInfinity : literal.Token.Number, syntax.Span),
        NameSyntax name => BindName(name, allowsWhole: false),
        CallSyntax call => BindCall(call),
        UnarySyntax unary => BindUnary(unary),
        BinarySyntax binary => BindBinary(binary),
        TermsSyntax terms => Arithmetic(Operator.Add, [.. terms.Terms.Select(BindLinear)], syntax.Span),
        RangeSyntax range => new Operation(ExpressionType.Set, Operator.Range,
            [.. new[] { range.From, range.To, range.Step }.OfType<ExpressionSyntax>().Select(BindValue)], syntax.Span),
        ParenthesesSyntax { Items: [var only] } => Bind(only),
        ParenthesesSyntax tuple => Tuple([.. tuple.Items.Select(BindValue)], syntax.Span),
        BracesSyntax braces => BindBraces(braces),
        IteratedSyntax iterated => BindIterated(iterated),
        _ => BindConditional((ConditionalSyntax)syntax),
    };

    /// <summary>A number or a string.</summary>
    public Expression BindValue(ExpressionSyntax syntax) => AsValue(Bind(syntax));

    /// <summary>A number, or a linear form.</summary>
    public Expression BindLinear(ExpressionSyntax syntax) => Bind(syntax) switch
    {
        { Type: ExpressionType.Linear } linear => linear,
        var other => AsValue(other),
    };

    public Expression BindLogical(ExpressionSyntax syntax) => Bind(syntax) switch
    {
        { Type: ExpressionType.Set or ExpressionType.Tuple or ExpressionType.Linear } other => Mismatch(other, "a condition"),
        var logical => logical,
    };

    public Expression BindSet(ExpressionSyntax syntax) => AsSet(Bind(syntax));

    public Expression AsValue(Expression expression) =>
        expression.Type is ExpressionType.Number or ExpressionType.Symbolic or ExpressionType.Error ? expression : Mismatch(expression, "a number or a string");

    /// <summary>Reports a set or tuple whose length is not the one needed. An empty literal fits any.</summary>
    public Expression WithDimension(Expression expression, int dimension)
    {
        if (expression.Dimension == dimension || expression.Type == ExpressionType.Error)
        {
            return expression;
        }

        return expression is Operation { Operator: Operator.SetLiteral, Children: [] }
            ? new Operation(ExpressionType.Set, Operator.SetLiteral, [], expression.Span) { Dimension = dimension }
            : Error(Codes.WrongDimension, $"this has dimension {expression.Dimension} where {dimension} is needed", expression.Span);
    }

    public ErrorExpression Error(string code, string message, SourceSpan span, string? hint = null)
    {
        Diagnostics.Error(code, message, span, hint);
        return new ErrorExpression(span);
    }

    private Expression AsSet(Expression expression) =>
        expression.Type is ExpressionType.Set or ExpressionType.Error ? expression : Mismatch(expression, "a set");

    private Expression AsMember(Expression expression) => expression.Type == ExpressionType.Tuple ? expression : AsValue(expression);

    private ErrorExpression Mismatch(Expression expression, string expected)
    {
        if (expression.Type == ExpressionType.Linear)
        {
            var variable = expression.Descendants().OfType<Reference>().First(reference => reference.Type == ExpressionType.Linear);
            return Error(Codes.NotLinear, $"{expected} is needed here, but '{variable.Declaration.Name}' is a {variable.Declaration.Kind}", variable.Span,
                "a variable has a value only after 'solve'; until then it can only be added, scaled or multiplied by a binary");
        }

        var (found, hint) = expression.Type switch
        {
            ExpressionType.Set => ("a set", null),
            ExpressionType.Tuple => ("a tuple", null),
            ExpressionType.Logical => ("a condition", "to use a condition as a number, write: if ... then 1 else 0"),
            _ => ("a single value", (string?)null),
        };
        return Error(Codes.WrongType, $"expected {expected} but this is {found}", expression.Span, hint);
    }

    private Expression Tuple(IReadOnlyList<Expression> items, SourceSpan span) => items.Count switch
    {
        1 => items[0],
        > Limits.Dimension => TooManyDimensions(span),
        _ => new Operation(ExpressionType.Tuple, Operator.Tuple, items, span) { Dimension = items.Count },
    };

    private ErrorExpression TooManyDimensions(SourceSpan span) =>
        Error(Codes.WrongDimension, $"a tuple can have at most {Limits.Dimension} places", span);

    private static Operation Arithmetic(Operator kind, IReadOnlyList<Expression> operands, SourceSpan span) =>
        new(operands.Any(operand => operand.Type == ExpressionType.Linear) ? ExpressionType.Linear : ExpressionType.Number, kind, operands, span);

    private Operation BindUnary(UnarySyntax syntax) => syntax.Operator == "not"
        ? new Operation(ExpressionType.Logical, Operator.Not, [BindLogical(syntax.Operand)], syntax.Span)
        : Arithmetic(syntax.Operator == "-" ? Operator.Negate : Operator.Add, [BindLinear(syntax.Operand)], syntax.Span);

    public static Operator? Comparison(string mark) => mark switch
    {
        "<" => Operator.Less,
        "<=" => Operator.LessOrEqual,
        "=" => Operator.Equal,
        ">=" => Operator.GreaterOrEqual,
        ">" => Operator.Greater,
        "<>" => Operator.NotEqual,
        _ => null,
    };

    private Expression BindBinary(BinarySyntax syntax)
    {
        Operation OfValues(ExpressionType type, Operator kind) => new(type, kind, [BindValue(syntax.Left), BindValue(syntax.Right)], syntax.Span);
        Operation OfConditions(Operator kind) => new(ExpressionType.Logical, kind, [BindLogical(syntax.Left), BindLogical(syntax.Right)], syntax.Span);
        return syntax.Operator switch
        {
            "*" => BindProduct(syntax),
            "/" => Arithmetic(Operator.Divide, [BindLinear(syntax.Left), BindValue(syntax.Right)], syntax.Span),
            "div" => OfValues(ExpressionType.Number, Operator.Quotient),
            "mod" => OfValues(ExpressionType.Number, Operator.Modulo),
            "^" => OfValues(ExpressionType.Number, Operator.Power),
            "less" => OfValues(ExpressionType.Number, Operator.PositiveDifference),
            "&" => OfValues(ExpressionType.Symbolic, Operator.Concatenate),
            "and" => OfConditions(Operator.And),
            "or" => OfConditions(Operator.Or),
            "in" => BindMembership(syntax),
            "within" => OfSets(ExpressionType.Logical, Operator.Within, syntax),
            "union" => OfSets(ExpressionType.Set, Operator.Union, syntax),
            "diff" => OfSets(ExpressionType.Set, Operator.Difference, syntax),
            "symdiff" => OfSets(ExpressionType.Set, Operator.SymmetricDifference, syntax),
            "inter" => OfSets(ExpressionType.Set, Operator.Intersection, syntax),
            "cross" => OfSets(ExpressionType.Set, Operator.Cross, syntax),
            _ => OfValues(ExpressionType.Logical, Comparison(syntax.Operator)!.Value),
        };
    }

    private Expression BindProduct(BinarySyntax syntax)
    {
        Expression[] factors = [BindLinear(syntax.Left), BindLinear(syntax.Right)];
        return factors.All(factor => factor.Type == ExpressionType.Linear) && !factors.Any(MayBeBinary)
            ? Error(Codes.NotLinear, "this multiplies two continuous variables, which no linear model can express", syntax.Span,
                "one of the two factors must be binary; or make one a parameter and sweep over it")
            : Arithmetic(Operator.Multiply, factors, syntax.Span);
    }

    // Whether an integer variable is binary depends on its bounds, and so on data.
    public static bool MayBeBinary(Expression expression) => expression.Descendants().Any(part => part is Reference
    {
        Type: ExpressionType.Linear, Declaration: VariableDeclaration { ValueKind: not ValueKind.Real } or NamedExpression { MayBeBinary: true },
    });

    private Operation BindMembership(BinarySyntax syntax)
    {
        var member = AsMember(Bind(syntax.Left));
        var set = BindSet(syntax.Right);
        return new Operation(ExpressionType.Logical, Operator.In,
            [member, member.Type == ExpressionType.Error ? set : WithDimension(set, member.Dimension)], syntax.Span);
    }

    private Expression OfSets(ExpressionType type, Operator kind, BinarySyntax syntax)
    {
        var (left, right) = (BindSet(syntax.Left), BindSet(syntax.Right));
        if (left.Type == ExpressionType.Error || right.Type == ExpressionType.Error)
        {
            return new ErrorExpression(syntax.Span);
        }

        var dimension = kind == Operator.Cross ? left.Dimension + right.Dimension : CommonDimension(left, right);
        return dimension > Limits.Dimension
            ? TooManyDimensions(syntax.Span)
            : new Operation(type, kind, kind == Operator.Cross ? [left, right] : [WithDimension(left, dimension), WithDimension(right, dimension)], syntax.Span)
            {
                Dimension = dimension,
            };
    }

    private static int CommonDimension(Expression left, Expression right) =>
        left is Operation { Operator: Operator.SetLiteral, Children: [] } ? right.Dimension : left.Dimension;

    private Expression BindConditional(ConditionalSyntax syntax)
    {
        var condition = BindLogical(syntax.Condition);
        var first = Bind(syntax.Then);
        if (first.Type == ExpressionType.Error)
        {
            return first;
        }

        if (first.Type == ExpressionType.Set)
        {
            var other = syntax.Else is null ? Error(Codes.WrongType, "a conditional set needs an 'else'", syntax.Span, "add: else {}") : BindSet(syntax.Else);
            var dimension = CommonDimension(first, other);
            return new Operation(ExpressionType.Set, Operator.Conditional,
                [condition, WithDimension(first, dimension), WithDimension(other, dimension)], syntax.Span)
            { Dimension = dimension };
        }

        Expression[] branches = [first.Type == ExpressionType.Linear ? first : AsValue(first), .. syntax.Else is null ? [] : new[] { BindLinear(syntax.Else) }];
        var type = branches.Any(branch => branch.Type == ExpressionType.Linear) ? ExpressionType.Linear
            : branches.Any(branch => branch.Type == ExpressionType.Symbolic) ? ExpressionType.Symbolic : ExpressionType.Number;
        return new Operation(type, Operator.Conditional, [condition, .. branches], syntax.Span);
    }
}
