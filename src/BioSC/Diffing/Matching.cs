using BioSC.Formats;
using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Diffing;

/// <summary>Which old row or column is which new one; <see cref="Change.None"/> for one without a partner.</summary>
internal sealed class Matching(int oldCount, int newCount)
{
    public int[] NewOf { get; } = Unmatched(oldCount);

    public int[] OldOf { get; } = Unmatched(newCount);

    /// <summary>Matches the members of families by name and index.</summary>
    public static Matching ByName(IReadOnlyList<Family> olds, IReadOnlyList<Family> news, Func<string, string> newName)
    {
        var matching = new Matching(olds.Sum(family => family.Count), news.Sum(family => family.Count));
        var unclaimed = news.ToDictionary(family => (family.Name, family.Dimension));
        foreach (var old in olds)
        {
            var name = old.HelperOf is null ? newName(old.Name) : string.Join('.', old.Name.Split('.').Select(newName));
            if (unclaimed.Remove((name, old.Dimension), out var @new))
            {
                matching.PairIndices(old.Indices, old.First, @new.Indices, @new.First);
            }
        }

        if (olds.Concat(news).Any(family => family.Span.Source is null) && matching.NewOf.Contains(Change.None) && matching.OldOf.Contains(Change.None))
        {
            matching.PairSpellings(olds, news);
        }

        return matching;
    }

    public static Matching ByIndex(IIndexList olds, IIndexList news)
    {
        var matching = new Matching(olds.Count, news.Count);
        if (olds.Dimension == news.Dimension)
        {
            matching.PairIndices(olds, 0, news, 0);
        }

        return matching;
    }

    /// <summary>
    /// Also matches the helper columns of equal products, whose names depend on the order of declarations: each is named
    /// after the first row to use it, and its factors as they were declared.
    /// </summary>
    public static Matching OfColumns(Problem old, Problem @new, Func<string, string> newName)
    {
        var matching = ByName(old.ColumnFamilies, @new.ColumnFamilies, newName);
        Dictionary<string, int> products = [];
        foreach (var (column, factors) in UnmatchedProducts(@new, matching.OldOf, name => name))
        {
            products[factors] = column;
        }

        foreach (var (column, factors) in UnmatchedProducts(old, matching.NewOf, newName))
        {
            if (products.Remove(factors, out var partner))
            {
                matching.Pair(column, partner);
            }
        }

        return matching;
    }

    public void Pair(int old, int @new) => (NewOf[old], OldOf[@new]) = (@new, old);

    private static int[] Unmatched(int count)
    {
        var partners = GC.AllocateUninitializedArray<int>(count);
        Array.Fill(partners, Change.None);
        return partners;
    }

    private static IEnumerable<(int Column, string Factors)> UnmatchedProducts(Problem problem, int[] partners, Func<string, string> newName)
    {
        Dictionary<string, int>? dimensions = null;
        foreach (var family in problem.ColumnFamilies.Where(family => family.HelperOf is not null))
        {
            dimensions ??= problem.ColumnFamilies.ToDictionary(variable => variable.Name, variable => variable.Dimension);
            var variables = family.Name.Split('.')[1..];
            foreach (var column in Enumerable.Range(family.First, family.Count).Where(column => partners[column] == Change.None))
            {
                var (index, place) = (family.IndexAt(column), 0);
                var factors = Array.ConvertAll(variables, variable => Symbol.Subscripted(newName(variable), index.AsSpan(place..(place += dimensions[variable]))));
                yield return (column, string.Join('*', factors.Order(StringComparer.Ordinal)));
            }
        }
    }

    // Another tool's file may hold a name as we escape it, or as glpsol does, with ~ for a hyphen and _ for a space.
    private static IEnumerable<(int Number, string Spelling)> UnmatchedSpellings(IReadOnlyList<Family> families, int[] partners) =>
        from family in families
        from number in Enumerable.Range(family.First, family.Count)
        where partners[number] == Change.None
        let index = family.IndexAt(number)
        let plain = index.Length == 0 ? family.Name : $"{family.Name}({string.Join(',', index.Select(symbol => symbol.Text))})"
        from spelling in (string[])[NameEscaping.Escape(family.Name, index), plain.Replace('-', '~').Replace(' ', '_')]
        select (number, spelling);

    private void PairSpellings(IReadOnlyList<Family> olds, IReadOnlyList<Family> news)
    {
        Dictionary<string, int> numbers = [];
        foreach (var (number, spelling) in UnmatchedSpellings(news, OldOf))
        {
            numbers.TryAdd(spelling, number);
        }

        foreach (var (old, spelling) in UnmatchedSpellings(olds, NewOf))
        {
            if (NewOf[old] == Change.None && numbers.TryGetValue(spelling, out var @new) && OldOf[@new] == Change.None)
            {
                Pair(old, @new);
            }
        }
    }

    private void PairIndices(IIndexList olds, int oldFirst, IIndexList news, int newFirst)
    {
        Span<Symbol> index = stackalloc Symbol[olds.Dimension], other = stackalloc Symbol[olds.Dimension];
        var (oldCount, newCount, common) = (olds.Count, news.Count, 0);

        // Mostly both sides list the same indices in the same order, and nothing need be looked up.
        for (; common < Math.Min(oldCount, newCount); common++)
        {
            olds.CopyTo(common, index);
            news.CopyTo(common, other);
            if (!index.SequenceEqual(other))
            {
                break;
            }

            Pair(oldFirst + common, newFirst + common);
        }

        var rest = new TupleSet(news.Dimension, common < oldCount ? newCount - common : 0);
        for (var position = common; position < newCount && common < oldCount; position++)
        {
            news.CopyTo(position, other);
            rest.AddDistinct(other);
        }

        for (int position = common, next = 0; position < oldCount; position++)
        {
            olds.CopyTo(position, index);
            var found = next < rest.Count && rest[next].SequenceEqual(index) ? next : rest.IndexOf(index);
            if (found >= 0)
            {
                Pair(oldFirst + position, newFirst + common + found);
                next = found + 1;
            }
        }
    }
}
