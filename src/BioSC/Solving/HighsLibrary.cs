using System.Runtime.InteropServices;
using BioSC.Diagnostics;

namespace BioSC.Solving;

/// <summary>Finds and loads HiGHS, the first time that it is needed.</summary>
internal static class HighsLibrary
{
    public const string ImportName = "highs";
    public const string PathVariable = "BIOSC_HIGHS";

    private static readonly Lazy<nint> Loaded = new(() =>
    {
        var handle = Load(Environment.GetEnvironmentVariable(PathVariable));
        NativeLibrary.SetDllImportResolver(typeof(HighsLibrary).Assembly, (name, _, _) => name == ImportName ? handle : 0);
        return handle;
    });

    public static nint Handle => Loaded.Value;

    public static string Version
    {
        get
        {
            _ = Handle;
            return Marshal.PtrToStringUTF8(HighsApi.Version()) ?? "";
        }
    }

    /// <summary>Loads the library at a chosen path, or else the one shipped beside the program.</summary>
    public static unsafe nint Load(string? chosen)
    {
        var path = string.IsNullOrEmpty(chosen) ? ShippedPath() : chosen;
        if (!NativeLibrary.TryLoad(path, out var handle))
        {
            throw Unusable(path, File.Exists(path) ? "it is not a library for this machine" : "there is no such file");
        }

        if (!NativeLibrary.TryGetExport(handle, "Highs_setSparseSolution", out _)
            || !NativeLibrary.TryGetExport(handle, "Highs_getSizeofHighsInt", out var integerSize))
        {
            throw Unusable(path, "it is not HiGHS, or is too old");
        }

        return ((delegate* unmanaged<nint, int>)integerSize)(0) == sizeof(int)
            ? handle
            : throw Unusable(path, "it was built with 64-bit indices");
    }

    private static string ShippedPath()
    {
        var (system, file) = OperatingSystem.IsWindows() ? ("win", "highs.dll")
            : OperatingSystem.IsMacOS() ? ("osx", "libhighs.1.dylib")
            : ("linux", "libhighs.so.1");
        var platform = $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
        var packaged = Path.Combine(AppContext.BaseDirectory, "runtimes", platform, "native", file);
        return File.Exists(packaged) ? packaged : Path.Combine(AppContext.BaseDirectory, file);
    }

    private static DiagnosticException Unusable(string path, string cause) => new(
        Codes.SolverMissing,
        $"cannot load HiGHS from '{path}': {cause}",
        hint: $"keep the HiGHS library beside biosc, or set {PathVariable} to the path of HiGHS 1.12 or later");
}
