using System.Runtime.InteropServices;

namespace BioSC.Solving;

/// <summary>
/// HiGHS 1.12 prints a debug line during some solves even with its output off. While any solve runs, C's <c>stdout</c>
/// variable points at the null device. .NET writes to the descriptor, not through that variable, so it is unaffected.
/// </summary>
internal static unsafe class NativeOutput
{
    private static readonly Lock Gate = new();
    private static readonly nint* Variable = (nint*)Find(OperatingSystem.IsMacOS() ? "__stdoutp" : "stdout");
    private static readonly nint NullDevice = OpenNullDevice();
    private static nint _original;
    private static int _solves;

    public static void Silence()
    {
        lock (Gate)
        {
            if (_solves++ == 0 && NullDevice != 0)
            {
                _original = *Variable;
                *Variable = NullDevice;
            }
        }
    }

    public static void Restore()
    {
        lock (Gate)
        {
            if (--_solves == 0 && NullDevice != 0)
            {
                *Variable = _original;
            }
        }
    }

    // Only glibc and macOS let the variable be assigned.
    private static nint OpenNullDevice()
    {
        if (Variable is null || !(OperatingSystem.IsMacOS() || Find("gnu_get_libc_version") != 0))
        {
            return 0;
        }

        fixed (byte* path = "/dev/null\0"u8, mode = "w\0"u8)
        {
            return ((delegate* unmanaged<byte*, byte*, nint>)Find("fopen"))(path, mode);
        }
    }

    private static nint Find(string name) =>
        NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), name, out var address) ? address : 0;
}
