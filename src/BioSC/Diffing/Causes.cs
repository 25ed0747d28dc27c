using BioSC.Binding;

namespace BioSC.Diffing;

/// <summary>A declaration whose text, or else whose data, differs.</summary>
internal sealed record Cause(string Name, DataDiff? Data = null);

/// <summary>Traces changed rows and columns to the changed text and data that they are computed from.</summary>
internal sealed class Causes(FormulationDiff formulation, IReadOnlyList<DataDiff> data, MatrixDiff matrix)
{
    private readonly Dictionary<string, DeclarationChange> _edits =
        formulation.Changes.Where(change => change.Kind != ChangeKind.Renamed).ToDictionary(change => change.Latest.Name);

    private readonly Dictionary<string, DataDiff> _data = data.ToDictionary(diff => diff.Declaration.Name);
    private readonly HashSet<string> _changed = [.. matrix.Declarations.Select(diff => diff.Name)];
    private readonly Dictionary<string, List<Cause>> _traced = [];

    private readonly HashSet<string?> _linearised =
    [
        .. matrix.Old.RowFamilies.Select(family => family.HelperOf).OfType<string>().Select(formulation.NewName),
        .. matrix.New.RowFamilies.Select(family => family.HelperOf),
    ];

    public IReadOnlyList<Cause> Of(DeclarationDiff diff)
    {
        if (Traced(diff.Name) is [_, ..] own)
        {
            return own;
        }

        // A variable has a column only where some row uses it, and a product's helpers belong to the first that does.
        var variables = diff.Rows.Count == 0 && !diff.IsObjective ? [diff.Name] : Reach(diff.Name, (side, declaration) => side.Dependencies(declaration));
        var users = variables.SelectMany(name => Reach(name, (side, declaration) => declaration is VariableDeclaration or NamedExpression ? side.Users[declaration] : []));
        return [.. users.Distinct().Where(_changed.Contains).SelectMany(Traced).Distinct()];
    }

    private List<Cause> Traced(string name) => _traced.TryGetValue(name, out var causes) ? causes : _traced[name] = Trace(name);

    private List<Cause> Trace(string name)
    {
        if (_edits.TryGetValue(name, out var edit) && edit.Old?.Kind != edit.New?.Kind)
        {
            return [new Cause(name)];
        }

        // A variable's bounds reach a row only through a big-M or a suffix.
        var seesBounds = _linearised.Contains(name) || Versions(name).Any(version => version.Declaration is ConstraintDeclaration { Premises.Count: > 0 });
        bool Matters(Reference reference) => seesBounds || reference.Suffix != Suffix.None || reference.Declaration is not VariableDeclaration;
        var reached = Reach(name, (side, declaration) => side.ReferencesOf(declaration).Where(Matters).Select(reference => reference.Declaration));

        // What was added or removed is used only by something that changed, which is named instead.
        return
        [
            .. reached.Where(other => _edits.GetValueOrDefault(other)?.Kind == ChangeKind.Changed).Select(other => new Cause(other)),
            .. reached.Where(_data.ContainsKey).Select(other => new Cause(other, _data[other])),
        ];
    }

    // The names that can be reached on either side, nearest first.
    private List<string> Reach(string start, Func<Formulation, Declaration, IEnumerable<Declaration>> neighbours)
    {
        List<string> reached = [start];
        HashSet<string> seen = [start];
        for (var next = 0; next < reached.Count; next++)
        {
            foreach (var (side, declaration) in Versions(reached[next]))
            {
                reached.AddRange(neighbours(side, declaration).Select(other => side == formulation.Old ? formulation.NewName(other.Name) : other.Name).Where(seen.Add));
            }
        }

        return reached;
    }

    private IEnumerable<(Formulation Side, Declaration Declaration)> Versions(string name)
    {
        var latest = formulation.New.Find(name);
        if (latest is not null)
        {
            yield return (formulation.New, latest);
        }

        if ((latest is null ? formulation.Old.Find(name) : formulation.Pairing.PartnerOf(latest)) is { } former)
        {
            yield return (formulation.Old, former);
        }
    }
}
