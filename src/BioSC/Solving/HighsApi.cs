using System.Runtime.InteropServices;

namespace BioSC.Solving;

/// <summary>HiGHS's own numbering of how a run ended.</summary>
internal enum HighsStatus
{
    NotSet,
    LoadError,
    ModelError,
    PresolveError,
    SolveError,
    PostsolveError,
    Empty,
    Optimal,
    Infeasible,
    UnboundedOrInfeasible,
    Unbounded,
    ObjectiveBound,
    ObjectiveTarget,
    TimeLimit,
    IterationLimit,
    Unknown,
    SolutionLimit,
    Interrupted,
    MemoryLimit,
}

/// <summary>The part of HiGHS's C interface that we call.</summary>
internal static unsafe partial class HighsApi
{
    public const int Error = -1;
    public const int RowWise = 2;
    public const int FeasiblePoint = 2;
    public const int SimplexInterrupt = 1;
    public const int InteriorPointInterrupt = 2;
    public const int MipInterrupt = 6;

    private const string Library = HighsLibrary.ImportName;

    [LibraryImport(Library, EntryPoint = "Highs_version")]
    public static partial nint Version();

    [LibraryImport(Library, EntryPoint = "Highs_create")]
    public static partial nint Create();

    [LibraryImport(Library, EntryPoint = "Highs_destroy")]
    public static partial void Destroy(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_setStringOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(nint highs, string name, string value);

    [LibraryImport(Library, EntryPoint = "Highs_setDoubleOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(nint highs, string name, double value);

    [LibraryImport(Library, EntryPoint = "Highs_getOptionType", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetOptionType(nint highs, string name, out int type);

    [LibraryImport(Library, EntryPoint = "Highs_passMip")]
    public static partial int PassMip(
        nint highs, int columns, int rows, int entries, int format, int sense, double offset,
        ReadOnlySpan<double> cost, ReadOnlySpan<double> columnLower, ReadOnlySpan<double> columnUpper,
        ReadOnlySpan<double> rowLower, ReadOnlySpan<double> rowUpper,
        ReadOnlySpan<int> start, ReadOnlySpan<int> index, ReadOnlySpan<double> value, ReadOnlySpan<int> integrality);

    [LibraryImport(Library, EntryPoint = "Highs_setSolution")]
    public static partial int SetSolution(nint highs, ReadOnlySpan<double> columns, nint rows, nint columnDuals, nint rowDuals);

    [LibraryImport(Library, EntryPoint = "Highs_setSparseSolution")]
    public static partial int SetSparseSolution(nint highs, int count, ReadOnlySpan<int> index, ReadOnlySpan<double> value);

    [LibraryImport(Library, EntryPoint = "Highs_setCallback")]
    public static partial int SetCallback(nint highs, delegate* unmanaged<int, byte*, CallbackData*, int*, nint, void> callback, nint state);

    [LibraryImport(Library, EntryPoint = "Highs_startCallback")]
    public static partial int StartCallback(nint highs, int kind);

    [LibraryImport(Library, EntryPoint = "Highs_run")]
    public static partial int Run(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_getModelStatus")]
    public static partial HighsStatus GetModelStatus(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_getIntInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetInfo(nint highs, string name, out int value);

    [LibraryImport(Library, EntryPoint = "Highs_getDoubleInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetInfo(nint highs, string name, out double value);

    [LibraryImport(Library, EntryPoint = "Highs_getInt64InfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetInfo(nint highs, string name, out long value);

    /// <summary>A default span is a null pointer, which HiGHS skips.</summary>
    [LibraryImport(Library, EntryPoint = "Highs_getSolution")]
    public static partial int GetSolution(nint highs, Span<double> columns, Span<double> columnDuals, Span<double> rows, Span<double> rowDuals);

    [LibraryImport(Library, EntryPoint = "Highs_getBasis")]
    public static partial int GetBasis(nint highs, Span<int> columns, Span<int> rows);

    [LibraryImport(Library, EntryPoint = "Highs_getDualRay")]
    public static partial int GetDualRay(nint highs, out int exists, Span<double> rows);

    /// <summary>The fields that we read of what HiGHS passes to a callback, at their places on 64-bit machines.</summary>
    [StructLayout(LayoutKind.Explicit)]
    internal readonly struct CallbackData
    {
        [FieldOffset(48)]
        public readonly long Nodes;

        [FieldOffset(64)]
        public readonly double PrimalBound;

        [FieldOffset(72)]
        public readonly double DualBound;
    }
}
