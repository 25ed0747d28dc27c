namespace BioSC.Formats.Writing;

/// <summary>
/// A file as a list of chunks, formatted on many threads and written in order. Where chunks start does not depend on the
/// number of threads, so neither do the bytes.
/// </summary>
internal sealed class ChunkedText
{
    // Enough work to outweigh taking turns, and little enough text to stay in the processor's cache.
    private const int ChunkWeight = 8192;
    private const int BufferSize = 1 << 20;

    private readonly List<Action<ByteBuffer>> _chunks = [];
    private readonly object _gate = new();
    private int _turn;
    private bool _hasFailed;

    public void Add(string text) => Add(buffer => buffer.Append(text));

    public void Add(Action<ByteBuffer> chunk) => _chunks.Add(chunk);

    /// <summary>Adds items 0 to <paramref name="count"/>, in runs from a first to an end. An item weighs 1, plus its entries.</summary>
    public void AddRuns(int count, Action<ByteBuffer, int, int> run, int[]? entryStart = null)
    {
        for (var next = 0; next < count;)
        {
            var first = next;
            var end = (int)Math.Min(count, (long)first + ChunkWeight);
            if (entryStart is not null)
            {
                var limit = end;
                end = first + 1;
                while (end < limit && entryStart[end] - entryStart[first] + end - first < ChunkWeight)
                {
                    end++;
                }
            }

            _chunks.Add(buffer => run(buffer, first, end));
            next = end;
        }
    }

    public void WriteTo(Stream output, int threads, CancellationToken cancellation) => Jobs.Run(_chunks.Count, threads, () =>
    {
        var current = 0;
        var buffer = new ByteBuffer(BufferSize, bytes =>
        {
            if (AwaitTurn(current))
            {
                cancellation.ThrowIfCancellationRequested();
                output.Write(bytes);
            }
        });
        return chunk =>
        {
            var isWritten = false;
            try
            {
                current = chunk;
                _chunks[chunk](buffer);
                buffer.Drain();
                isWritten = true;
            }
            finally
            {
                lock (_gate)
                {
                    _hasFailed |= !isWritten;
                    _turn = chunk + 1;
                    Monitor.PulseAll(_gate);
                }
            }
        };
    });

    /// <summary>False once another chunk has failed: nothing more may be written.</summary>
    private bool AwaitTurn(int chunk)
    {
        lock (_gate)
        {
            while (_turn != chunk && !_hasFailed)
            {
                Monitor.Wait(_gate);
            }

            return !_hasFailed;
        }
    }
}
