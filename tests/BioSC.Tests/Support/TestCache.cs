using System.Runtime.CompilerServices;

namespace BioSC.Tests.Support;

/// <summary>Gives each run of the tests an empty cache of results, apart from the user's.</summary>
internal static class TestCache
{
    [ModuleInitializer]
    public static void Use()
    {
        var folder = new TemporaryFolder();
        Environment.SetEnvironmentVariable("BIOSC_CACHE", folder.Path);
        AppDomain.CurrentDomain.ProcessExit += (_, _) => folder.Dispose();
    }
}
