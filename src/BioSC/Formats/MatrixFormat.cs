namespace BioSC.Formats;

internal enum MatrixFormat
{
    Mps,
    Lp,
}

internal static class MatrixFormats
{
    public static bool IsCompressed(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    /// <summary>The format that a file name's ending stands for, looking through <c>.gz</c>.</summary>
    public static MatrixFormat? Of(string path) => Path.GetExtension(IsCompressed(path) ? path[..^3] : path).ToUpperInvariant() switch
    {
        ".MPS" => MatrixFormat.Mps,
        ".LP" => MatrixFormat.Lp,
        _ => null,
    };
}
