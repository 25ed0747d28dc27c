using System.IO.Hashing;

namespace BioSC.Formats.Reading;

/// <summary>Numbers a file's names in the order they are added. A name stays a stretch of its file.</summary>
internal sealed class NameIndex(MatrixText text)
{
    private const int TrailBits = 6;

    // A seed of its own keeps a file from being written to collide. No result depends on it.
    private readonly long _seed = Random.Shared.NextInt64();
    private readonly (int Last, int Step)[] _trails = new (int, int)[1 << TrailBits];
    private readonly List<Token> _names = [];

    // Open addressing; a slot holds a number plus one.
    private (int Hash, int Number)[] _slots = new (int, int)[16];

    /// <summary>The number of a name, or -1.</summary>
    public int Find(Token name) => Locate(name, adds: false);

    /// <summary>The number of a name, which is the next one if the name is new. An empty name is always new.</summary>
    public int GetOrAdd(Token name)
    {
        if (!name.IsEmpty)
        {
            return Locate(name, adds: true);
        }

        _names.Add(name);
        return _names.Count - 1;
    }

    private int Locate(Token name, bool adds)
    {
        var bytes = text[name];
        if (bytes.IsEmpty)
        {
            return -1;
        }

        // Files walk through each family at a steady step. Guessing it spares a probe of the table, which misses every cache.
        ref var trail = ref _trails[TrailOf(bytes)];
        var number = trail.Last + trail.Step;
        if ((uint)number >= (uint)_names.Count || !text[_names[number]].SequenceEqual(bytes))
        {
            number = Probe(name, adds);
        }

        trail = number < 0 ? trail : (number, number - trail.Last);
        return number;
    }

    private static int TrailOf(ReadOnlySpan<byte> name)
    {
        var hash = 0U;
        for (var place = 0; place < name.Length && name[place] is not ((byte)'(' or (byte)'[' or (>= (byte)'0' and <= (byte)'9')); place++)
        {
            hash = (hash * 31) + name[place];
        }

        return (int)((hash * 0x9E3779B1) >> (32 - TrailBits));
    }

    private int Probe(Token name, bool adds)
    {
        var bytes = text[name];
        var (hash, mask) = ((int)XxHash3.HashToUInt64(bytes, _seed), _slots.Length - 1);
        var slot = hash & mask;
        for (; _slots[slot].Number != 0; slot = (slot + 1) & mask)
        {
            if (_slots[slot].Hash == hash && text[_names[_slots[slot].Number - 1]].SequenceEqual(bytes))
            {
                return _slots[slot].Number - 1;
            }
        }

        if (!adds)
        {
            return -1;
        }

        _names.Add(name);
        _slots[slot] = (hash, _names.Count);
        if (_names.Count > _slots.Length / 2)
        {
            Grow();
        }

        return _names.Count - 1;
    }

    private void Grow()
    {
        var larger = new (int Hash, int Number)[2 * (long)_slots.Length];
        var mask = larger.Length - 1;
        foreach (var entry in _slots)
        {
            if (entry.Number == 0)
            {
                continue;
            }

            var slot = entry.Hash & mask;
            while (larger[slot].Number != 0)
            {
                slot = (slot + 1) & mask;
            }

            larger[slot] = entry;
        }

        _slots = larger;
    }
}
