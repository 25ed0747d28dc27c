using System.Text;
using BioSC.Text;

namespace BioSC.Files;

internal sealed class DiskFileSystem : IFileSystem
{
    public static readonly DiskFileSystem Instance = new();

    /// <summary>The path itself, unless only one with its accents saved another way exists. A model's strings do not keep that difference.</summary>
    public static string Locate(string path)
    {
        if (Ascii.IsValid(path) || Path.Exists(path) || Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var folder = parent.Length == 0 ? "." : Locate(parent);
        var name = Accents.Compose(Path.GetFileName(path)).ToString();
        var entries = Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder) : [];
        return entries.Where(entry => Accents.Compose(Path.GetFileName(entry)).SequenceEqual(name)).ToList() is [var only] ? only : path;
    }

    public byte[] ReadAllBytes(string path) =>
        Directory.Exists(path) ? throw new IOException("it is a folder") : File.ReadAllBytes(Locate(path));
}
