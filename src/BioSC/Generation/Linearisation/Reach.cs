using BioSC.Evaluation;

namespace BioSC.Generation.Linearisation;

/// <summary>The most that a sum of terms can come to within the declared bounds.</summary>
internal static class Reach
{
    // Terms that share variables through products cannot all peak at once. The peak is at a corner, and few corners are tried.
    private const int MostVariables = 10;

    /// <param name="sign">What the sum is multiplied by first: 1 or -1.</param>
    /// <param name="extreme">The upper or lower bound of a variable or product.</param>
    public static double Of(List<(long Key, double Value)> terms, int sign, Frame frame, Func<long, bool, double> extreme)
    {
        var products = frame.Evaluator.Products;
        double Apart(IEnumerable<(long Key, double Value)> some) => some.Sum(term => sign * term.Value * extreme(term.Key, sign * term.Value > 0));
        if (!terms.Exists(term => products.Holds(term.Key)))
        {
            return Apart(terms);
        }

        long[] Factors(long key) => products.Factorise(frame, key).Factors;
        return Entangled(terms, Factors).Sum(group =>
        {
            var variables = group.SelectMany(term => Factors(term.Key)).Distinct().ToList();
            return variables.Count is 1 or > MostVariables ? Apart(group) : AtBestCorner(
                [.. group.Select(term => (sign * term.Value, Array.ConvertAll(Factors(term.Key), variables.IndexOf)))],
                [.. variables.Select(variable => new Bounds(extreme(variable, false), extreme(variable, true)))]);
        });
    }

    private static double AtBestCorner((double Value, int[] Factors)[] terms, Bounds[] bounds) => Enumerable.Range(0, 1 << bounds.Length).Max(corner =>
    {
        var sum = 0.0;
        foreach (var (value, factors) in terms)
        {
            var product = value;
            foreach (var factor in factors)
            {
                product *= ((corner >> factor) & 1) == 1 ? bounds[factor].Upper : bounds[factor].Lower;
            }

            sum += product;
        }

        return sum;
    });

    // Groups the terms so that no two groups share a variable.
    private static IEnumerable<IEnumerable<(long Key, double Value)>> Entangled(List<(long Key, double Value)> terms, Func<long, long[]> factorsOf)
    {
        Dictionary<long, long> parents = [];
        long Root(long variable)
        {
            while (parents.TryGetValue(variable, out var parent))
            {
                variable = parents[variable] = parents.GetValueOrDefault(parent, parent);
            }

            return variable;
        }

        foreach (var term in terms)
        {
            var roots = factorsOf(term.Key).Select(Root).Distinct().ToList();
            roots[1..].ForEach(root => parents[root] = roots[0]);
        }

        return terms.GroupBy(term => Root(factorsOf(term.Key)[0]));
    }
}
