using BioSC.Diagnostics;
using BioSC.Problems;
using BioSC.Values;

namespace BioSC.Reports;

/// <summary>One nonzero value of a term, with a member for each of the term's free indices.</summary>
internal sealed record Entry(Term Term, Symbol[] Index, double Value)
{
    /// <summary>The members of the indices with these names, in the order of the names.</summary>
    public IEnumerable<Symbol> Members(IEnumerable<string> names) =>
        names.Distinct().SelectMany(name => Index.Where((_, place) => Term.Free[place] == name));

    public string Text(IEnumerable<string> names) => Labels.Join(Members(names));

    /// <summary>For a label with no heading over it, where bare numbers would not say what they count.</summary>
    public string Caption(IEnumerable<string> names, string separator = " ") => Labels.Name(Members(names).All(member => member.IsNumber)
        ? string.Join(", ", names.Distinct().SelectMany(name => Members([name]).Select(member => $"{name} {member.Text}")))
        : string.Join(separator, Members(names).Select(member => member.Text)));

    /// <summary>Tells tuples apart even where their texts run together alike.</summary>
    public string Key(IEnumerable<string> names) => string.Join(',', Members(names).Select(member => member.Identity));

    public override string ToString() => Labels.Name($"{Term.Label} {Labels.Join(Index)}".TrimEnd());
}

/// <summary>A term at a solution: its fixed indices chosen and its starred ones summed.</summary>
internal sealed class Series
{
    private readonly Term _term;
    private readonly TupleSet _indices;
    private readonly List<double> _values = [];

    public Series(Term term, ValueTable table)
    {
        (_term, _indices) = (term, new TupleSet(term.Free.Count));
        var (index, free) = (new Symbol[term.Places.Count], new Symbol[term.Free.Count]);
        for (var position = 0; position < table.Values.Length; position++)
        {
            table.Indices.CopyTo(position, index);
            if (!Project(index, free))
            {
                continue;
            }

            if (_indices.GetOrAdd(free) is var place && place == _values.Count)
            {
                _values.Add(0);
            }

            _values[place] += table.Values[position];
        }

        if (_values.Count == 0 && table.Values.Length > 0)
        {
            throw new DiagnosticException(Codes.ViewNotDrawn, $"no member of '{term.Name}' has the fixed indices written here", term.Span);
        }
    }

    public IEnumerable<Entry> Nonzero => Enumerable.Range(0, _values.Count)
        .Where(position => Labels.IsNonzero(_values[position]))
        .Select(position => new Entry(_term, _indices[position].ToArray(), _values[position]));

    /// <summary>The members of a free index in the model's order, which the nonzero values alone do not show.</summary>
    public IEnumerable<Symbol> MembersOf(string name) => Enumerable.Range(0, _term.Free.Count)
        .Where(place => _term.Free[place] == name)
        .SelectMany(place => Enumerable.Range(0, _indices.Count).Select(position => _indices[position][place]))
        .Distinct();

    /// <summary>The value at the members that another term's entry has under the same names.</summary>
    public double At(Entry other)
    {
        Symbol[] index = [.. _term.Free.Select(name => other.Members([name]).First())];
        return _indices.IndexOf(index) is >= 0 and var position
            ? _values[position]
            : throw new DiagnosticException(Codes.ViewNotDrawn, $"'{_term.Name}' has no value for {Symbol.Tuple(index)}", _term.Span);
    }

    private bool Project(Symbol[] index, Symbol[] free)
    {
        var count = 0;
        for (var place = 0; place < index.Length; place++)
        {
            var (name, member) = _term.Places[place];
            if (name is not null)
            {
                free[count++] = index[place];
            }
            else if (member is { } wanted && wanted != index[place] && (wanted.IsNumber == index[place].IsNumber || wanted.Text != index[place].Text))
            {
                return false;
            }
        }

        return true;
    }
}
