namespace BioSC.Files;

internal sealed class DiskFileSystem : IFileSystem
{
    public static readonly DiskFileSystem Instance = new();

    public byte[] ReadAllBytes(string path) =>
        Directory.Exists(path) ? throw new IOException("it is a folder") : File.ReadAllBytes(path);
}
