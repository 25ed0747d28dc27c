using System.Text;
using BioSC.Files;

namespace BioSC.Tests.Support;

internal sealed class MemoryFileSystem(params (string Path, string Content)[] files) : IFileSystem
{
    public Dictionary<string, byte[]> Files { get; } = files.ToDictionary(file => file.Path, file => Encoding.UTF8.GetBytes(file.Content));

    public byte[] ReadAllBytes(string path) => Files.TryGetValue(path, out var bytes) ? bytes : throw new FileNotFoundException();
}
