using System.Runtime.InteropServices;

namespace BioSC.Cli;

/// <summary>A build touches most of its memory just once, so page faults can take half its time, above all in a virtual machine.</summary>
internal static unsafe class MemoryTuning
{
    private const int Advice = 14; // MADV_HUGEPAGE
    private const long PageSize = 2 << 20;
    private const long Range = 64L << 30;
    private const long SmallObjects = 24 << 20, LargeObjects = 28 << 20;

    public static void Apply()
    {
        RequestHugePages();

        // What is made first, the model and its data, lives to the end: collecting then would only copy it to fresh pages.
        // The collector takes over again by itself once this much is used.
        if (GC.GetGCMemoryInfo().TotalAvailableMemoryBytes > 8 * (SmallObjects + LargeObjects))
        {
            GC.TryStartNoGCRegion(SmallObjects + LargeObjects, LargeObjects, disallowFullBlockingGC: true);
        }
    }

    // Linux commonly gives huge pages only to a program that asks. This asks, for the range that the collector has reserved.
    private static void RequestHugePages()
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
