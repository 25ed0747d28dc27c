using BioSC.Problems;

namespace BioSC.Solving;

/// <summary>
/// Tells whether some conditions can hold, with products and implications meaning what the model says. The problem's own
/// helper rows will not do: they embody bounds and other rows that may not be among the conditions. So big-Ms are worked
/// out from the bounds that are, and a row left without one is enforced by branching on its premises.
/// </summary>
internal sealed class StatedTest
{
    private const double Infinity = double.PositiveInfinity;

    private readonly List<Rule> _rules = [];
    private readonly Dictionary<int, int> _numbers = [];
    private readonly List<(int Column, int Factor)> _products = [];
    private readonly double[] _lower, _upper;
    private readonly bool[] _isInteger;

    public StatedTest(Problem problem, IReadOnlyList<Condition> conditions)
    {
        var rows = conditions.Where(condition => condition.Kind == ConditionKind.Row).Select(row => StatedRow.Of(problem, row.Number)).ToList();
        rows.ForEach(row => Add(row, row.Terms));
        foreach (var column in _numbers.Keys.ToList())
        {
            if (StatedRow.FactorsOf(problem, column) is [_, .., var last] factors)
            {
                Array.ForEach(factors[..^1], binary => Add(new([new(binary, IsOn: false)], [(column, 1)], 0, 0), [(column, 1)]));
                Add(new([.. factors[..^1].Select(binary => new Switch(binary, IsOn: true))], [(column, 1), (last, -1)], 0, 0), [(last, -1)]);
                _products.Add((_numbers[column], _numbers[last]));
            }
        }

        (_lower, _upper, _isInteger) = (new double[_numbers.Count], new double[_numbers.Count], new bool[_numbers.Count]);
        var (given, binaries) = (conditions.ToHashSet(), rows.SelectMany(row => row.Binaries(problem)).ToHashSet());
        foreach (var (column, number) in _numbers)
        {
            var isBinary = binaries.Contains(column);
            _isInteger[number] = isBinary || given.Contains(new(ConditionKind.Integrality, column));
            var (lower, upper) = _isInteger[number] ? problem.TightBounds(column) : (problem.ColumnLower[column], problem.ColumnUpper[column]);
            _lower[number] = given.Contains(new(ConditionKind.LowerBound, column)) ? lower : isBinary ? 0 : -Infinity;
            _upper[number] = given.Contains(new(ConditionKind.UpperBound, column)) ? upper : isBinary ? 1 : Infinity;
        }

        _products.ForEach(product => (_lower[product.Column], _upper[product.Column]) = (Math.Min(0, _lower[product.Factor]), Math.Max(0, _upper[product.Factor])));
    }

    /// <summary>Feasible or infeasible, or else what stopped a solve.</summary>
    public SolveStatus Run(Func<Problem, SolveResult> solve)
    {
        var pending = new Stack<(double[] Lower, double[] Upper)>([(_lower, _upper)]);
        while (pending.TryPop(out var box))
        {
            List<Rule> unenforced = [];
            var result = solve(Linearise(box.Lower, box.Upper, unenforced));
            if (result.Solution is { ColumnValues: var values })
            {
                if (unenforced.Find(rule => rule.IsBrokenBy(values)) is not { } broken)
                {
                    return SolveStatus.Feasible;
                }

                var (column, isOn) = broken.Premises.First(premise => box.Lower[premise.Column] < box.Upper[premise.Column]);
                foreach (var value in isOn ? [1, 0] : (double[])[0, 1])
                {
                    var (lower, upper) = (box.Lower.ToArray(), box.Upper.ToArray());
                    lower[column] = upper[column] = value;
                    pending.Push((lower, upper));
                }
            }
            else if (result.Status != SolveStatus.Infeasible)
            {
                return result.Status;
            }
        }

        return SolveStatus.Infeasible;
    }

    private int Number(int column) => _numbers.TryGetValue(column, out var number) ? number : _numbers[column] = _numbers.Count;

    private void Add(StatedRow row, (int Column, double Value)[] termsWhenOff)
    {
        var premises = Array.ConvertAll(row.Premises, premise => premise with { Column = Number(premise.Column) });
        (int, double)[] Times(int sign, (int Column, double Value)[] terms) => Array.ConvertAll(terms, term => (Number(term.Column), sign * term.Value));
        foreach (var (sign, limit) in new[] { (Sign: 1, Limit: row.Upper), (Sign: -1, Limit: row.Lower) }.Where(side => double.IsFinite(side.Limit)))
        {
            _rules.Add(new Rule(premises, Times(sign, row.Terms), sign * limit, Times(sign, termsWhenOff)));
        }
    }

    private Problem Linearise(double[] lower, double[] upper, List<Rule> unenforced)
    {
        List<(int Column, double Value)> entries = [];
        List<int> starts = [0];
        List<double> limits = [];
        foreach (var rule in _rules.Where(rule => rule.Premises.All(premise => premise.IsOn ? upper[premise.Column] > 0 : lower[premise.Column] < 1)))
        {
            var open = Array.FindAll(rule.Premises, premise => lower[premise.Column] < upper[premise.Column]);
            var slack = open.Length == 0 ? 0 : Math.Max(0, rule.TermsWhenOff.Sum(term => term.Value * (term.Value > 0 ? upper : lower)[term.Column]) - rule.Limit);
            if (double.IsInfinity(slack))
            {
                unenforced.Add(rule);
                continue;
            }

            entries.AddRange([.. rule.Terms, .. open.Where(_ => slack > 0).Select(premise => (premise.Column, premise.IsOn ? slack : -slack))]);
            starts.Add(entries.Count);
            limits.Add(rule.Limit + (slack * open.Count(premise => premise.IsOn)));
        }

        return new Problem
        {
            Name = "",
            Cost = new double[lower.Length],
            ColumnLower = lower,
            ColumnUpper = upper,
            IsInteger = _isInteger,
            RowLower = [.. limits.Select(_ => -Infinity)],
            RowUpper = [.. limits],
            RowStart = [.. starts],
            EntryColumn = [.. entries.Select(entry => entry.Column)],
            EntryValue = [.. entries.Select(entry => entry.Value)],
            RowFamilies = [],
            ColumnFamilies = [],
        };
    }

    /// <summary>While the premises hold, the terms come to at most the limit.</summary>
    /// <param name="TermsWhenOff">What the terms equal while a premise fails.</param>
    private sealed record Rule(Switch[] Premises, (int Column, double Value)[] Terms, double Limit, (int Column, double Value)[] TermsWhenOff)
    {
        public bool IsBrokenBy(double[] values) => Premises.All(premise => values[premise.Column] > 0.5 == premise.IsOn)
            && Terms.Sum(term => term.Value * values[term.Column]) > Limit + SolutionCheck.Tolerance;
    }
}
