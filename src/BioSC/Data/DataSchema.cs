using BioSC.Text;

namespace BioSC.Data;

internal enum DataKind
{
    Set,
    NumericParameter,
    SymbolicParameter,

    /// <summary>A variable, constraint or objective: it takes no data.</summary>
    Other,
}

/// <summary>What a reader of data needs to know about one declared name.</summary>
/// <param name="IndexNames">One for each subscript: the set it runs over, or else its dummy's name.</param>
/// <param name="Dimension">For a set, the length of its tuples.</param>
internal sealed record DataDeclaration(string Name, DataKind Kind, IReadOnlyList<string> IndexNames, int Dimension, SourceSpan Span)
{
    public int Arity => IndexNames.Count;

    /// <summary>The model assigns it with <c>:=</c>, so it takes no data.</summary>
    public bool IsComputed { get; init; }

    public bool HasDefault { get; init; }

    /// <summary>For each subscript, the set that it is known to lie in, or else an empty name.</summary>
    public IReadOnlyList<string> IndexSets { get; init; } = IndexNames;

    /// <summary>For each subscript, its dummy's name, which may be empty.</summary>
    public IReadOnlyList<string> DummyNames { get; init; } = [];

    /// <summary>For a set declared <c>within A cross B</c>, the set that each part of a member is in. Otherwise empty.</summary>
    public IReadOnlyList<string> PartNames { get; init; } = [];
}

/// <summary>The names a model declares, and where its own data sections start: just after each <c>data;</c>.</summary>
internal sealed record DataSchema(IReadOnlyDictionary<string, DataDeclaration> Declarations, IReadOnlyList<SourceSpan> InlineData);
