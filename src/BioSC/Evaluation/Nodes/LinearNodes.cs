using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation.State;

namespace BioSC.Evaluation.Nodes;

internal abstract class LinearNode
{
    /// <summary>Pushes the form's terms, one for each variable, and returns its constant.</summary>
    public abstract double Emit(Frame frame);

    /// <summary>Evaluates the form to keep it, leaving no terms behind.</summary>
    public KeptForm Capture(Frame frame)
    {
        var (terms, start) = (frame.Terms, frame.Terms.Count);
        var constant = Emit(frame);
        var form = new KeptForm(terms.Keys[start..terms.Count], terms.Values[start..terms.Count], constant);
        terms.Count = start;
        return form;
    }
}

internal readonly record struct KeptForm(long[] Keys, double[] Values, double Constant)
{
    public double Emit(Frame frame)
    {
        frame.Terms.AddRange(Keys, Values);
        return Constant;
    }
}

internal sealed class OffsetNode(ValueNode value) : LinearNode
{
    public override double Emit(Frame frame) => value.AsNumber(frame);
}

/// <summary>A variable, maybe times a coefficient: the common case, done in one call.</summary>
internal sealed class TermNode(int variable, Locator locator, ValueNode? coefficient) : LinearNode
{
    public LinearNode Times(ValueNode factor, Expression source) => coefficient is null ? new TermNode(variable, locator, factor) : new ScaledNode(this, factor, source);

    public override double Emit(Frame frame)
    {
        var value = coefficient?.AsNumber(frame) ?? 1;
        frame.Terms.Add(TermKey.Of(variable, locator.Locate(frame)), value);
        return 0;
    }
}

internal sealed class ScaledNode(LinearNode form, ValueNode factor, Expression source) : LinearNode
{
    public override double Emit(Frame frame)
    {
        var start = frame.Terms.Count;
        var constant = form.Emit(frame);
        var value = factor.AsNumber(frame);
        frame.Terms.Scale(start, value);
        return constant == 0 ? 0 : Arithmetic.Multiply(constant, value, frame, source);
    }
}

internal sealed class LinearAddNode(LinearNode[] forms, Expression source) : LinearNode
{
    public override double Emit(Frame frame)
    {
        var start = frame.Terms.Count;
        var (constant, parts) = (0.0, 0);
        foreach (var form in forms)
        {
            var before = frame.Terms.Count;
            constant = Arithmetic.Add(constant, form.Emit(frame), frame, source);
            parts += frame.Terms.Count > before ? 1 : 0;
        }

        if (parts > 1)
        {
            frame.Terms.Combine(start);
        }

        return constant;
    }
}

internal sealed class LinearSumNode(Step loop) : LinearNode
{
    public override double Emit(Frame frame)
    {
        var start = frame.Terms.Count;
        var constant = AccumulateStep.Fold(loop, 0, frame);
        frame.Terms.Combine(start);
        return constant;
    }
}

internal sealed class EmitStep(LinearNode body, Expression source) : Step
{
    public override bool Run(Frame frame)
    {
        if (body.Emit(frame) is not 0 and var constant)
        {
            frame.Accumulator = Arithmetic.Add(frame.Accumulator, constant, frame, source);
        }

        return true;
    }
}

internal sealed class ConditionalLinearNode(ValueNode condition, LinearNode then, LinearNode otherwise) : LinearNode
{
    public override double Emit(Frame frame) => (condition.IsTrue(frame) ? then : otherwise).Emit(frame);
}

internal sealed class NamedExpressionNode(ExpressionState state, Locator locator) : LinearNode
{
    public override double Emit(Frame frame) => state.Emit(frame, locator.Locate(frame));
}

/// <summary>Multiplies two forms out, term by term. Each product of variables becomes a key of its own, linearised later.</summary>
internal sealed class LinearProductNode(LinearNode left, LinearNode right, Expression source) : LinearNode
{
    public override double Emit(Frame frame)
    {
        var start = frame.Terms.Count;
        return MultiplyBy(right, start, left.Emit(frame), frame, source);
    }

    /// <summary>Replaces the top form, whose constant is given, by its product with another.</summary>
    public static double MultiplyBy(LinearNode factor, int start, double constant, Frame frame, Expression source)
    {
        var terms = frame.Terms;
        var firsts = terms.Pop(start);
        var factorConstant = factor.Emit(frame);
        var seconds = terms.Pop(start);
        if ((long)firsts.Count * seconds.Count > frame.Evaluator.SizeLimit / 25)
        {
            throw frame.Error(SizeLimit.Exceeded("products", frame.Evaluator.SizeLimit / 25, source.Span), source);
        }

        foreach (var (key, value) in factorConstant == 0 ? [] : firsts)
        {
            terms.Add(key, value * factorConstant);
        }

        foreach (var (key, value) in constant == 0 ? [] : seconds)
        {
            terms.Add(key, value * constant);
        }

        foreach (var first in firsts)
        {
            foreach (var second in seconds)
            {
                terms.Add(ProductOf(first.Key, second.Key, frame, source), first.Value * second.Value);
            }
        }

        terms.Combine(start);
        return Arithmetic.Multiply(constant, factorConstant, frame, source);
    }

    private static long ProductOf(long firstKey, long secondKey, Frame frame, Expression source)
    {
        var evaluator = frame.Evaluator;
        var (first, second) = (evaluator.Products.Factorise(frame, firstKey), evaluator.Products.Factorise(frame, secondKey));
        if (first.Other is { } one && second.Other is { } another)
        {
            throw frame.Error(Codes.NotLinear, $"this multiplies {evaluator.NameOf(one)} by {evaluator.NameOf(another)}, and neither is binary", source,
                "a product can have any number of binaries, but only one other variable");
        }

        // At a solution a product is only a number, and needs no bounds.
        if (evaluator.Solution is null && (first.Other ?? second.Other) is { } other)
        {
            var state = evaluator.Variables[TermKey.Variable(other)];
            var (lower, upper) = evaluator.BoundsOf(frame, other);
            if (double.IsInfinity(lower) || double.IsInfinity(upper))
            {
                throw frame.Error(state.MissingBound(TermKey.Ordinal(other), double.IsInfinity(lower), double.IsInfinity(upper), "product", source.Span), source);
            }
        }

        return evaluator.Products.KeyOf(new Product([.. first.Binaries.Union(second.Binaries).Order()], first.Other ?? second.Other));
    }
}

/// <summary><c>prod</c> over variables.</summary>
internal sealed class IteratedProductNode(SetNode indices, LinearNode body, Iteration source) : LinearNode
{
    public override double Emit(Frame frame)
    {
        var (start, constant, members) = (frame.Terms.Count, 1.0, indices.Evaluate(frame).Tuples!);
        for (var position = 0; position < members.Count; position++)
        {
            frame.Bind(source.Domain.Slots, members[position]);
            constant = LinearProductNode.MultiplyBy(body, start, constant, frame, source);
        }

        return constant;
    }
}
