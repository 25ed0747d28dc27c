namespace BioSC.Studies;

/// <summary>A file a point, renamed into place, so that a killed run or another machine never sees half of one.</summary>
internal sealed class DiskResultCache(string folder) : IResultCache
{
    /// <summary>The folder that BIOSC_CACHE names, or else one in the user's cache: never in a checkout.</summary>
    public static DiskResultCache ForUser() => new(Variable("BIOSC_CACHE") ?? Path.Combine(UserFolder(), "biosc"));

    public string Folder => folder;

    public byte[]? Find(string key)
    {
        try
        {
            return File.Exists(PathOf(key)) ? File.ReadAllBytes(PathOf(key)) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Keep(string key, byte[] bytes)
    {
        var path = PathOf(key);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var draft = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            File.WriteAllBytes(draft, bytes);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string UserFolder() => Variable("XDG_CACHE_HOME")
        ?? (OperatingSystem.IsWindows() ? Variable("LOCALAPPDATA") : null)
        ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify), ".cache");

    private string PathOf(string key) => Path.Combine(folder, "results", key[..2], $"{key[2..]}.jsonl");
}
