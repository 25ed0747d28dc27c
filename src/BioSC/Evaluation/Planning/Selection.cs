using BioSC.Binding;
using BioSC.Diagnostics;
using BioSC.Values;

namespace BioSC.Evaluation.Planning;

/// <summary>For each value of a key, the only members of a set that a condition can accept. It is still tested on those.</summary>
internal sealed record Selection(Expression[] Key, Grouping Members)
{
    /// <summary>Scanning fewer members than this beats a lookup.</summary>
    public const int SmallestSet = 4;

    /// <summary>Null unless the support names all the entry's dummies.</summary>
    public static Selection? FromSupport(Support support, DomainEntry entry, SetValue set, Func<Expression, bool> isKnown)
    {
        var parts = support.Parts.ToList();
        var own = Array.ConvertAll(entry.Dummies, dummy => parts.FindIndex(part => part is DummyReference reference && reference.Dummy == dummy));
        if (own.Contains(-1))
        {
            return null;
        }

        int[] known = [.. Enumerable.Range(0, parts.Count).Where(place => isKnown(parts[place]))];
        var builder = new Grouping.Builder(known.Length);
        Span<Symbol> key = stackalloc Symbol[known.Length], member = stackalloc Symbol[own.Length];
        for (var row = 0; row < support.Tuples.Count; row++)
        {
            Project(support.Tuples, row, own, member);
            if (set.Axis.PositionOf(member) is >= 0 and var position)
            {
                Project(support.Tuples, row, known, key);
                builder.Add(key, position);
            }
        }

        return new Selection([.. known.Select(place => parts[place])], builder.Build());
    }

    /// <summary>For <c>own = key</c> with any of several owns, which depend on the entry alone. Null if one fails for some member.</summary>
    public static Selection? FromEquations(Evaluator evaluator, List<Expression> owns, Expression key, DomainEntry entry, SetValue set)
    {
        var nodes = owns.ConvertAll(new Planner(evaluator, entry.Dummies).Value);
        var frame = new Frame(evaluator) { IsSpeculative = true, IsLookingAhead = true };
        var builder = new Grouping.Builder(1);
        try
        {
            for (var position = 0; position < set.Count; position++)
            {
                for (var place = 0; place < set.Dimension; place++)
                {
                    frame.Slots[entry.Dummies[place].Slot] = set.At(position, place);
                }

                foreach (var node in nodes)
                {
                    builder.Add([node.AsSymbol(frame)], position);
                }
            }
        }
        catch (DiagnosticException)
        {
            return null;
        }

        return new Selection([key], builder.Build());
    }

    private static void Project(SetValue tuples, int row, int[] places, Span<Symbol> result)
    {
        for (var part = 0; part < places.Length; part++)
        {
            result[part] = tuples.At(row, places[part]);
        }
    }
}
