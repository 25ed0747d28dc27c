using BioSC.Binding;

namespace BioSC.Evaluation.Planning;

/// <summary>
/// Decides where in a domain's nest of loops each part of its condition is tested, and which loops can visit only the
/// members an index selects. Level n is inside the loop over entry n; level -1 is outside them all.
/// </summary>
internal sealed class JoinPlan
{
    private readonly Evaluator _evaluator;
    private readonly Domain _domain;
    private readonly List<(Expression Condition, int Level)> _conditions = [];
    private readonly List<(Expression Condition, int Level)> _windows = [];

    public JoinPlan(Evaluator evaluator, Domain domain, Expression? summand)
    {
        (_evaluator, _domain, Selections) = (evaluator, domain, new Selection?[domain.Entries.Count]);
        var innermost = domain.Entries.Count - 1;
        if (domain.IsVolatile || evaluator.IsPlain || (domain.Condition is null && summand is null))
        {
            _conditions.AddRange(domain.Condition is null ? [] : [(domain.Condition, innermost)]);
            return;
        }

        // Nothing may be skipped outside a set that can fail, or outside an earlier condition that can.
        var lastRiskySet = LastEntry(entry => !entry.Inputs.All(Proofs.CannotFail));
        var lastRiskyCondition = -1;

        // A condition that can fail must be reached only if plain evaluation would reach it too.
        var lastMaybeEmpty = LastEntry(entry => !entry.IsIndependent || Proofs.KnownSet(entry.Set) is not { Count: > 0 });
        foreach (var condition in Split(domain.Condition, Operator.And))
        {
            var isSafe = Proofs.IsSafeCondition(condition);
            Select(condition, isSafe, Math.Max(lastRiskySet, lastRiskyCondition + 1), _conditions.Count == 0 ? lastMaybeEmpty + 1 : int.MaxValue);
            var level = Math.Max(LevelOf(condition), Math.Max(lastRiskySet, lastRiskyCondition));
            if (!isSafe)
            {
                lastRiskyCondition = level = _conditions.Select(earlier => earlier.Level).Append(level).Append(lastMaybeEmpty).Max();
            }

            if (isSafe && level > lastRiskyCondition && level >= 0 && level == LevelOf(condition) && domain.Entries[level] is { IsIndependent: true, Dummies: [var dummy] } entry
                && Proofs.KnownSet(entry.Set) is { } set && Windows.Fits(condition, dummy, set))
            {
                _windows.Add((condition, level));
            }

            _conditions.Add((condition, level));
            FiltersEarly |= level < innermost;
        }

        foreach (var guard in GuardsOf(summand))
        {
            Select(guard, isSafe: true, Math.Max(lastRiskySet, lastRiskyCondition + 1), int.MaxValue);
        }
    }

    public Selection?[] Selections { get; }

    public bool HasSelection => Array.Exists(Selections, selection => selection is not null);

    public bool FiltersEarly { get; }

    private Proofs Proofs => _evaluator.Proofs;

    public IEnumerable<Expression> ConditionsAfter(int level) => _conditions.Where(placed => placed.Level == level).Select(placed => placed.Condition);

    /// <summary>The conditions that hold on one end of a level's set.</summary>
    public List<Expression> WindowAt(int level) => [.. _windows.Where(placed => placed.Level == level).Select(placed => placed.Condition)];

    private static IEnumerable<Expression> Split(Expression? expression, Operator joint)
    {
        var pending = new Stack<Expression>(expression is null ? [] : [expression]);
        while (pending.TryPop(out var next))
        {
            if (next is Operation operation && operation.Operator == joint)
            {
                pending.Push(operation.Right);
                pending.Push(operation.Left);
            }
            else
            {
                yield return next;
            }
        }
    }

    // Where one of these is false or zero, the summand is zero and cannot fail.
    private IEnumerable<Expression> GuardsOf(Expression? summand)
    {
        if (summand is Operation { Operator: Operator.Conditional, Children: [_, _] or [_, _, NumberLiteral { Value: 0 }] } choice)
        {
            return Proofs.IsSafeCondition(choice.Left) ? Split(choice.Left, Operator.And) : [];
        }

        var factors = Split(summand, Operator.Multiply).Where(factor => factor is Reference { Declaration: ParameterDeclaration { Value: null } }).ToList();
        return factors.Count > 0 && double.IsFinite(Proofs.Magnitude(summand!)) ? factors : [];
    }

    private int LastEntry(Func<DomainEntry, bool> matches) => _domain.Entries.ToList().FindLastIndex(entry => matches(entry));

    private int LevelOf(Expression expression) => LastEntry(entry => entry.Dummies.Any(expression.FreeDummies.Contains));

    /// <param name="alwaysReachedFrom">From this level on, the condition is evaluated whenever the loop is entered.</param>
    private void Select(Expression condition, bool isSafe, int outermost, int alwaysReachedFrom)
    {
        for (var level = Math.Max(0, outermost); level < Selections.Length; level++)
        {
            var entry = _domain.Entries[level];
            if (Selections[level] is not null || !entry.IsIndependent || !entry.Dummies.Any(condition.FreeDummies.Contains)
                || Proofs.KnownSet(entry.Set) is not { Count: >= Selection.SmallestSet } set)
            {
                continue;
            }

            if (isSafe && _evaluator.Supports.Of(condition) is { } support)
            {
                Selections[level] = Selection.FromSupport(support, entry, set, part => LevelOf(part) < level);
            }

            if (Selections[level] is null && Equations(condition, level) is var (owns, key) && (level >= alwaysReachedFrom || Proofs.CannotFail(key)))
            {
                Selections[level] = Selection.FromEquations(_evaluator, owns, key, entry, set);
            }
        }
    }

    // Reads a condition as `own = key`, or as several such with one dummy as their key: `tail[a] = n or head[a] = n`.
    private (List<Expression> Owns, Expression Key)? Equations(Expression condition, int level)
    {
        List<Expression> owns = [];
        Expression? shared = null;
        foreach (var option in Split(condition, Operator.Or))
        {
            if (option is not Operation { Operator: Operator.Equal } equation)
            {
                return null;
            }

            var (own, key) = LevelOf(equation.Left) < level ? (equation.Right, equation.Left) : (equation.Left, equation.Right);
            var isShared = shared is null || (shared is DummyReference first && key is DummyReference next && first.Dummy == next.Dummy);
            if (!isShared || LevelOf(key) >= level || !own.FreeDummies.All(_domain.Entries[level].Dummies.Contains))
            {
                return null;
            }

            shared = key;
            owns.Add(own);
        }

        return (owns, shared!);
    }
}
