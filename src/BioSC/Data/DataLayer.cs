using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Data;

/// <summary>
/// Writes one layer of entries into a data set. They replace those of earlier layers, and may not repeat each other.
/// Earlier layers' storage is copied before it is changed, so a <see cref="DataSet.Fork"/> never alters its original.
/// </summary>
internal sealed class DataLayer(DataSet data, DataSchema schema, DiagnosticBag diagnostics, int number)
{
    private readonly HashSet<object> _owned = [];

    public DataSchema Schema => schema;

    public DiagnosticBag Diagnostics => diagnostics;

    /// <summary>Starts a layer above all that the data set holds.</summary>
    public static DataLayer Above(DataSet data, DataSchema schema, DiagnosticBag diagnostics) => new(data, schema, diagnostics, ++data.TopLayer);

    public Origin At(SourceSpan span) => new(span, number);

    /// <summary>The declaration of a name that takes data. Throws a diagnostic for any other name.</summary>
    public DataDeclaration Find(string name, SourceSpan span)
    {
        if (!schema.Declarations.TryGetValue(name, out var declaration))
        {
            var candidates = schema.Declarations.Values.Where(other => other.Kind != DataKind.Other).Select(other => other.Name);
            throw new DiagnosticException(
                Codes.UnknownDataName, $"the model has no set or parameter '{name}'", span, Suggestions.DidYouMean(name, candidates));
        }

        if (declaration.Kind == DataKind.Other || declaration.IsComputed)
        {
            var (cause, hint) = declaration.Kind == DataKind.Other
                ? ("is not a set or parameter", null)
                : ("is computed by the model", "to let data override it, declare it with 'default' in place of ':='");
            throw new DiagnosticException(Diagnostic.Error(Codes.TakesNoData, $"'{name}' {cause}, so it takes no data", span, hint)
                .WithNote("declared here", declaration.Span));
        }

        return declaration;
    }

    public bool IsSet(string name) => schema.Declarations.GetValueOrDefault(name)?.Kind == DataKind.Set;

    /// <summary>The members so far of the plain set of this name, or null when only the model knows them.</summary>
    public TupleSet? MembersOf(string set) =>
        data.Sets.GetValueOrDefault(set) is { Indices.Dimension: 0, Values: [{ Members.Dimension: 1 } list] }
            ? list.Members
            : null;

    public bool IsKnownMember(Symbol symbol) =>
        data.Sets.Values.Any(set => set.Values.Any(list => list.Members.Dimension == 1 && list.Members.Contains([symbol])));

    /// <summary>An index as its set has it: 2014 finds the member '2014' and the other way round, since quotes get lost in files.</summary>
    public static Symbol Match(TupleSet? members, Symbol index, ReadOnlySpan<char> text)
    {
        if (members is null || members.Contains([index]))
        {
            return index;
        }

        var other = index.IsNumber ? Symbol.Of(text) : DataText.Member(text);
        return members.Contains([other]) ? other : index;
    }

    /// <summary>The storage of a parameter, which this layer may change.</summary>
    public ParameterData Open(DataDeclaration parameter)
    {
        if (!data.Parameters.TryGetValue(parameter.Name, out var entries) || !_owned.Contains(entries))
        {
            data.Parameters[parameter.Name] = entries = entries is null
                ? new ParameterData(parameter.Arity)
                : new ParameterData(parameter.Arity) { Indices = entries.Indices.Copy(), Values = [.. entries.Values], Default = entries.Default };
            _owned.Add(entries);
        }

        return entries;
    }

    public void SetValue(DataDeclaration parameter, ReadOnlySpan<Symbol> index, Datum value) => SetValue(parameter, Open(parameter), index, value);

    /// <summary>For bulk data, with the storage from <see cref="Open"/>.</summary>
    public void SetValue(DataDeclaration parameter, ParameterData entries, ReadOnlySpan<Symbol> index, in Datum value)
    {
        var position = entries.Indices.GetOrAdd(index);
        if (position == entries.Values.Count)
        {
            entries.Values.Add(value);
        }
        else if (entries.Values[position].Origin.Layer == number)
        {
            diagnostics.Add(DataErrors.Repeated(Symbol.Subscripted(parameter.Name, index), value.Origin.Span, entries.Values[position].Origin.Span));
        }
        else
        {
            entries.Values[position] = value;
        }
    }

    /// <summary>An empty list to fill with <see cref="AddMember"/> and then give to <see cref="SetMembers"/>.</summary>
    public MemberList NewMembers(DataDeclaration set, SourceSpan span) => new(new TupleSet(set.Dimension), [], At(span));

    public void AddMember(DataDeclaration set, MemberList list, ReadOnlySpan<Symbol> member, SourceSpan span)
    {
        var position = list.Members.GetOrAdd(member);
        if (position == list.MemberSpans.Count)
        {
            list.MemberSpans.Add(span);
        }
        else
        {
            diagnostics.Add(DataErrors.Repeated($"the member {Symbol.Tuple(member)} of '{set.Name}'", span, list.MemberSpans[position]));
        }
    }

    /// <summary>Gives a set, or one index of an indexed set, its members: all of them, in place of any earlier ones.</summary>
    public void SetMembers(DataDeclaration set, ReadOnlySpan<Symbol> index, MemberList list)
    {
        if (!data.Sets.TryGetValue(set.Name, out var lists) || !_owned.Contains(lists))
        {
            data.Sets[set.Name] = lists = lists is null
                ? new SetData(set.Arity)
                : new SetData(set.Arity) { Indices = lists.Indices.Copy(), Values = [.. lists.Values] };
            _owned.Add(lists);
        }

        var position = lists.Indices.GetOrAdd(index);
        if (position == lists.Values.Count)
        {
            lists.Values.Add(list);
        }
        else if (lists.Values[position].Origin.Layer == number)
        {
            diagnostics.Add(DataErrors.Repeated($"the set {Symbol.Subscripted(set.Name, index)}", list.Origin.Span, lists.Values[position].Origin.Span));
        }
        else
        {
            RecordLost(lists.Values[position].Members, list.Members);
            lists.Values[position] = list;
        }
    }

    private void RecordLost(TupleSet before, TupleSet after)
    {
        var lost = new TupleSet(before.Dimension);
        for (var position = 0; position < before.Count; position++)
        {
            if (!after.Contains(before[position]))
            {
                lost.AddDistinct(before[position]);
            }
        }

        if (lost.Count > 0)
        {
            data.RecordRemoval(number, lost);
        }
    }
}
