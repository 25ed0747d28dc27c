using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Data;

/// <summary>Where a datum was written. Layer 0 is MathProg data; each scenario and <c>--set</c> is a later layer and wins.</summary>
internal readonly record struct Origin(SourceSpan Span, int Layer);

/// <summary>A parameter's value: <paramref name="Number"/> if it is numeric, <paramref name="Symbol"/> if symbolic.</summary>
internal readonly record struct Datum(double Number, Symbol Symbol, Origin Origin);

/// <summary>The entries given for one parameter, in the order given. A scalar has one entry with an empty index.</summary>
internal sealed class ParameterData(int arity)
{
    public TupleSet Indices { get; init; } = new(arity);

    public DatumList Values { get; init; } = [];

    /// <summary>From <c>default</c> in a data section.</summary>
    public Datum? Default { get; set; }
}

/// <summary>The members given for one set, or for one index of an indexed set.</summary>
internal sealed record MemberList(TupleSet Members, List<SourceSpan> MemberSpans, Origin Origin);

/// <summary>The member lists given for one set declaration. A plain set has one, with an empty index.</summary>
internal sealed class SetData(int arity)
{
    public TupleSet Indices { get; init; } = new(arity);

    public List<MemberList> Values { get; init; } = [];
}

/// <summary>All data for one model, merged but not yet checked against domains. Generation only reads it.</summary>
internal sealed class DataSet
{
    private readonly List<(int Layer, TupleSet Members)> _removals = [];

    /// <summary>The number of the latest layer.</summary>
    public int TopLayer { get; set; }

    public Dictionary<string, ParameterData> Parameters { get; private init; } = new(StringComparer.Ordinal);

    public Dictionary<string, SetData> Sets { get; private init; } = new(StringComparer.Ordinal);

    /// <summary>A copy to lay more layers on. It is cheap: entries are shared until a <see cref="DataLayer"/> changes them.</summary>
    public DataSet Fork()
    {
        var fork = new DataSet
        {
            TopLayer = TopLayer,
            Parameters = new(Parameters, StringComparer.Ordinal),
            Sets = new(Sets, StringComparer.Ordinal),
        };
        fork._removals.AddRange(_removals);
        return fork;
    }

    /// <summary>Replaces the data of some names, whole, by what another data set has for them, as layers above all of ours.</summary>
    public void Adopt(DataSet other, IEnumerable<string> names, DataSchema schema, DiagnosticBag diagnostics)
    {
        var offset = TopLayer + 1;
        TopLayer = offset + other.TopLayer;
        _removals.AddRange(other._removals.Select(removal => (removal.Layer + offset, removal.Members)));
        Origin Raised(Origin origin) => origin with { Layer = origin.Layer + offset };
        foreach (var name in names)
        {
            if (other.Parameters.TryGetValue(name, out var entries))
            {
                Parameters[name] = new ParameterData(entries.Indices.Dimension)
                {
                    Indices = entries.Indices,
                    Values = [.. entries.Values.Select(datum => datum with { Origin = Raised(datum.Origin) })],
                    Default = entries.Default,
                };
            }
            else if (other.Sets.TryGetValue(name, out var lists))
            {
                // Through a layer first, which notes the members that our own entries lose.
                var layer = new DataLayer(this, schema, diagnostics, offset);
                var raised = lists.Values.ConvertAll(list => list with { Origin = Raised(list.Origin) });
                for (var position = 0; position < raised.Count; position++)
                {
                    layer.SetMembers(schema.Declarations[name], lists.Indices[position], raised[position]);
                }

                Sets[name] = new SetData(lists.Indices.Dimension) { Indices = lists.Indices, Values = raised };
            }
        }
    }

    /// <summary>Records the members that a layer took out of a set by replacing it.</summary>
    public void RecordRemoval(int layer, TupleSet members) => _removals.Add((layer, members));

    public bool WasRemoved(Symbol member) => IsOrphan([member], int.MinValue);

    /// <summary>
    /// Whether a tuple mentions a member that a later layer removed. Such an entry, when it falls outside its domain, was
    /// right where it was written, so it is dropped rather than reported.
    /// </summary>
    public bool IsOrphan(ReadOnlySpan<Symbol> tuple, int layer)
    {
        foreach (var (removedAt, members) in _removals)
        {
            for (var start = 0; removedAt > layer && start + members.Dimension <= tuple.Length; start++)
            {
                if (members.Contains(tuple.Slice(start, members.Dimension)))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
