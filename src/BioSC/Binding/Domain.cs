using BioSC.Text;

namespace BioSC.Binding;

/// <summary>One place of an entry's tuple: a new dummy, or a value that the members must have there.</summary>
internal readonly record struct DomainPlace(Dummy? Dummy, Expression? Fixed);

/// <summary>One entry of an indexing expression, such as <c>(i, j) in ARCS</c>.</summary>
internal sealed class DomainEntry(Expression set, IReadOnlyList<DomainPlace> places)
{
    public Expression Set { get; } = set;

    public IReadOnlyList<DomainPlace> Places { get; } = places;

    public Dummy[] Dummies { get; } = places is [{ Dummy: { } only }] ? [only] : [.. places.Where(place => place.Dummy is not null).Select(place => place.Dummy!)];

    /// <summary>The set, then the fixed values.</summary>
    public Expression[] Inputs { get; } = places is [{ Fixed: null }] ? [set] : [set, .. places.Where(place => place.Fixed is not null).Select(place => place.Fixed!)];

    public bool IsSlice => Inputs.Length > 1;

    /// <summary>It runs over the whole of one set, whatever the other dummies are.</summary>
    public bool IsIndependent => !IsSlice && Set.IsClosed;
}

/// <summary>An indexing expression. The domain of a scalar has no entries, and one empty index.</summary>
internal sealed class Domain : Expression
{
    public static readonly Domain Scalar = new([], null, default);

    public Domain(IReadOnlyList<DomainEntry> entries, Expression? condition, SourceSpan span)
        : this(entries, condition, span, [.. entries.SelectMany(entry => entry.Dummies)])
    {
    }

    private Domain(IReadOnlyList<DomainEntry> entries, Expression? condition, SourceSpan span, Dummy[] dummies)
        : base(ExpressionType.Set, span, [.. entries.SelectMany(entry => entry.Inputs), .. condition is null ? [] : new[] { condition }], dummies)
    {
        (Entries, Condition, Dummies, Dimension) = (entries, condition, dummies, dummies.Length);
        Slots = Array.ConvertAll(dummies, dummy => dummy.Slot);
    }

    public IReadOnlyList<DomainEntry> Entries { get; }

    public Expression? Condition { get; }

    public Dummy[] Dummies { get; }

    public int[] Slots { get; }

    /// <summary>A distinct heading for each index: the set it runs over, or else its dummy's name.</summary>
    public IReadOnlyList<string> IndexNames => field ??= NameIndices();

    private string[] NameIndices()
    {
        var sets = Array.ConvertAll(Dummies, dummy => dummy.Entry!.Set is Reference { Dimension: 1 } set ? set.Declaration.Name : null);
        var names = new string[Dummies.Length];
        for (var place = 0; place < names.Length; place++)
        {
            var isClear = sets[place] is not null && sets.Count(set => set == sets[place]) == 1;
            names[place] = (isClear ? sets[place] : Dummies[place].Name) ?? $"{sets[place] ?? "index"}{place + 1}";
        }

        return names;
    }
}
