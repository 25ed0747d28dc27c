using BioSC.Values;

namespace BioSC.Evaluation;

/// <summary>For each key, the ascending positions of the set members that go with it: the index behind every join.</summary>
internal sealed class Grouping(TupleSet keys, int[] starts, int[] positions)
{
    private readonly Axis _keys = new SetValue(keys).Axis;

    public ReadOnlySpan<int> Find(ReadOnlySpan<Symbol> key) =>
        _keys.PositionOf(key) is >= 0 and var group ? positions.AsSpan(starts[group]..starts[group + 1]) : [];

    internal sealed class Builder(int keyLength)
    {
        private readonly TupleSet _keys = new(keyLength);
        private readonly List<(int Group, int Position)> _pairs = [];

        /// <summary>Pairs may come in any order, and more than once.</summary>
        public void Add(ReadOnlySpan<Symbol> key, int position) => _pairs.Add((_keys.GetOrAdd(key), position));

        public Grouping Build()
        {
            var ends = new int[_keys.Count + 1];
            foreach (var (group, _) in _pairs)
            {
                ends[group + 1]++;
            }

            for (var group = 1; group < ends.Length; group++)
            {
                ends[group] += ends[group - 1];
            }

            var positions = new int[_pairs.Count];
            foreach (var (group, position) in _pairs)
            {
                positions[ends[group]++] = position;
            }

            var starts = new int[_keys.Count + 1];
            var kept = 0;
            for (var group = 0; group < _keys.Count; group++)
            {
                var members = positions.AsSpan((group == 0 ? 0 : ends[group - 1])..ends[group]);
                members.Sort();
                foreach (var position in members)
                {
                    if (kept == starts[group] || positions[kept - 1] != position)
                    {
                        positions[kept++] = position;
                    }
                }

                starts[group + 1] = kept;
            }

            return new Grouping(_keys, starts, positions);
        }
    }
}
