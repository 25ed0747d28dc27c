namespace BioSC.Tests.Support;

/// <summary>Finds the checkout's models, scenarios and docs.</summary>
internal static class Repository
{
    public static readonly string Root = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "BioSC.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
