using BioSC.Binding;

namespace BioSC.Showing;

// Operators and functions.
internal sealed partial class LatexExpressions
{
    public static string RelationMark(Operator relation) => relation switch
    {
        Operator.Less => "<",
        Operator.LessOrEqual => @"\le",
        Operator.Equal => "=",
        Operator.GreaterOrEqual => @"\ge",
        Operator.Greater => ">",
        Operator.NotEqual => @"\ne",
        Operator.In => @"\in",
        _ => @"\subseteq",
    };

    private static string FunctionName(Operator function, int arguments) => function switch
    {
        Operator.Exponential => "exp",
        Operator.Logarithm => "ln",
        Operator.Logarithm10 => "log_{10}",
        Operator.SquareRoot => "sqrt",
        Operator.Sine => "sin",
        Operator.Cosine => "cos",
        Operator.Tangent => "tan",
        Operator.ArcTangent => "atan",
        Operator.Round => "round",
        Operator.Truncate => "trunc",
        Operator.Minimum => "min",
        Operator.Maximum => "max",
        Operator.Length => "length",
        Operator.Substring => "substr",
        Operator.TextToTime => "str2time",
        Operator.TimeToText => "time2str",
        Operator.Now => "gmtime",
        Operator.RandomInteger => "Irand224",
        _ => arguments == 0 ? $"{function}01" : $"{function}",
    };

    private (string, Level) Write(Operation operation)
    {
        var operands = operation.Children;
        (string, Level) Binary(string mark, Level level, Level left, Level right) => (Write(operation.Left, left) + Infix(mark) + Write(operation.Right, right), level);
        (string, Level) Chained(string mark, Level level, Level first, Level rest) =>
            (string.Join(Infix(mark), Run(operation, operation.Operator).Select((operand, position) => Write(operand, position == 0 ? first : rest))), level);
        (string, Level) Enclosed(string open, string close) => (Bracket(open, Write(operation.Left), close, operation.Left), Level.Atom);

        // Readers know no precedence among set operators, so only a run of the same one goes without brackets.
        (string, Level) OfSets(string mark) => Chained(mark, Level.Sum, Level.Product, Level.Product);
        return operation.Operator switch
        {
            Operator.Add => (string.Concat(operands.Select((term, position) => position == 0 ? Write(term, Level.Sum)
                : term is Operation { Operator: Operator.Negate } negation ? Infix("-") + Write(negation.Left, Level.Iterated)
                : Infix("+") + Write(term, Level.Iterated))), Level.Sum),
            Operator.Negate => ($"-{Write(operation.Left, Level.Iterated)}", Level.Sum),
            Operator.Multiply => Chained(@"\cdot", EndsOpen(operation) ? Level.Iterated : Level.Product, Level.Product, Level.Iterated),
            Operator.Divide when IsShort(operation.Left) && IsShort(operation.Right) => (Unbroken($@"\frac{{{Write(operation.Left)}}}{{{Write(operation.Right)}}}"), Level.Product),
            Operator.Divide => Binary(@"\mathbin{/}", Level.Iterated, Level.Product, Level.Power),
            Operator.Quotient => Binary(@"\mathbin{\mathrm{div}}", Level.Sum, Level.Power, Level.Power),
            Operator.Modulo => Binary(@"\bmod", Level.Sum, Level.Power, Level.Power),
            Operator.Power when IsShort(operation.Right) => ($"{Write(operation.Left, Level.Atom)}{(operation.Left is NumberLiteral ? "" : "{}")}^{{{Unbroken(Write(operation.Right))}}}", Level.Power),
            Operator.Power => ($@"\operatorname{{pow}}({Arguments(operands)})", Level.Atom),
            Operator.PositiveDifference => ($@"\max({Binary("-", Level.Sum, Level.Sum, Level.Iterated).Item1}, 0)", Level.Atom),
            Operator.Concatenate => Chained(@"\mathbin{\&}", Level.Range, Level.Range, Level.Sum),
            Operator.Conditional => ($@"\text{{if }} {Write(operands[0], operands[0].Type == ExpressionType.Logical ? Level.Or : Level.Range)}{Keyword("then")}{Write(operands[1], Level.Range)}"
                + $"{Keyword("else")}{(operands.Count > 2 ? Write(operands[2]) : "0")}", Level.Or),
            >= Operator.Less and <= Operator.Within => Binary(RelationMark(operation.Operator), Level.Relation, Level.Range, Level.Range),
            Operator.Not when operation.Left is Operation { Operator: Operator.In } member =>
                (Write(member.Left, Level.Range) + Infix(@"\notin") + Write(member.Right, Level.Range), Level.Relation),
            Operator.Not => ($@"\neg {Write(operation.Left, Level.Atom)}", Level.Relation),
            Operator.And => Chained(@"\wedge", Level.And, Level.And, Level.And),
            Operator.Or => Chained(@"\vee", Level.Or, Level.And, Level.And),
            Operator.Tuple => ($"({Arguments(operands)})", Level.Atom),
            Operator.SetLiteral => (operands.Count == 0 ? @"\emptyset " : $@"\{{{Arguments(operands)}\}}", Level.Atom),
            Operator.Range => ($@"\{{{Write(operands[0], Level.Sum)}, \dots,{Break}{Write(operands[1], Level.Sum)}{(operands.Count > 2 ? Keyword("by") + Write(operands[2], Level.Sum) : "")}\}}", Level.Atom),
            Operator.Union => OfSets(@"\cup"),
            Operator.Difference => OfSets(@"\setminus"),
            Operator.SymmetricDifference => OfSets(@"\bigtriangleup"),
            Operator.Intersection => OfSets(@"\cap"),
            Operator.Cross => OfSets(@"\times"),
            Operator.Absolute or Operator.Cardinality => Enclosed("|", "|"),
            Operator.Ceiling => Enclosed(@"\lceil", @"\rceil"),
            Operator.Floor => Enclosed(@"\lfloor", @"\rfloor"),
            Operator.SquareRoot when IsShort(operation.Left) => ($@"\sqrt{{{Unbroken(Write(operation.Left))}}}", Level.Power),
            _ => ($@"\operatorname{{{FunctionName(operation.Operator, operands.Count)}}}{Bracket("(", Arguments(operands), ")", operation)}", Level.Atom),
        };
    }

    // The operands of a run of one operator, from the left, as far as it can be written without brackets.
    private static List<Expression> Run(Expression expression, Operator kind)
    {
        List<Expression> operands = [];
        for (; expression is Operation link && link.Operator == kind && (operands.Count == 0 || kind != Operator.Multiply || !EndsOpen(link)); expression = link.Left)
        {
            operands.Add(link.Right);
        }

        operands.Add(expression);
        operands.Reverse();
        return operands;
    }

    // Whether a product ends in something that would take in a factor written after it.
    private static bool EndsOpen(Expression expression) => expression switch
    {
        Operation { Operator: Operator.Multiply } product => EndsOpen(product.Right),
        Operation { Operator: Operator.Divide } quotient => !IsShort(quotient.Left) || !IsShort(quotient.Right),
        _ => expression is Iteration,
    };

    private string Keyword(string word) => $@"\;{Break}\text{{{word} }} ";
}
