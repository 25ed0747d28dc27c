using System.Runtime.InteropServices;

namespace BioSC.Cli;

/// <summary>
/// A build touches most of its memory just once, so page faults can take half its time, above all in a virtual machine.
/// Linux commonly gives huge pages only to a program that asks. This asks, for the range that the collector has reserved.
/// </summary>
internal static unsafe class HugePages
{
    private const int Advice = 14; // MADV_HUGEPAGE
    private const long PageSize = 2 << 20;
    private const long Range = 64L << 30;

    public static void Request()
    {
        if (OperatingSystem.IsLinux() && Environment.Is64BitProcess && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out var advise))
        {
            // The heap grows upward from its first objects. It is only advice, so a refusal changes nothing.
            fixed (byte* first = new byte[1])
            {
                _ = ((delegate* unmanaged<long, long, int, int>)advise)((long)first & -PageSize, Range, Advice);
            }
        }
    }
}
