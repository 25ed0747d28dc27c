using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation.Nodes;
using BioSC.Printing;
using BioSC.Values;

namespace BioSC.Evaluation.Planning;

// Operators and functions that give one value.
internal sealed partial class Planner
{
    // Beyond it an angle has too few digits left to mean anything.
    private const double LargestAngle = 1e6;

    private ValueNode Operation(Operation at) => at.Operator switch
    {
        Operator.Add => new AddNode(Values(at.Children), at),
        Operator.Negate => new NegateNode(Value(at.Left)),
        Operator.Multiply => new MultiplyNode(Value(at.Left), Value(at.Right), at),
        Operator.Divide => new DivideNode(Value(at.Left), Value(at.Right), at),
        Operator.Conditional => new ConditionalNode(Value(at.Left), Value(at.Right), Optional(at, 2, Zero)),
        >= Operator.Less and <= Operator.NotEqual => Comparison(at),
        Operator.In => new MembershipNode(Member(at.Left), Set(at.Right)),
        Operator.Within => new WithinNode(Set(at.Left), Set(at.Right)),
        Operator.Not => new NotNode(Value(at.Left)),
        Operator.And => new AndNode(Value(at.Left), Value(at.Right)),
        Operator.Or => new OrNode(Value(at.Left), Value(at.Right)),
        Operator.Cardinality when Set(at.Left) is var set => new ComputedNode(frame => set.Evaluate(frame).Count),
        Operator.Concatenate or Operator.Substring or Operator.TimeToText => new TextNode(at, TextFunction(at, Values(at.Children))),
        _ when at.Children.Count == 1 && UnaryFunction(at.Operator) is { } function => new FunctionNode(function, Value(at.Left), at),
        _ => new ComputedNode(NumericFunction(at, Values(at.Children))),
    };

    private LogicalNode Comparison(Operation at)
    {
        var (left, right, relation) = (Value(at.Left), Value(at.Right), new Relation(at.Operator));
        return (at.Left.Type, at.Right.Type) switch
        {
            (ExpressionType.Number, ExpressionType.Number) => new NumberComparisonNode(left, relation, right),
            (ExpressionType.Number, _) => new MixedComparisonNode(right, left, relation, isSymbolLeft: false),
            (_, ExpressionType.Number) => new MixedComparisonNode(left, right, relation, isSymbolLeft: true),
            _ => new SymbolComparisonNode(left, relation, right),
        };
    }

    private static Func<double, double>? UnaryFunction(Operator function) => function switch
    {
        Operator.Absolute => Math.Abs,
        Operator.Ceiling => Math.Ceiling,
        Operator.Floor => Math.Floor,
        Operator.Exponential => Math.Exp,
        Operator.Logarithm => Math.Log,
        Operator.Logarithm10 => Math.Log10,
        Operator.SquareRoot => Math.Sqrt,
        Operator.Sine => angle => Math.Abs(angle) > LargestAngle ? double.NaN : Math.Sin(angle),
        Operator.Cosine => angle => Math.Abs(angle) > LargestAngle ? double.NaN : Math.Cos(angle),
        Operator.Tangent => angle => Math.Abs(angle) > LargestAngle ? double.NaN : Math.Tan(angle),
        Operator.ArcTangent => Math.Atan,
        Operator.Round => number => Math.Floor(number + 0.5),
        Operator.Truncate => Math.Truncate,
        _ => null,
    };

    private Func<Frame, double> NumericFunction(Operation at, ValueNode[] operands)
    {
        var (first, second) = (operands.ElementAtOrDefault(0) ?? Zero, operands.ElementAtOrDefault(1) ?? One);
        return at.Operator switch
        {
            Operator.Quotient => frame => Math.Truncate(Arithmetic.Divide(first.AsNumber(frame), second.AsNumber(frame), frame, at) + 0.0),
            Operator.Modulo => frame => Arithmetic.Modulo(first.AsNumber(frame), second.AsNumber(frame), frame, at),
            Operator.Power => frame => Arithmetic.Power(first.AsNumber(frame), second.AsNumber(frame), frame, at),
            Operator.PositiveDifference => frame => Arithmetic.Add(first.AsNumber(frame), -second.AsNumber(frame), frame, at) is >= 0 and var gap ? gap : 0,
            Operator.ArcTangent => frame => Math.Atan2(first.AsNumber(frame), second.AsNumber(frame)),
            Operator.Round or Operator.Truncate when UnaryFunction(at.Operator) is { } round =>
                frame => Arithmetic.ToPlaces(first.AsNumber(frame), second.AsNumber(frame), round, frame, at),
            Operator.Minimum or Operator.Maximum => frame => Extreme(operands, at.Operator == Operator.Maximum, frame),
            Operator.Length => frame => first.AsText(frame).Length,
            Operator.TextToTime => frame => Converted(() => Timestamps.Parse(first.AsText(frame), second.AsText(frame)), frame, at),
            Operator.Now => _ => DateTimeOffset.UtcNow.ToUnixTimeSeconds(),
            Operator.RandomInteger => _ => Math.Floor(evaluator.Random.Uniform() * (1 << 24)),
            Operator.Uniform => frame => Uniform(first.AsNumber(frame), second.AsNumber(frame), frame, at),
            _ => frame => Arithmetic.Add(first.AsNumber(frame), Arithmetic.Multiply(second.AsNumber(frame), evaluator.Random.Normal(), frame, at), frame, at),
        };
    }

    private static Func<Frame, string> TextFunction(Operation at, ValueNode[] operands) => at.Operator switch
    {
        Operator.Concatenate => frame => operands[0].AsText(frame) + operands[1].AsText(frame) is { Length: <= Limits.TextLength } text
            ? text
            : throw frame.Error(Codes.TooLarge, $"this text has more than {Limits.TextLength:N0} characters", at),
        Operator.Substring => frame => Substring(operands[0].AsText(frame), operands[1].AsNumber(frame), operands.ElementAtOrDefault(2)?.AsNumber(frame), frame, at),
        _ => frame => Converted(() => Timestamps.Format(operands[0].AsNumber(frame), operands[1].AsText(frame)), frame, at),
    };

    private static double Extreme(ValueNode[] operands, bool isMaximum, Frame frame)
    {
        var best = operands[0].AsNumber(frame);
        foreach (var operand in operands.AsSpan(1))
        {
            var value = operand.AsNumber(frame);
            best = (isMaximum ? value > best : value < best) ? value : best;
        }

        return best;
    }

    private static double Uniform(double low, double high, Frame frame, Expression at) => low < high && double.IsFinite(high - low)
        ? low + ((high - low) * frame.Evaluator.Random.Uniform())
        : throw frame.Error(Codes.BadArgument, $"no number can be drawn from {Numbers.Describe(low)} up to {Numbers.Describe(high)}", at);

    private static string Substring(string text, double start, double? length, Frame frame, Expression at)
    {
        var count = length ?? text.Length - start + 1;
        return double.IsInteger(start) && double.IsInteger(count) && start >= 1 && count >= 0 && start + count <= text.Length + 1
            ? text.Substring((int)start - 1, (int)count)
            : throw frame.Error(Codes.BadArgument,
                $"'{text}' has no part {(length is null ? "" : $"of length {Numbers.Describe(count)} ")}starting at {Numbers.Describe(start)}", at);
    }

    private static T Converted<T>(Func<T> convert, Frame frame, Expression at)
    {
        try
        {
            return convert();
        }
        catch (FormatException error)
        {
            throw frame.Error(Codes.BadArgument, error.Message, at);
        }
    }
}
