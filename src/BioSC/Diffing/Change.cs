namespace BioSC.Diffing;

internal enum ChangeKind : byte
{
    Added,
    Removed,

    /// <summary>It allows nothing that it did not allow before.</summary>
    Tightened,

    /// <summary>It allows all that it allowed before.</summary>
    Relaxed,
    Changed,
    Renamed,
}

/// <summary>A row, column or objective coefficient that differs, by its number on each side; <see cref="None"/> where it is absent.</summary>
internal readonly record struct Change(ChangeKind Kind, int Old, int New)
{
    public const int None = -1;

    public static string Word(ChangeKind kind) => kind.ToString().ToLowerInvariant();
}
