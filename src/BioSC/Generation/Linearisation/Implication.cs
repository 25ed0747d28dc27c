using BioSC.Diagnostics;
using BioSC.Evaluation;
using BioSC.Evaluation.State;
using BioSC.Values;

namespace BioSC.Generation.Linearisation;

/// <summary>Makes a row hold only when its premises do: each premise that fails gives it the slack its variables could need.</summary>
internal static class Implication
{
    /// <summary>Rewrites the top form of the frame as one side of the implication, and returns the row's bounds.</summary>
    /// <param name="guards">Gains the row's premises, and its bound while they hold.</param>
    public static Bounds Relax(
        RowState rows, Frame frame, int start, Bounds bounds, bool isUpperSide, List<(List<(long Key, bool IsOn)> Premises, double Limit)> guards, ref Diagnostic? warning)
    {
        var premises = Premises(rows, frame);
        var sign = isUpperSide ? 1 : -1;
        var limit = isUpperSide ? bounds.Upper : bounds.Lower;
        limit -= Assume(premises, frame, start);
        var terms = frame.Terms.Pop(start);
        terms.ForEach(term => frame.Terms.Add(term.Key, term.Value));
        guards.Add((premises, limit));
        var slack = double.IsInfinity(limit) ? 0 : Math.Max(0, Reach.Of(terms, sign, frame, (key, wantsUpper) => Extreme(rows, frame, key, wantsUpper)) - (sign * limit));
        if (!double.IsFinite(slack))
        {
            throw rows.Error(frame, Codes.NotFinite, "the big-M of this implication is too large to represent");
        }

        warning ??= BigM.Check(slack, () => Symbol.Subscripted(rows.Declaration.Name, frame.Read(rows.Declaration.Domain.Slots)), rows.Declaration.NameSpan);
        foreach (var (key, isOn) in premises)
        {
            frame.Terms.Add(key, isOn ? sign * slack : -sign * slack);
            limit += isOn ? sign * slack : 0;
        }

        frame.Terms.Combine(start);
        frame.Terms.Pop(start).ForEach(term => frame.Terms.Add(term.Key, term.Value));
        return isUpperSide ? new Bounds(double.NegativeInfinity, limit) : new Bounds(limit, double.PositiveInfinity);
    }

    // The row matters only when its premises hold, so their variables are constants in it. Returns the constant that they leave.
    private static double Assume(List<(long Key, bool IsOn)> premises, Frame frame, int start)
    {
        var (products, constant) = (frame.Evaluator.Products, 0.0);
        bool IsKnown(long key) => premises.Contains((key, true)) || premises.Contains((key, false));
        foreach (var (key, coefficient) in frame.Terms.Pop(start))
        {
            if (!products.Holds(key) && !IsKnown(key))
            {
                frame.Terms.Add(key, coefficient);
            }
            else if (products.Factorise(frame, key) is var product && !product.Binaries.Any(binary => premises.Contains((binary, false))))
            {
                var rest = product with { Binaries = Array.FindAll(product.Binaries, binary => !IsKnown(binary)) };
                if (rest.Factors.Length == 0)
                {
                    constant += coefficient;
                }
                else
                {
                    frame.Terms.Add(products.KeyOf(rest), coefficient);
                }
            }
        }

        frame.Terms.Combine(start);
        return constant;
    }

    private static List<(long Key, bool IsOn)> Premises(RowState rows, Frame frame)
    {
        List<(long, bool)> premises = [];
        foreach (var (locator, node) in rows.Premises)
        {
            var variable = (VariableState)frame.Evaluator.StateOf(locator.Source.Declaration);
            var (ordinal, value) = (locator.Locate(frame), node.AsNumber(frame));
            if (!variable.IsBinary(frame, ordinal) || value is not (0 or 1))
            {
                var fault = value is 0 or 1 ? "is not binary" : $"is compared with {Numbers.Describe(value)}";
                throw frame.Error(Codes.BadImplication, $"{variable.NameOf(ordinal)} {fault}", locator.Source, "the condition of an implication is a binary at 0 or 1");
            }

            premises.Add((TermKey.Of(variable.Number, ordinal), value == 1));
        }

        return [.. premises.Distinct()];
    }

    private static double Extreme(RowState rows, Frame frame, long key, bool wantsUpper)
    {
        var bounds = frame.Evaluator.BoundsOf(frame, key);
        var extreme = wantsUpper ? bounds.Upper : bounds.Lower;
        return double.IsFinite(extreme)
            ? extreme
            : throw rows.Error(frame, frame.Evaluator.Variables[TermKey.Variable(key)]
                .MissingBound(TermKey.Ordinal(key), !wantsUpper, wantsUpper, "implication", rows.Declaration.NameSpan));
    }
}
