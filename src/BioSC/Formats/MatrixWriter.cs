using System.IO.Compression;
using BioSC.Formats.Writing;
using BioSC.Problems;

namespace BioSC.Formats;

/// <summary>Writes a problem as MPS or LP. It must have passed <see cref="NumberLimits"/>.</summary>
internal static class MatrixWriter
{
    // Past this, compression gains little and takes several times as long as everything else.
    private const int CompressionLevel = 2;

    /// <param name="threads">Null for every core. The bytes are the same for any number.</param>
    public static void Write(
        Problem problem, MatrixFormat format, Stream output, bool compress = false, int? threads = null, CancellationToken cancellation = default)
    {
        var layout = new FileLayout(problem, format);
        var workers = layout.ThreadsFor(Math.Min(threads ?? int.MaxValue, Environment.ProcessorCount));
        var chunks = format == MatrixFormat.Mps ? new MpsWriter(layout, workers).Chunks() : new LpWriter(layout, workers).Chunks();
        using var compressed = compress ? new GZipStream(output, new ZLibCompressionOptions { CompressionLevel = CompressionLevel }, leaveOpen: true) : null;
        chunks.WriteTo(compressed ?? output, workers, cancellation);
    }
}
