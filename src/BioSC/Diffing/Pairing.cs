using BioSC.Binding;

namespace BioSC.Diffing;

/// <summary>
/// Decides which old declaration is which new one: by name, and then, for renames, by how each is defined and used.
/// A wrong guess can only show a difference that is not there, since paired declarations are still compared.
/// </summary>
internal sealed class Pairing
{
    private const int MostRounds = 200;

    private readonly ShapeTable _shapes = new();
    private readonly Formulation _old, _new;
    private readonly Dictionary<Declaration, Declaration> _partners = [];
    private readonly Dictionary<Declaration, int> _identities = [];

    // The expression nodes that may still be visited to tell uses apart; after that, only who uses a declaration counts.
    private long _budget = 1_000_000;

    public Pairing(Formulation old, Formulation @new)
    {
        (_old, _new) = (old, @new);
        foreach (var declaration in old.Declarations)
        {
            if (@new.Find(declaration.Name) is { } namesake)
            {
                Pair(declaration, namesake);
            }
        }

        var round = 0;
        while (round < MostRounds && FindRenames(isHurried: round > MostRounds / 2))
        {
            round++;
        }
    }

    public Declaration? PartnerOf(Declaration declaration) => _partners.GetValueOrDefault(declaration);

    public bool MeanTheSame(Declaration old, Declaration @new) => ShapeOf(_old, old, NameOf) == ShapeOf(_new, @new, NameOf);

    private int NameOf(Declaration declaration) => _identities.TryGetValue(declaration, out var identity) ? identity : _shapes.Of($"${declaration.Name}");

    private int ShapeOf(Formulation side, Declaration declaration, Func<Declaration, int> identify) => new Normaliser(_shapes, side, identify).ShapeOf(declaration);

    private void Pair(Declaration old, Declaration @new)
    {
        (_partners[old], _partners[@new]) = (@new, old);
        _identities[old] = _identities[@new] = NameOf(@new);
    }

    private bool IsPaired(Declaration declaration) => _partners.ContainsKey(declaration);

    // The strongest evidence goes first, and each success may settle others, so the caller starts over.
    private bool FindRenames(bool isHurried)
    {
        List<Declaration> olds = [.. _old.Declarations.Where(old => !IsPaired(old))], news = [.. _new.Declarations.Where(@new => !IsPaired(@new))];
        if (olds.Count == 0 || news.Count == 0)
        {
            return false;
        }

        _budget -= olds.SelectMany(old => _old.Users[old]).Sum(user => (long)_old.SizeOf(user)) + news.SelectMany(@new => _new.Users[@new]).Sum(user => (long)_new.SizeOf(user));
        List<Candidate> left = olds.ConvertAll(old => Describe(_old, old)), right = news.ConvertAll(@new => Describe(_new, @new));
        List<(Candidate[] Olds, Candidate[] News)> Alike(Func<Candidate, bool> qualifies, Func<Candidate, (int, int)> key)
        {
            var others = right.Where(qualifies).ToLookup(key);
            return [.. left.Where(qualifies).GroupBy(key).Where(group => others.Contains(group.Key)).Select(group => (group.ToArray(), others[group.Key].ToArray()))];
        }

        static bool IsUnique((Candidate[] Olds, Candidate[] News) group) => group is ([_], [_]);
        var twins = Alike(candidate => candidate.Definition is not null, candidate => (candidate.Definition!.Value, candidate.Uses));
        var defined = Alike(candidate => candidate.Definition is not null, candidate => (candidate.Definition!.Value, 0));
        return PairAll(twins.Where(group => IsUnique(group) || group.Olds[0].Declaration is RowDeclaration || isHurried || _budget < 0))
            || PairAll(twins.Take(1).Select(group => (group.Olds[..1], group.News)))
            || PairAll(Alike(candidate => candidate.PairedUsers.Length > 0 && _budget >= 0, candidate => (candidate.Kind, candidate.Uses)).Where(IsUnique))
            || PairAll(defined.Where(group => IsUnique(group) && (IsDefinedInFull(group.Olds[0].Declaration) || group.Olds[0].PairedUsers.Intersect(group.News[0].PairedUsers).Any())))
            || PairAll(Alike(candidate => candidate.Declaration == _old.Objective || candidate.Declaration == _new.Objective, _ => (0, 0)));
    }

    private static bool IsDefinedInFull(Declaration declaration) =>
        declaration is RowDeclaration or NamedExpression or InputDeclaration { Value: not (null or NumberLiteral) };

    private bool PairAll(IEnumerable<(Candidate[] Olds, Candidate[] News)> groups)
    {
        var pairs = groups.SelectMany(group => group.Olds.Zip(group.News)).ToList();
        pairs.ForEach(pair => Pair(pair.First.Declaration, pair.Second.Declaration));
        return pairs.Count > 0;
    }

    private Candidate Describe(Formulation side, Declaration declaration)
    {
        int KindOf(Declaration other) => _shapes.Of(other.Kind, other.Domain.Dimension);
        int Identify(Declaration other) => other == declaration ? _shapes.Of("itself") : IsPaired(other) ? NameOf(other) : KindOf(other);
        var users = side.Users[declaration];
        return new Candidate(
            declaration,
            KindOf(declaration),
            side.Dependencies(declaration).All(IsPaired) ? ShapeOf(side, declaration, Identify) : null,
            _shapes.Of("uses", users.Select(user => _shapes.Of("use", Identify(user), _budget < 0 ? 0 : ShapeOf(side, user, Identify))).Order()),
            [.. users.Where(IsPaired).Select(NameOf)]);
    }

    /// <param name="Definition">Null until all that it refers to is paired.</param>
    private sealed record Candidate(Declaration Declaration, int Kind, int? Definition, int Uses, int[] PairedUsers);
}
