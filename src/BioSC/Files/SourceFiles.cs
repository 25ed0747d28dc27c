using BioSC.Diagnostics;
using BioSC.Text;

namespace BioSC.Files;

internal static class SourceFiles
{
    /// <summary>Reads and decodes a file; a failure is a diagnostic at the place that named it.</summary>
    public static SourceText ReadText(this IFileSystem files, string path, SourceSpan namedAt = default) =>
        new(path, TextDecoding.Decode(files.ReadBytes(path, namedAt)));

    public static byte[] ReadBytes(this IFileSystem files, string path, SourceSpan namedAt = default)
    {
        try
        {
            return files.ReadAllBytes(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = error switch
            {
                FileNotFoundException or DirectoryNotFoundException => "there is no such file",
                UnauthorizedAccessException => "permission denied",
                ArgumentException => "that is not a file name",
                _ => error.Message,
            };
            throw new DiagnosticException(Codes.CannotRead, $"cannot read '{path}': {cause}", namedAt);
        }
    }

    /// <summary>The path that one file means when it names another, kept relative if the first one is.</summary>
    public static string Resolve(string holder, string path)
    {
        if (path.Length == 0 || path.Contains('\0', StringComparison.Ordinal))
        {
            return path;
        }

        var joined = Path.Combine(Path.GetDirectoryName(holder) ?? "", path.Replace('\\', '/'));
        var full = Path.GetFullPath(joined);
        return (Path.IsPathRooted(joined) ? full : Path.GetRelativePath(".", full)).Replace('\\', '/');
    }
}
