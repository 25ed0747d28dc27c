namespace BioSC.Files;

/// <summary>Where inputs come from: the disk, a git revision or a test.</summary>
internal interface IFileSystem
{
    /// <summary>Throws <see cref="IOException"/> or <see cref="UnauthorizedAccessException"/> when it cannot.</summary>
    byte[] ReadAllBytes(string path);
}
