using BioSC.Binding;
using BioSC.Evaluation;
using BioSC.Values;

namespace BioSC.Generation.Linearisation;

/// <summary>
/// The helper columns for products of the same variables that one declaration was first to use, and the rows that tie
/// them down. The name is the declaration's and the variables', joined by dots, which no name in a model can hold.
/// </summary>
internal sealed class ProductFamily(string name, RowDeclaration source, int dimension)
{
    private readonly OrderedDictionary<string, Rows> _rows = [];

    public string Name => name;

    public RowDeclaration Source => source;

    /// <summary>The indices of the factors, one after another.</summary>
    public TupleSet Indices { get; } = new(dimension);

    public List<(long Key, long[] Factors, Bounds Bounds)> Members { get; } = [];

    /// <summary>The constraints without which its rows would not be exact.</summary>
    public SortedSet<string> RestsOn { get; } = new(StringComparer.Ordinal);

    public IEnumerable<RowBlock> Blocks =>
        _rows.Select(role => new RowBlock($"{name}.{role.Key}", source, role.Value.Indices, [role.Value.ToChunk()]) { RestsOn = [.. RestsOn] });

    /// <summary>Adds a row named after a member and the part it plays. A variable may appear in several terms.</summary>
    public void AddRow(string role, int member, IEnumerable<(long Key, double Value)> terms, double lower, double upper)
    {
        if (!_rows.TryGetValue(role, out var rows))
        {
            _rows[role] = rows = new Rows(new TupleSet(dimension));
        }

        rows.Indices.AddDistinct(Indices[member]);
        rows.Add(terms, lower, upper);
    }

    private sealed record Rows(TupleSet Indices)
    {
        private readonly TermBuffer _terms = new(int.MaxValue);
        private readonly List<long> _lengths = [];
        private readonly List<double> _lower = [], _upper = [];

        public void Add(IEnumerable<(long Key, double Value)> terms, double lower, double upper)
        {
            var start = _terms.Count;
            foreach (var (key, value) in terms)
            {
                _terms.Add(key, value);
            }

            _terms.Combine(start);
            _terms.Pop(start).ForEach(term => _terms.Add(term.Key, term.Value));
            _lengths.Add(_terms.Count - start);
            _lower.Add(lower);
            _upper.Add(upper);
        }

        public RowChunk ToChunk() => new(_terms, [.. _lengths], [.. _lower], [.. _upper]);
    }
}
