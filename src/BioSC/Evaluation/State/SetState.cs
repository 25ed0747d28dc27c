using System.Collections.Concurrent;
using BioSC.Binding;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Evaluation.Nodes;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Evaluation.State;

/// <summary>The members of a set, or of each set of an indexed one.</summary>
internal sealed class SetState(Evaluator evaluator, SetDeclaration set) : InputState(evaluator, set)
{
    private const long LargestArray = 1 << 20;

    private Plan? _plan;
    private SetValue?[] _dense = [];
    private ConcurrentDictionary<long, SetValue>? _sparse;

    public SetData? Data { get; set { field = value; Close(); } }

    public override TupleSet? GivenIndices => Data?.Indices;

    public override bool HasDefault => set.Default is not null;

    public override int TopLayer => Data?.Values.Select(list => list.Origin.Layer).DefaultIfEmpty(0).Max() ?? -1;

    private Plan Nodes => _plan ?? PlanOnce(ref _plan, planner => new Plan(
        (set.Value ?? set.Default) is { } value ? planner.Set(value) : null,
        [.. set.Restrictions.Select(restriction => (restriction, planner.Set(restriction.Right)))]));

    public SetValue Get(Frame frame, long ordinal, Reference at)
    {
        if (!IsOpen)
        {
            Open();
        }

        if (Stored(ordinal) is { } known)
        {
            return known;
        }

        if (set.Domain.Dimension > 0)
        {
            return Compute(frame, ordinal, at);
        }

        // A plain set may be large, so only one thread computes it.
        lock (Evaluator.Gate)
        {
            return Stored(ordinal) ?? Compute(frame, ordinal, at);
        }
    }

    protected override void Load(Frame frame)
    {
        var count = Data?.Values.Count ?? 0;
        var isDense = Layout.Size <= LargestArray + (4L * count);
        (_dense, _sparse) = (new SetValue?[isDense ? Layout.Size : 0], isDense ? null : new());
        var ordinals = new long[count];
        for (var entry = 0; entry < count; entry++)
        {
            if ((ordinals[entry] = Place(frame, Data!.Indices[entry], Data.Values[entry].Origin)) >= 0)
            {
                Store(ordinals[entry], new SetValue(Data.Values[entry].Members));
            }
        }

        for (var entry = 0; entry < count && set.Restrictions.Count > 0; entry++)
        {
            if (ordinals[entry] >= 0)
            {
                frame.Bind(set.Domain.Slots, Data!.Indices[entry]);
                CheckGiven(frame, ordinals[entry], Data.Values[entry]);
            }
        }
    }

    private SetValue? Stored(long ordinal) => _sparse is null ? _dense[ordinal] : _sparse.GetValueOrDefault(ordinal);

    private SetValue Store(long ordinal, SetValue value) => _sparse is null ? _dense[ordinal] = value : _sparse[ordinal] = value;

    private void CheckGiven(Frame frame, long ordinal, MemberList given)
    {
        HashSet<int> orphans = [];
        foreach (var (restriction, superset) in Nodes.Restrictions)
        {
            foreach (var position in superset.PositionsOutside(frame, Stored(ordinal)!).TakeWhile(_ => !HasEnoughProblems))
            {
                if (Evaluator.Data.IsOrphan(given.Members[position], given.Origin.Layer))
                {
                    orphans.Add(position);
                    continue;
                }

                var hint = restriction.Right is Reference { Dimension: 1 } ? SuggestMember(given.Members[position][0], superset.Evaluate(frame)) : null;
                Problems.Add(Outside(ordinal, given.Members[position], restriction, given.MemberSpans[position]) with { Hint = hint });
            }
        }

        if (orphans.Count > 0)
        {
            var kept = new TupleSet(set.Dimension);
            foreach (var position in Enumerable.Range(0, given.Members.Count).Except(orphans))
            {
                kept.AddDistinct(given.Members[position]);
            }

            Store(ordinal, new SetValue(kept));
        }
    }

    private SetValue Compute(Frame frame, long ordinal, Reference at)
    {
        var source = set.Value ?? set.Default ?? throw Missing(frame, ordinal, at, Data is not null);
        Span<Symbol> saved = stackalloc Symbol[set.RecursiveSlots.Length];
        frame.Read(set.RecursiveSlots, saved);
        frame.Enter(this, ordinal);
        Layout.Bind(frame, ordinal);
        var value = Nodes.Value!.Evaluate(frame);
        foreach (var (restriction, superset) in Nodes.Restrictions)
        {
            if (superset.PositionsOutside(frame, value).FirstOrDefault(-1) is >= 0 and var position)
            {
                throw frame.Error(Outside(ordinal, value.IndexAt(position), restriction, source.Span), source);
            }
        }

        frame.Leave();
        frame.Bind(set.RecursiveSlots, saved);
        if (set.Value is null)
        {
            NoteDefault(frame, ordinal);
        }

        return Store(ordinal, value);
    }

    private Diagnostic Outside(long ordinal, ReadOnlySpan<Symbol> member, Restriction restriction, SourceSpan span) =>
        Diagnostic.Error(Codes.ConditionBroken, $"{NameOf(ordinal)} has the member {Symbol.Tuple(member)}, which is not in {restriction.Right.Span.Text}", span)
            .WithNote("required here", restriction.Span);

    private sealed record Plan(SetNode? Value, (Restriction Restriction, SetNode Superset)[] Restrictions);
}
