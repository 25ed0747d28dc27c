using System.Numerics;
using System.Runtime.CompilerServices;
using BioSC.Evaluation.State;
using BioSC.Values;

namespace BioSC.Generation;

/// <summary>
/// Numbers the used members of one variable in the order of its domain: by counting bits where a bit for each member
/// is affordable, else by sorting those in use.
/// </summary>
internal sealed class ColumnMap
{
    private readonly IndexLayout? _layout;
    private readonly ulong[]? _used;
    private readonly Dictionary<long, int>? _columns;
    private int[] _usedBefore = [];
    private long[]? _ordinals;

    /// <param name="layout">Null for a variable that nothing uses.</param>
    public ColumnMap(IndexLayout? layout, long termCount)
    {
        _layout = layout;
        _used = layout is { IsOpen: false } && layout.Size <= (1 << 22) + (64 * termCount) ? new ulong[(layout.Size / 64) + 1] : null;
        _columns = _used is null ? [] : null;
    }

    public int First { get; private set; }

    public int Count { get; private set; }

    public IIndexList Indices(int dimension) => _layout is null ? new TupleSet(dimension) : _ordinals is null ? _layout : new ChosenMembers(_layout, _ordinals);

    public long OrdinalAt(int position) => _ordinals?[position] ?? position;

    /// <summary>Safe from many threads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Use(long ordinal)
    {
        if (_used is null)
        {
            UseSparse(ordinal);
        }
        else if (((_used[ordinal >> 6] >> (int)ordinal) & 1) == 0)
        {
            Interlocked.Or(ref _used[ordinal >> 6], 1UL << (int)ordinal);
        }
    }

    /// <summary>Gives the used members the columns from a number on.</summary>
    public void Number(int first)
    {
        First = first;
        if (_used is null)
        {
            _ordinals = [.. _columns!.Keys];
            Array.Sort(_ordinals, _layout?.IsOpen == true ? Comparer<long>.Create(_layout.Compare) : null);
            foreach (var ordinal in _ordinals)
            {
                _columns[ordinal] = first + Count++;
            }

            return;
        }

        _usedBefore = new int[_used.Length];
        for (var word = 0; word < _used.Length; word++)
        {
            _usedBefore[word] = first + Count;
            Count += BitOperations.PopCount(_used[word]);
        }

        _ordinals = Count == _layout!.Size ? null : ListUsed(_used);
    }

    /// <summary>The column of a member, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf(long ordinal)
    {
        if (_ordinals is null)
        {
            return First + (int)ordinal;
        }

        if (_used is null)
        {
            return _columns!.GetValueOrDefault(ordinal, -1);
        }

        var (word, bit) = (_used[ordinal >> 6], 1UL << (int)ordinal);
        return (word & bit) == 0 ? -1 : _usedBefore[ordinal >> 6] + BitOperations.PopCount(word & (bit - 1));
    }

    private void UseSparse(long ordinal)
    {
        lock (_columns!)
        {
            _columns.TryAdd(ordinal, 0);
        }
    }

    private long[] ListUsed(ulong[] used)
    {
        var (ordinals, count) = (new long[Count], 0);
        for (var word = 0; word < used.Length; word++)
        {
            for (var bits = used[word]; bits != 0; bits &= bits - 1)
            {
                ordinals[count++] = (64L * word) + BitOperations.TrailingZeroCount(bits);
            }
        }

        return ordinals;
    }
}
