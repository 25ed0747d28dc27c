using BioSC.Binding;
using BioSC.Generation;
using BioSC.Problems;

namespace BioSC.Diffing;

/// <summary>One side of a diff: a model, a model with its instance, or a problem from a file.</summary>
internal sealed record Side(string Label, Model? Model, Problem? Problem, Instance? Instance = null);

/// <summary>All that differs between two sides. A part is null when a side lacks what it needs. Read it on a <see cref="DeepStack"/>.</summary>
internal sealed record Comparison(Side Old, Side New, FormulationDiff? Formulation, IReadOnlyList<DataDiff> Data, MatrixDiff? Matrix)
{
    private Causes? _causes;

    public Effect? Effect { get; init; }

    /// <summary>The same problem; without data, the same formulation.</summary>
    public bool IsSame => Matrix is null ? Formulation!.Changes.Count == 0 : Matrix.Declarations.Count == 0;

    /// <summary>Both sides must have a model, or both a problem.</summary>
    public static Comparison Of(Side old, Side @new, Tolerance tolerance) => DeepStack.Run(() =>
    {
        var formulation = old.Model is null || @new.Model is null ? null : new FormulationDiff(old.Model, @new.Model);
        var data = old.Instance is null || @new.Instance is null ? [] : DataDiff.Between(old.Instance.Evaluator, @new.Instance.Evaluator, formulation!);
        var matrix = old.Problem is null || @new.Problem is null ? null : new MatrixDiff(old.Problem, @new.Problem, name => formulation?.NewName(name) ?? name, tolerance);
        return new Comparison(old, @new, formulation, data, matrix);
    });

    public IReadOnlyList<Cause> CausesOf(DeclarationDiff declaration) =>
        Formulation is null ? [] : (_causes ??= new Causes(Formulation, Data, Matrix!)).Of(declaration);
}
