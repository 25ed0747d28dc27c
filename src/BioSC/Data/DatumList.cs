using System.Collections;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Data;

/// <summary>A list for millions of data: in blocks that growing never copies, with no references for the collector to follow.</summary>
internal sealed class DatumList : IReadOnlyList<Datum>
{
    private const int BlockLength = 4096;

    private readonly List<Packed[]> _blocks = [];

    // Data come in long runs from one file and layer.
    private readonly List<(SourceText? Source, int Layer)> _runs = [];

    public int Count { get; private set; }

    /// <summary>The latest layer that gave a datum, or 0.</summary>
    public int TopLayer { get; private set; }

    public Datum this[int position]
    {
        get
        {
            var packed = At(position);
            var (source, layer) = _runs[packed.Run];
            return new Datum(packed.Number, packed.Symbol, new Origin(new SourceSpan(source, packed.Start, packed.Length), layer));
        }

        set
        {
            var (span, layer) = value.Origin;
            if (_runs.Count == 0 || !ReferenceEquals(_runs[^1].Source, span.Source) || _runs[^1].Layer != layer)
            {
                _runs.Add((span.Source, layer));
                TopLayer = Math.Max(TopLayer, layer);
            }

            At(position) = new Packed(value.Number, value.Symbol, span.Start, span.Length, _runs.Count - 1);
        }
    }

    public void Add(Datum datum)
    {
        var place = Count % BlockLength;
        if (place == 0)
        {
            _blocks.Add(new Packed[Count == 0 ? 1 : BlockLength]);
        }
        else if (place == _blocks[^1].Length)
        {
            // Most parameters are small, so the first block starts so.
            var larger = new Packed[2 * place];
            _blocks[0].CopyTo(larger, 0);
            _blocks[0] = larger;
        }

        this[Count++] = datum;
    }

    public IEnumerator<Datum> GetEnumerator()
    {
        for (var position = 0; position < Count; position++)
        {
            yield return this[position];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private ref Packed At(int position)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)position, (uint)Count);
        return ref _blocks[position / BlockLength][position % BlockLength];
    }

    private readonly record struct Packed(double Number, Symbol Symbol, int Start, int Length, int Run);
}
