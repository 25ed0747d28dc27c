namespace BioSC.Problems;

/// <summary>A binary at 1 or at 0. Its column is negative if it has none.</summary>
internal readonly record struct Switch(int Column, bool IsOn);

/// <summary>The premises of an implication's row, and the row's bound while they hold.</summary>
internal readonly record struct Guard(Switch[] Premises, double Limit);

/// <summary>A row as the model states it, with no big-M: it binds only while its premises hold.</summary>
internal sealed record StatedRow(Switch[] Premises, (int Column, double Value)[] Terms, double Lower, double Upper)
{
    /// <summary>The premises can hold together, and the linear row depends on them.</summary>
    public bool CanBind => Premises.All(premise => premise.Column >= 0 && !Premises.Contains(premise with { IsOn = !premise.IsOn }));

    public static StatedRow Of(Problem problem, int row)
    {
        var (family, lower, upper) = (problem.FamilyOfRow(row), problem.RowLower[row], problem.RowUpper[row]);
        var terms = Enumerable.Range(problem.RowStart[row], problem.RowStart[row + 1] - problem.RowStart[row])
            .Select(entry => (Column: problem.EntryColumn[entry], problem.EntryValue[entry]));
        return family.Guards.Count > 0 && family.Guards[row - family.First] is var (premises, limit)
            ? new(premises, [.. terms.Where(term => premises.All(premise => premise.Column != term.Column))], double.IsFinite(lower) ? limit : lower, double.IsFinite(upper) ? limit : upper)
            : new([], [.. terms], lower, upper);
    }

    /// <summary>The columns that a product multiplies; for any other column, itself.</summary>
    public static int[] FactorsOf(Problem problem, int column) =>
        problem.FamilyOfColumn(column) is { Factors.Count: > 0 } family ? family.Factors[column - family.First] : [column];

    /// <summary>The columns of the model's own variables in it.</summary>
    public IEnumerable<int> Variables(Problem problem) => Premises.Select(premise => premise.Column).Concat(Terms.SelectMany(term => FactorsOf(problem, term.Column)));

    /// <summary>Those that must be binary for it to have a meaning.</summary>
    public IEnumerable<int> Binaries(Problem problem) => Premises.Select(premise => premise.Column).Concat(Terms.SelectMany(term => FactorsOf(problem, term.Column)[..^1]));
}
