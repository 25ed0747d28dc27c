using System.Runtime.InteropServices;
using BioSC.Problems;

namespace BioSC.Diffing;

/// <summary>The rows and columns of one declaration that differ, with those that linearise it.</summary>
internal sealed class DeclarationDiff(string name)
{
    /// <summary>As the new side has it.</summary>
    public string Name => name;

    public List<Change> Rows { get; } = [];

    public List<Change> Columns { get; } = [];

    /// <summary>For the objective: the columns whose coefficient differs.</summary>
    public List<Change> Costs { get; } = [];

    public bool ChangesSense { get; set; }

    public bool ChangesConstant { get; set; }

    public bool IsObjective => ChangesSense || ChangesConstant || Costs.Count > 0;
}

/// <summary>How two problems differ, in time and memory linear in their size.</summary>
internal sealed class MatrixDiff
{
    // Rows whose fingerprints agree are almost always equal; trying only a few keeps the worst case linear.
    private const int MostTries = 8;

    private readonly OrderedDictionary<string, DeclarationDiff> _declarations = new(StringComparer.Ordinal);
    private readonly Func<string, string> _newName;

    public MatrixDiff(Problem old, Problem @new, Func<string, string> newName, Tolerance tolerance)
    {
        (Old, New, _newName, Tolerance) = (old, @new, newName, tolerance);
        Columns = Matching.OfColumns(old, @new, newName);
        CompareObjectives();
        CompareRows();
        Collect(old.ColumnFamilies, @new.ColumnFamilies, Columns, CompareColumns, (_, _) => true, declaration => declaration.Columns);
    }

    public Problem Old { get; }

    public Problem New { get; }

    public Tolerance Tolerance { get; }

    public Matching Columns { get; }

    public IReadOnlyList<DeclarationDiff> Declarations => _declarations.Values;

    /// <summary>Rows that are the same on both sides, but under another name or index.</summary>
    public int MovedRows { get; private set; }

    /// <summary>What all changes together do to the feasible set: tightened, relaxed or changed. Null if they leave it alone.</summary>
    public ChangeKind? FeasibleSet
    {
        get
        {
            var (tightens, relaxes) = (false, false);
            foreach (var declaration in Declarations)
            {
                tightens |= declaration.Rows.Exists(row => row.Kind is not (ChangeKind.Relaxed or ChangeKind.Removed))
                    || declaration.Columns.Exists(column => column.Kind != ChangeKind.Relaxed);
                relaxes |= declaration.Rows.Exists(row => row.Kind is not (ChangeKind.Tightened or ChangeKind.Added))
                    || declaration.Columns.Exists(column => column.Kind != ChangeKind.Tightened);
            }

            return tightens && relaxes ? ChangeKind.Changed : tightens ? ChangeKind.Tightened : relaxes ? ChangeKind.Relaxed : null;
        }
    }

    // A row without bounds, such as a later objective, rules nothing out, and files leave it out.
    private static bool Constrains(Problem problem, int row) => !double.IsNegativeInfinity(problem.RowLower[row]) || !double.IsPositiveInfinity(problem.RowUpper[row]);

    private DeclarationDiff DiffOf(string name) => _declarations.TryGetValue(name, out var known) ? known : _declarations[name] = new DeclarationDiff(name);

    private void CompareObjectives()
    {
        List<Change> costs = [];
        for (var column = 0; column < New.ColumnCount; column++)
        {
            var partner = Columns.OldOf[column];
            var (before, after) = (partner == Change.None ? 0 : Old.Cost[partner], New.Cost[column]);
            if (!Tolerance.Equates(before, after))
            {
                costs.Add(new Change(before == 0 ? ChangeKind.Added : after == 0 ? ChangeKind.Removed : ChangeKind.Changed, partner, column));
            }
        }

        for (var column = 0; column < Old.ColumnCount; column++)
        {
            if (Columns.NewOf[column] == Change.None && Old.Cost[column] != 0)
            {
                costs.Add(new Change(ChangeKind.Removed, column, Change.None));
            }
        }

        var (changesSense, changesConstant) = (Old.Maximize != New.Maximize, !Tolerance.EquatesBounds(Old.ObjectiveConstant, New.ObjectiveConstant));
        if (costs.Count > 0 || changesSense || changesConstant)
        {
            var objective = DiffOf((New.ObjectiveName ?? Old.ObjectiveName ?? "objective").Split('[')[0]);
            (objective.ChangesSense, objective.ChangesConstant) = (changesSense, changesConstant);
            objective.Costs.AddRange(costs);
        }
    }

    private ChangeKind? CompareColumns(int old, int @new)
    {
        var ((lower, upper), (newLower, newUpper)) = (Old.TightBounds(old), New.TightBounds(@new));
        var (wasInteger, isInteger) = (Old.IsInteger[old], New.IsInteger[@new]);
        return wasInteger == isInteger && Tolerance.EquatesBounds(lower, newLower) && Tolerance.EquatesBounds(upper, newUpper) ? null
            : newLower >= lower && newUpper <= upper && (isInteger || !wasInteger) ? ChangeKind.Tightened
            : newLower <= lower && newUpper >= upper && (wasInteger || !isInteger) ? ChangeKind.Relaxed
            : ChangeKind.Changed;
    }

    private void CompareRows()
    {
        var rows = Matching.ByName(Old.RowFamilies, New.RowFamilies, _newName);
        var comparer = new RowComparer(Old, New, Columns, Tolerance);
        var verdicts = new ChangeKind?[New.RowCount];
        for (var row = 0; row < verdicts.Length; row++)
        {
            var partner = rows.OldOf[row];
            verdicts[row] = !Constrains(New, row) && (partner == Change.None || !Constrains(Old, partner)) ? null
                : partner == Change.None ? ChangeKind.Added
                : comparer.Compare(partner, row);
        }

        MatchMovedRows(rows, verdicts, comparer);
        Collect(Old.RowFamilies, New.RowFamilies, rows, (_, row) => verdicts[row], Constrains, declaration => declaration.Rows);
    }

    // Among the rows that differ, finds those that only changed their name: a split constraint, or a file's renumbered rows.
    private void MatchMovedRows(Matching rows, ChangeKind?[] verdicts, RowComparer comparer)
    {
        var firsts = new Dictionary<long, int>(verdicts.Count(verdict => verdict is not null));
        var nexts = new int[verdicts.Length];
        for (var row = verdicts.Length - 1; row >= 0; row--)
        {
            if (verdicts[row] is not null && comparer.Fingerprint(row, isOld: false) is { } fingerprint)
            {
                ref var first = ref CollectionsMarshal.GetValueRefOrAddDefault(firsts, fingerprint, out var isKnown);
                (nexts[row], first) = (isKnown ? first : Change.None, row);
            }
        }

        for (var old = 0; old < Old.RowCount && firsts.Count > 0; old++)
        {
            var namesake = rows.NewOf[old];
            if ((namesake != Change.None && verdicts[namesake] is null) || comparer.Fingerprint(old, isOld: true) is not { } fingerprint || !firsts.ContainsKey(fingerprint))
            {
                continue;
            }

            ref var link = ref CollectionsMarshal.GetValueRefOrNullRef(firsts, fingerprint);
            for (var tries = 0; link != Change.None && tries < MostTries; tries++, link = ref nexts[link])
            {
                if (comparer.Compare(old, link) is null)
                {
                    Move(rows, old, link);
                    (verdicts[link], link) = (null, nexts[link]);
                    break;
                }
            }
        }
    }

    private void Move(Matching rows, int old, int @new)
    {
        if (rows.NewOf[old] is not Change.None and var namesake)
        {
            rows.OldOf[namesake] = Change.None;
        }

        if (rows.OldOf[@new] is not Change.None and var displaced)
        {
            rows.NewOf[displaced] = Change.None;
        }

        rows.Pair(old, @new);

        // A product's rows are named after the first declaration to use it, so a mere reordering moves them.
        var family = New.FamilyOfRow(@new);
        MovedRows += family.HelperOf is null || family.Name.EndsWith(".lower", StringComparison.Ordinal) ? 1 : 0;
    }

    private void Collect(
        IReadOnlyList<Family> olds, IReadOnlyList<Family> news, Matching matching, Func<int, int, ChangeKind?> compare, Func<Problem, int, bool> counts, Func<DeclarationDiff, List<Change>> listOf)
    {
        foreach (var family in news)
        {
            List<Change>? changes = null;
            for (int number = family.First, end = number + family.Count; number < end; number++)
            {
                var partner = matching.OldOf[number];
                if ((partner != Change.None ? compare(partner, number) : counts(New, number) ? ChangeKind.Added : null) is { } kind)
                {
                    (changes ??= listOf(DiffOf(family.HelperOf ?? family.Name))).Add(new Change(kind, partner, number));
                }
            }
        }

        foreach (var family in olds)
        {
            List<Change>? changes = null;
            for (int number = family.First, end = number + family.Count; number < end; number++)
            {
                if (matching.NewOf[number] == Change.None && counts(Old, number))
                {
                    (changes ??= listOf(DiffOf(_newName(family.HelperOf ?? family.Name)))).Add(new Change(ChangeKind.Removed, number, Change.None));
                }
            }
        }
    }
}
