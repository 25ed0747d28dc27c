using BioSC.Binding;
using BioSC.Values;

namespace BioSC.Diffing;

// Arithmetic, multiplied out into terms.
internal sealed partial class Normaliser
{
    // Past these a product is left in brackets, so that multiplying out stays linear in the text.
    private const int MostTerms = 64;
    private const int MostFactors = 16;

    private static List<Term> Negated(List<Term> terms) => terms.ConvertAll(term => term with { Coefficient = -term.Coefficient });

    private int ShapeOf(List<Term> terms) => shapes.Of("terms", terms
        .GroupBy(term => ProductOf(term.Factors), term => term.Coefficient)
        .Select(like => (Product: like.Key, Coefficient: like.Where(value => value > 0).Order().Sum() + like.Where(value => value < 0).OrderDescending().Sum()))
        .Where(term => term.Coefficient != 0)
        .Select(term => shapes.Of($"#{Numbers.Describe(term.Coefficient)}", term.Product))
        .Order());

    // Multiplying out repeats a factor, whose shape depends only on what its dummies are called.
    private int ShapeOf(Factor factor)
    {
        var names = shapes.Of("names", factor.Dummies.Select(NameOf));
        return factor.Known.TryGetValue(names, out var shape) ? shape : factor.Known[names] = factor.Read();
    }

    private int ProductOf(Factor[] factors) => shapes.Of("product", Sums(factors).Select(sum => sum is [{ Entry: null } only]
        ? ShapeOf(only)
        : Within(sum, FreeDummiesOf(sum), keepsOrder: false, domain => domain)).Order());

    private List<Term> Expand(Expression expression) => expression switch
    {
        NumberLiteral { Value: var value } when double.IsFinite(value) => [new Term(value, [])],
        Operation { Operator: Operator.Add } sum => [.. Chain(sum, Operator.Add).SelectMany(Expand)],
        Operation { Operator: Operator.Negate } negation => Negated(Expand(negation.Left)),
        Operation { Operator: Operator.Multiply } product => Chain(product, Operator.Multiply).Select(Expand)
            .OrderBy(terms => terms is [var only] ? Math.Abs(only.Coefficient) : double.PositiveInfinity).Aggregate(Multiply),
        Operation { Operator: Operator.Divide } quotient => Divide(Expand(quotient.Left), quotient.Right),
        Iteration { Operator: Operator.Add, IsVolatile: false } sum => ExpandSum(FactorsOf(sum.Domain), sum.Body),
        _ => [new Term(1, [new Factor(() => AtomOf(expression), expression.FreeDummies)])],
    };

    private List<Term> Divide(List<Term> dividend, Expression divisor) => Expand(divisor) switch
    {
        [{ Factors: [], Coefficient: not 0 and var number }] => dividend.ConvertAll(term => term with { Coefficient = term.Coefficient / number }),
        var terms => Multiply(dividend, [new Term(1, [new Factor(() => shapes.Of("inverse", ShapeOf(terms)), divisor.FreeDummies)])]),
    };

    private List<Term> Multiply(List<Term> left, List<Term> right)
    {
        var isWide = left.Count > 1 && right.Count > 1 && (long)left.Count * right.Count > MostTerms;
        var seconds = Limited(right, isWide);
        return [.. Limited(left, isWide).SelectMany(_ => seconds, (first, second) => new Term(first.Coefficient * second.Coefficient, [.. first.Factors, .. second.Factors]))];
    }

    private List<Term> Limited(List<Term> terms, bool isWide) => isWide || terms.Exists(term => term.Factors.Length > MostFactors)
        ? [new Term(1, [new Factor(() => ShapeOf(terms), [.. terms.SelectMany(term => FreeDummiesOf(term.Factors)).Distinct()])])]
        : terms;

    // The entries and conditions of a sum join each of its terms, so how sums are nested or split leaves no trace.
    private List<Term> ExpandSum(Factor[] domain, Expression body) =>
        Limited(Expand(body), isWide: false).ConvertAll(term => term with { Factors = [.. domain, .. term.Factors] });

    /// <summary>A value, a condition, or an entry that sums the rest of its term. It is read once its dummies have names.</summary>
    private sealed record Factor(Func<int> Read, Dummy[] Dummies, DomainEntry? Entry = null)
    {
        public Dictionary<int, int> Known { get; } = [];
    }

    private readonly record struct Term(double Coefficient, Factor[] Factors);
}
