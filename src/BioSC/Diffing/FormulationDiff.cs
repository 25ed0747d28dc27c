using BioSC.Binding;

namespace BioSC.Diffing;

/// <summary>One declaration that differs. One that is both renamed and changed counts as changed.</summary>
internal sealed record DeclarationChange(ChangeKind Kind, Declaration? Old, Declaration? New)
{
    public Declaration Latest => New ?? Old!;

    public string? FormerName => Old is not null && New is not null && Old.Name != New.Name ? Old.Name : null;
}

/// <summary>How two models differ as written. It needs no data, but a <see cref="DeepStack"/>.</summary>
internal sealed class FormulationDiff
{
    public FormulationDiff(Model old, Model @new)
    {
        (Old, New) = (new Formulation(old), new Formulation(@new));
        Pairing = new Pairing(Old, New);
        Changes =
        [
            .. New.Declarations.Select(Compare).OfType<DeclarationChange>(),
            .. Old.Declarations.Where(declaration => Pairing.PartnerOf(declaration) is null).Select(declaration => new DeclarationChange(ChangeKind.Removed, declaration, null)),
        ];
    }

    public Formulation Old { get; }

    public Formulation New { get; }

    public Pairing Pairing { get; }

    public IReadOnlyList<DeclarationChange> Changes { get; }

    /// <summary>What an old declaration is called on the new side.</summary>
    public string NewName(string oldName) => Old.Find(oldName) is { } old && Pairing.PartnerOf(old) is { } partner ? partner.Name : oldName;

    private DeclarationChange? Compare(Declaration declaration) =>
        Pairing.PartnerOf(declaration) is not { } old ? new DeclarationChange(ChangeKind.Added, null, declaration)
        : !Pairing.MeanTheSame(old, declaration) ? new DeclarationChange(ChangeKind.Changed, old, declaration)
        : old.Name != declaration.Name ? new DeclarationChange(ChangeKind.Renamed, old, declaration)
        : null;
}
