using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Tests.Support;

/// <summary>Builds a <see cref="Problem"/> by hand, with no compiler or reader in between.</summary>
internal sealed class SmallProblem
{
    public const double Infinity = double.PositiveInfinity;

    private readonly List<(double Cost, double Lower, double Upper, bool IsInteger)> _columns = [];
    private readonly List<(double Lower, double Upper, (int Column, double Value)[] Terms)> _rows = [];
    private readonly List<Family> _columnFamilies = [];
    private readonly List<Family> _rowFamilies = [];

    public bool Maximize { get; init; }

    public double Constant { get; init; }

    public string? ObjectiveName { get; init; } = "goal";

    public SmallProblem Column(string name, double cost, double lower = 0, double upper = Infinity, bool integer = false, Symbol[]? index = null)
    {
        Enter(_columnFamilies, _columns.Count, name, index ?? []);
        _columns.Add((cost, lower, upper, integer));
        return this;
    }

    /// <summary>A row with one coefficient for each of the first columns.</summary>
    public SmallProblem Row(string name, double lower, double upper, double[] coefficients, Symbol[]? index = null)
    {
        Enter(_rowFamilies, _rows.Count, name, index ?? []);
        _rows.Add((lower, upper, [.. coefficients.Index().Where(term => term.Item != 0)]));
        return this;
    }

    public Problem Build()
    {
        var start = 0;
        return new Problem
        {
            Name = "small",
            ObjectiveName = ObjectiveName,
            Maximize = Maximize,
            ObjectiveConstant = Constant,
            Cost = [.. _columns.Select(column => column.Cost)],
            ColumnLower = [.. _columns.Select(column => column.Lower)],
            ColumnUpper = [.. _columns.Select(column => column.Upper)],
            IsInteger = [.. _columns.Select(column => column.IsInteger)],
            RowLower = [.. _rows.Select(row => row.Lower)],
            RowUpper = [.. _rows.Select(row => row.Upper)],
            RowStart = [0, .. _rows.Select(row => start += row.Terms.Length)],
            EntryColumn = [.. _rows.SelectMany(row => row.Terms).Select(term => term.Column)],
            EntryValue = [.. _rows.SelectMany(row => row.Terms).Select(term => term.Value)],
            RowFamilies = _rowFamilies,
            ColumnFamilies = _columnFamilies,
        };
    }

    /// <summary>A market split problem: any point is a solution, but proving the best one takes hours.</summary>
    public static Problem Hard()
    {
        const int items = 60, markets = 7;
        var random = new Random(1);
        var problem = new SmallProblem { Constant = 1 };
        for (var column = 0; column < items + (2 * markets); column++)
        {
            problem.Column("x", column < items ? 0 : 1, 0, column < items ? 1 : Infinity, column < items, [Symbol.Of(column)]);
        }

        for (var market = 0; market < markets; market++)
        {
            double[] weights = [.. Enumerable.Range(0, items).Select(_ => random.Next(100)), .. new double[2 * market], 1, -1];
            var half = Math.Floor(weights.Sum() / 2);
            problem.Row("split", half, half, weights, [Symbol.Of(market)]);
        }

        return problem.Build();
    }

    private static void Enter(List<Family> families, int number, string name, Symbol[] index)
    {
        if (families.Count == 0 || families[^1].Name != name || families[^1].Dimension != index.Length)
        {
            families.Add(new Family(name, number, new TupleSet(index.Length)));
        }

        Assert.True(((TupleSet)families[^1].Indices).Add(index));
    }
}
