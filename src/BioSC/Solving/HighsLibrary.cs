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
        var chosen = Environment.GetEnvironmentVariable(PathVariable);
        var handle = Load(chosen);

        // When threads race to the first call, the native runtime frees the loser's handle. So each gets one of its own.
        NativeLibrary.SetDllImportResolver(typeof(HighsLibrary).Assembly, (name, _, _) => name == ImportName ? Load(chosen) : 0);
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
        var handle = Open(path);
        if (!NativeLibrary.TryGetExport(handle, "Highs_setSparseSolution", out _)
            || !NativeLibrary.TryGetExport(handle, "Highs_getSizeofHighsInt", out var integerSize))
        {
            throw Unusable(path, "it is not HiGHS, or is too old");
        }

        return ((delegate* unmanaged<nint, int>)integerSize)(0) == sizeof(int)
            ? handle
            : throw Unusable(path, "it was built with 64-bit indices");
    }

    private static nint Open(string path)
    {
        try
        {
            return NativeLibrary.Load(path);
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
        {
            // The loader's own words come last, and tell a wrong file from a missing dependency or a lack of memory.
            var cause = error.Message.TrimEnd().Split('\n')[^1].Replace($"{path}: ", "", StringComparison.Ordinal);
            throw cause.Contains("failed to map", StringComparison.Ordinal) || cause.Contains("allocate memory", StringComparison.Ordinal)
                ? Unusable(path, cause, "raise any limit on memory, such as 'ulimit -v', and keep it on a disk that lets programs run")
                : Unusable(path, File.Exists(path) ? cause : "there is no such file");
        }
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

    private static DiagnosticException Unusable(string path, string cause, string? hint = null) => new(
        Codes.SolverMissing,
        $"cannot load HiGHS from '{path}': {cause}",
        hint: hint ?? $"keep the HiGHS library beside biosc, or set {PathVariable} to the path of HiGHS 1.12 or later");
}
