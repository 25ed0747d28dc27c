using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Evaluation.Nodes;
using BioSC.Evaluation.Planning;
using BioSC.Values;

namespace BioSC.Evaluation.State;

/// <summary>
/// Numbers the members of a declaration. A domain is a product of axes, each one set or a run of entries that depend on
/// each other, so an ordinal is arithmetic and nothing is stored for a member. Its condition is tested when a member is
/// used. A domain that cannot be laid out so is open: its members are numbered as they are met.
/// </summary>
internal sealed class IndexLayout : IIndexList
{
    private const int LargestJoin = 30_000_000;
    private const long LargestAdmitted = 1L << 28;

    private readonly Evaluator _evaluator;
    private readonly Declaration _declaration;
    private readonly ValueNode? _condition;
    private readonly TupleSet? _met;

    // A bit for each member already seen to meet the condition. A race can lose a bit, which only costs a second test.
    private readonly ulong[]? _admitted;

    public IndexLayout(Evaluator evaluator, Declaration declaration)
    {
        var domain = declaration.Domain;
        (_evaluator, _declaration, Dimension) = (evaluator, declaration, domain.Dimension);
        _condition = domain.Condition is null ? null : new Planner(evaluator, domain.Dummies).Value(domain.Condition);
        if ((domain.Dimension == 0 ? [] : FindAxes(evaluator, domain)) is { } axes && axes.Aggregate(1.0, (size, axis) => size * axis.Count) is var size and < TermKey.MostOrdinals)
        {
            (Axes, Size) = (axes, (long)size);
            _admitted = _condition is not null && Size <= LargestAdmitted ? new ulong[(Size / 64) + 1] : null;
        }
        else
        {
            (Axes, Size, _met) = ([], TermKey.MostOrdinals, new TupleSet(Dimension));
        }
    }

    public Axis[] Axes { get; }

    /// <summary>Every ordinal is below this.</summary>
    public long Size { get; }

    public int Dimension { get; }

    public DomainTest Test => field ??= new Planner(_evaluator, _declaration.Domain.Dummies).Test(_declaration.Domain);

    /// <summary>Ordinals follow no order and may differ between runs.</summary>
    public bool IsOpen => _met is not null;

    /// <summary>Every ordinal is a member.</summary>
    public bool IsComplete => !IsOpen && _condition is null;

    public bool IsPlainProduct => IsComplete && Axes.Length == Dimension;

    int IIndexList.Count => (int)Size;

    /// <summary>The ordinal of an index, or -1 if it is outside the domain.</summary>
    public long Locate(Frame frame, ReadOnlySpan<Symbol> index)
    {
        if (_met is not null)
        {
            return LocateOpen(frame, index);
        }

        var (ordinal, place) = (0L, 0);
        foreach (var axis in Axes)
        {
            var position = axis.PositionOf(index.Slice(place, axis.Set.Dimension), ref frame.LastPosition);
            if (position < 0)
            {
                return -1;
            }

            ordinal = (ordinal * axis.Count) + position;
            place += axis.Set.Dimension;
        }

        if (_condition is null || (_admitted is not null && ((_admitted[ordinal >> 6] >> (int)ordinal) & 1) != 0))
        {
            return ordinal;
        }

        if (!Admits(frame, index))
        {
            return -1;
        }

        _admitted?[ordinal >> 6] |= 1UL << (int)ordinal;
        return ordinal;
    }

    public void CopyTo(int position, Span<Symbol> index) => CopyTo((long)position, index);

    public void CopyTo(long ordinal, Span<Symbol> index)
    {
        if (_met is not null)
        {
            lock (_met)
            {
                _met.CopyTo((int)ordinal, index);
            }

            return;
        }

        var end = Dimension;
        for (var axis = Axes.Length - 1; axis >= 0; axis--)
        {
            var set = Axes[axis].Set;
            var position = ordinal;
            if (axis > 0)
            {
                // Dividing 32-bit numbers is several times faster.
                ordinal = ordinal <= uint.MaxValue ? (uint)ordinal / (uint)set.Count : ordinal / set.Count;
                position -= ordinal * set.Count;
            }

            end -= set.Dimension;
            set.CopyTo((int)position, index[end..]);
        }
    }

    public Symbol[] IndexAt(long ordinal)
    {
        var index = new Symbol[Dimension];
        CopyTo(ordinal, index);
        return index;
    }

    /// <summary>Orders members the same way in every run: as the domain does, or by index if it is open.</summary>
    public int Compare(long left, long right) =>
        IsOpen ? IndexAt(left).Zip(IndexAt(right), Symbol.Compare).FirstOrDefault(order => order != 0) : left.CompareTo(right);

    /// <summary>Gives the declaration's dummies the index of a member.</summary>
    public void Bind(Frame frame, long ordinal)
    {
        Span<Symbol> index = stackalloc Symbol[Dimension];
        CopyTo(ordinal, index);
        frame.Bind(_declaration.Domain.Slots, index);
    }

    private static Axis[]? FindAxes(Evaluator evaluator, Domain domain)
    {
        // An entry joins the group of the earliest entry whose dummies it uses, with all those between.
        List<List<DomainEntry>> groups = [];
        foreach (var entry in domain.Entries)
        {
            var used = entry.Inputs.SelectMany(input => input.FreeDummies).Select(dummy => dummy.Entry).ToHashSet();
            var first = groups.FindIndex(group => group.Exists(used.Contains)) is >= 0 and var found ? found : groups.Count;
            groups = [.. groups[..first], [.. groups[first..].SelectMany(group => group), entry]];
        }

        try
        {
            var planner = new Planner(evaluator, []);
            var sets = evaluator.InFrame(isSpeculative: true, frame => groups.ConvertAll(group => group is [{ IsSlice: false } only]
                ? planner.Set(only.Set).Evaluate(frame)
                : planner.TryList(new Domain(group, null, domain.Span), frame, LargestJoin) is { } tuples ? new SetValue(tuples) : null));
            return sets.Contains(null) ? null : [.. sets.Select(set => set!.Axis)];
        }
        catch (DiagnosticException)
        {
            // The fault may lie in a part of the domain that no member ever reaches.
            return null;
        }
    }

    private long LocateOpen(Frame frame, ReadOnlySpan<Symbol> index)
    {
        lock (_met!)
        {
            if (_met.IndexOf(index) is >= 0 and var known)
            {
                return known;
            }
        }

        if (!Admits(frame, index))
        {
            return -1;
        }

        lock (_met)
        {
            return _met.GetOrAdd(index);
        }
    }

    private bool Admits(Frame frame, ReadOnlySpan<Symbol> index)
    {
        Span<Symbol> saved = stackalloc Symbol[_declaration.RecursiveSlots.Length];
        frame.Read(_declaration.RecursiveSlots, saved);
        frame.Bind(_declaration.Domain.Slots, index);
        var isAdmitted = IsOpen ? Test.Admits(frame, index) : _condition!.IsTrue(frame);
        frame.Bind(_declaration.RecursiveSlots, saved);
        return isAdmitted;
    }
}
