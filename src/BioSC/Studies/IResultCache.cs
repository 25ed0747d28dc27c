namespace BioSC.Studies;

/// <summary>Finished points under their keys. Any number of threads and processes may use one at once.</summary>
internal interface IResultCache
{
    /// <summary>Null if nothing readable is kept under the key.</summary>
    byte[]? Find(string key);

    /// <summary>Keeps all of the bytes or none. Throws <see cref="IOException"/> or <see cref="UnauthorizedAccessException"/>.</summary>
    void Keep(string key, byte[] bytes);
}
