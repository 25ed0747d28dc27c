using BioSC.Binding;
using BioSC.Values;

namespace BioSC.Generation;

/// <summary>The rows of one family.</summary>
/// <param name="Source">The declaration that gave them, directly or by linearisation.</param>
internal sealed record RowBlock(string Name, RowDeclaration Source, IIndexList Indices, RowChunk[] Chunks)
{
    /// <summary>Summed over threads.</summary>
    public TimeSpan Time { get; init; }

    public IReadOnlyList<string> RestsOn { get; init; } = [];

    public bool IsHelper => Name != Source.Name;
}
