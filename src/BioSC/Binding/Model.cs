using BioSC.Data;
using BioSC.Text;

namespace BioSC.Binding;

/// <summary>A checked model with its includes and redeclarations applied. It needs no data and never changes.</summary>
internal sealed record Model
{
    /// <summary>The main file, then each included one.</summary>
    public required IReadOnlyList<SourceText> Sources { get; init; }

    public required IReadOnlyList<Declaration> Declarations { get; init; }

    public required IReadOnlyList<Statement> BeforeSolve { get; init; }

    public required IReadOnlyList<Statement> AfterSolve { get; init; }

    public required IReadOnlyList<DropStatement> Drops { get; init; }

    public required IReadOnlyList<FixStatement> Fixes { get; init; }

    public required DataSchema Schema { get; init; }

    public required int SlotCount { get; init; }

    /// <summary>It draws random numbers or reads the clock, so its results depend on the order of evaluation.</summary>
    public required bool IsRandom { get; init; }

    public string Name => Path.GetFileNameWithoutExtension(Sources[0].Path);
}
