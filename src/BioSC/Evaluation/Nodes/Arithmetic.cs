using System.Runtime.CompilerServices;
using BioSC.Binding;
using BioSC.Diagnostics;
using static BioSC.Values.Numbers;

namespace BioSC.Evaluation.Nodes;

/// <summary>MathProg's arithmetic. Infinity passes through it; overflow and undefined results are errors, so no NaN is born.</summary>
internal static class Arithmetic
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Add(double left, double right, Frame frame, Expression at) =>
        left + right is var sum && double.IsFinite(sum) ? sum : Unusual(sum, left, "+", right, frame, at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Multiply(double left, double right, Frame frame, Expression at) =>
        left * right is var product && double.IsFinite(product) ? product : Unusual(product, left, "*", right, frame, at);

    public static double Divide(double left, double right, Frame frame, Expression at) => right == 0
        ? throw frame.Error(Codes.Arithmetic, "division by zero", at)
        : left / right is var quotient && double.IsFinite(quotient) ? quotient : Unusual(quotient, left, "/", right, frame, at);

    /// <summary>The result has the sign of the divisor, and x mod 0 is x.</summary>
    public static double Modulo(double left, double right, Frame frame, Expression at)
    {
        if (left == 0 || right == 0)
        {
            return left;
        }

        var (whole, divisor) = (double.ConvertToIntegerNative<long>(left), double.ConvertToIntegerNative<long>(right));
        var remainder = whole == left && divisor == right && divisor > 0 && Math.Abs(left) < 1e18 && right < 1e18 ? whole % divisor : left % right;
        return double.IsNaN(remainder) ? Unusual(remainder, left, "mod", right, frame, at)
            : remainder == 0 ? 0 : (left < 0) == (right < 0) ? remainder : remainder + right;
    }

    public static double Power(double left, double right, Frame frame, Expression at) =>
        (left == 0 && right <= 0 ? double.NaN : Math.Pow(left, right)) is var power && double.IsFinite(power) ? power : Unusual(power, left, "^", right, frame, at);

    /// <summary>Applies a rounding to a number of decimal places.</summary>
    public static double ToPlaces(double number, double places, Func<double, double> round, Frame frame, Expression at)
    {
        if (!double.IsInteger(places))
        {
            throw frame.Error(Codes.BadArgument, $"the number of decimal places must be whole, not {Describe(places)}", at);
        }

        var scale = places == 0 ? 1 : Math.Pow(10, places);
        if (places > 17 || !double.IsFinite(number * scale))
        {
            return number;
        }

        var rounded = round(number * scale);
        return rounded == 0 ? rounded : rounded / scale;
    }

    private static double Unusual(double result, double left, string mark, double right, Frame frame, Expression at)
    {
        if (mark == "*" && (left == 0 || right == 0))
        {
            return 0;
        }

        if (!double.IsNaN(result) && (double.IsInfinity(left) || double.IsInfinity(right)))
        {
            return result;
        }

        throw frame.Error(Codes.Arithmetic, $"{Describe(left)} {mark} {Describe(right)} is {(double.IsNaN(result) ? "undefined" : "too large to represent")}", at);
    }
}

internal sealed class AddNode(ValueNode[] terms, Expression source) : ValueNode
{
    public override double AsNumber(Frame frame)
    {
        var total = terms[0].AsNumber(frame);
        for (var term = 1; term < terms.Length; term++)
        {
            total = Arithmetic.Add(total, terms[term].AsNumber(frame), frame, source);
        }

        return total;
    }
}

internal sealed class NegateNode(ValueNode operand) : ValueNode
{
    public override double AsNumber(Frame frame) => -operand.AsNumber(frame);
}

internal sealed class MultiplyNode(ValueNode left, ValueNode right, Expression source) : ValueNode
{
    public override double AsNumber(Frame frame) => Arithmetic.Multiply(left.AsNumber(frame), right.AsNumber(frame), frame, source);
}

internal sealed class DivideNode(ValueNode left, ValueNode right, Expression source) : ValueNode
{
    public override double AsNumber(Frame frame) => Arithmetic.Divide(left.AsNumber(frame), right.AsNumber(frame), frame, source);
}

/// <summary>A function of one number, which gives NaN where it is not defined.</summary>
internal sealed class FunctionNode(Func<double, double> function, ValueNode operand, Expression source) : ValueNode
{
    public override double AsNumber(Frame frame)
    {
        var argument = operand.AsNumber(frame);
        var result = function(argument);
        return double.IsFinite(result) || result == Math.Abs(argument) || result == argument
            ? result
            : throw frame.Error(Codes.Arithmetic, $"{source.Span.Text.Split('(')[0].Trim()}({Describe(argument)}) is undefined or out of range", source);
    }
}
