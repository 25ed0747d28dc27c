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

    private int ProductOf(IEnumerable<Factor> factors) => shapes.Of("product", factors.Select(factor => factor.Shape).Order());

    private List<Term> Expand(Expression expression) => expression switch
    {
        NumberLiteral { Value: var value } when double.IsFinite(value) => [new Term(value, [])],
        Operation { Operator: Operator.Add } sum => [.. Chain(sum, Operator.Add).SelectMany(Expand)],
        Operation { Operator: Operator.Negate } negation => Negated(Expand(negation.Left)),
        Operation { Operator: Operator.Multiply } product => Chain(product, Operator.Multiply).Select(Expand)
            .OrderBy(terms => terms is [var only] ? Math.Abs(only.Coefficient) : double.PositiveInfinity).Aggregate(Multiply),
        Operation { Operator: Operator.Divide } quotient => Divide(Expand(quotient.Left), quotient.Right),
        Iteration { Operator: Operator.Add, IsVolatile: false } sum => ExpandSum(sum),
        _ => [new Term(1, [new Factor(AtomOf(expression), expression.FreeDummies)])],
    };

    private List<Term> Divide(List<Term> dividend, Expression divisor) => Expand(divisor) switch
    {
        [{ Factors: [], Coefficient: not 0 and var number }] => dividend.ConvertAll(term => term with { Coefficient = term.Coefficient / number }),
        var terms => Multiply(dividend, [new Term(1, [new Factor(shapes.Of("inverse", ShapeOf(terms)), divisor.FreeDummies)])]),
    };

    private List<Term> Multiply(List<Term> left, List<Term> right)
    {
        var isWide = left.Count > 1 && right.Count > 1 && (long)left.Count * right.Count > MostTerms;
        List<Term> Limited(List<Term> terms) => isWide || terms.Exists(term => term.Factors.Length > MostFactors)
            ? [new Term(1, [new Factor(ShapeOf(terms), [.. terms.SelectMany(term => term.Factors).SelectMany(factor => factor.Dummies).Distinct()])])]
            : terms;
        var seconds = Limited(right);
        return [.. Limited(left).SelectMany(_ => seconds, (first, second) => new Term(first.Coefficient * second.Coefficient, [.. first.Factors, .. second.Factors]))];
    }

    // A sum is taken term by term, and what does not vary within it is moved in front.
    private List<Term> ExpandSum(Iteration sum)
    {
        List<Domain> domains = [sum.Domain];
        var body = sum.Body;
        for (; body is Iteration { Operator: Operator.Add } inner; body = inner.Body)
        {
            domains.Add(inner.Domain);
        }

        var dummies = domains.SelectMany(domain => domain.Dummies).ToHashSet();
        return Within(domains, keepsOrder: false, domain => Expand(body).ConvertAll(term =>
        {
            var varies = term.Factors.ToLookup(factor => factor.Dummies.Any(dummies.Contains));
            Dummy[] free = [.. domains.SelectMany(each => each.FreeDummies).Concat(varies[true].SelectMany(factor => factor.Dummies)).Except(dummies)];
            return term with { Factors = [.. varies[false], new Factor(shapes.Of("sum", domain, ProductOf(varies[true])), free)] };
        }));
    }

    private readonly record struct Factor(int Shape, Dummy[] Dummies);

    private readonly record struct Term(double Coefficient, Factor[] Factors);
}
