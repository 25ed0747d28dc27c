using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Values;

namespace BioSC.Scenarios;

/// <summary>What a table's headings say about a declaration. Its places are the indices, and then the parts of a set's member.</summary>
internal sealed class TableHeadings
{
    private readonly CsvTable _table;
    private readonly DataDeclaration _declaration;
    private readonly DataLayer _layer;
    private readonly string[] _names;
    private readonly string[] _sets;
    private readonly TupleSet?[] _domains;

    public TableHeadings(CsvTable table, DataDeclaration declaration, DataLayer layer)
    {
        (_table, _declaration, _layer) = (table, declaration, layer);
        string[] parts = [.. Enumerable.Range(0, declaration.Dimension).Select(part => declaration.PartNames.ElementAtOrDefault(part) ?? "")];
        (_names, _sets) = ([.. declaration.IndexNames, .. parts], [.. declaration.IndexSets, .. parts]);
        _domains = Array.ConvertAll(_sets, layer.MembersOf);
    }

    private int Last => _declaration.Arity - 1;

    private int Width => _table.Fields.Count;

    /// <summary>The columns of the first places: the one headed by a place's set, or else the next that is left.</summary>
    public int[] IndexFields(int count, int valueField)
    {
        int[] fields = [.. Enumerable.Range(0, count).Select(NamedField).Select(field => field == valueField ? -1 : field)];
        int[] open = [.. Enumerable.Range(0, count).Where(place => fields[place] < 0)];
        List<int> others = [.. Enumerable.Range(0, Width).Except([.. fields, valueField]).Take(open.Length)];

        // A looser heading only orders the columns that are left, and one such as 'plant id' only if the rest bear it out.
        var hinted = Array.ConvertAll(open, place => others.FindAll(field => HintedPlace(field) == place) is [var only] ? only : -1);
        foreach (var (place, field) in open.Zip(hinted))
        {
            if (field >= 0 && (!hinted.Contains(-1) || Rest(_table.Fields[field], _sets[place]) is ""))
            {
                fields[place] = field;
                others.Remove(field);
            }
        }

        var rest = new Queue<int>(others);
        return Array.ConvertAll(fields, field => field >= 0 ? field : rest.Dequeue());
    }

    /// <summary>A set that two places run over names neither, and a heading may be a member that is spelt like a set.</summary>
    public int NamedField(int place)
    {
        bool IsOwn(string name, string[] names) => !names.Where((_, other) => other != place).Contains(name, StringComparer.OrdinalIgnoreCase);
        int Find(string name) => name.Length > 0 && IsOwn(name, _names) && _table.FindField(name) is >= 0 and var field && !IsMember(field, Last) ? field : -1;
        return Find(_names[place]) is >= 0 and var named ? named : IsOwn(_sets[place], _sets) ? Find(_sets[place]) : -1;
    }

    /// <summary>Whether a column is headed as that of a place, however loosely.</summary>
    public bool Heads(int field, int place) => NamedField(place) == field || HintedPlace(field) == place;

    public bool IsNumber(int field) => CsvNumbers.MarksOf(_table.Fields[field]) != DecimalMarks.None;

    public bool IsMember(int field, int place) => place >= 0 && place <= Last && Holds(place, CsvTable.HeaderRow, field) == true;

    /// <summary>Whether a cell is in a place's set; null when only the model knows.</summary>
    public bool? Holds(int place, int row, int field)
    {
        // A column that is only looked at must not be refused for an ambiguous number.
        var text = _table.TextAt(row, field);
        return text.IsEmpty ? false : _domains[place]?.Contains(
            [CsvNumbers.MarksOf(text) == DecimalMarks.Comma ? IndexAt(row, field, place) : DataLayer.Match(_domains[place], DataText.Member(text), text)]);
    }

    public Symbol IndexAt(int row, int field, int place) => DataLayer.Match(_domains[place], _table.MemberAt(row, field), _table.TextAt(row, field));

    /// <summary>The member of the last index's set that a heading means, if just one is spelt so in any letter case.</summary>
    public Symbol? InOtherCase(int field) => _domains[Last] is { } members && !IsMember(field, Last)
        && Enumerable.Range(0, members.Count).Select(position => members[position][0])
            .Where(member => member.Text.Equals(_table.Fields[field], StringComparison.OrdinalIgnoreCase)).ToList() is [var only]
        ? only
        : null;

    /// <summary>Taking a row of data for the header would lose it without a word.</summary>
    public void Require(int[] fields, int valueField = -1)
    {
        for (var place = 0; place < fields.Length; place++)
        {
            if (IsNumber(fields[place]) || IsMember(fields[place], place))
            {
                throw MissingHeader(fields[place]);
            }
        }

        // A year may head the values, where the other headings cannot be data.
        bool IsHeading(int place) => _table.Fields[fields[place]].Length == 0 || (_domains[place] is not null && Heads(fields[place], place));
        if (valueField >= 0 && IsNumber(valueField) && !Enumerable.Range(0, fields.Length).Any(IsHeading))
        {
            throw MissingHeader(valueField);
        }
    }

    public void RequireUnlikeMembers(int[] fields)
    {
        foreach (var field in fields.Where(field => _table.Fields[field].Length > 0))
        {
            var heading = _table.Fields[field];
            if (_layer.IsKnownMember(Symbol.Of(heading))
                || Enumerable.Range(0, _table.RowCount).Any(row => fields.Any(other => _table.TextAt(row, other).SequenceEqual(heading))))
            {
                throw MissingHeader(field);
            }
        }
    }

    /// <summary>A wide table's corner may name the index across the top, but not if it could as well name the one below it.</summary>
    public void RefuseTurned(int[] fields)
    {
        foreach (var (place, field) in fields.Index().Where(column => Heads(column.Item, Last)))
        {
            if (Holds(place, CsvTable.HeaderRow, Width - 1) ?? (_table.RowCount > 0 && Holds(Last, 0, field) != false))
            {
                var message = $"a wide table of '{_declaration.Name}' has its last index, {_names[Last]}, across the top, but this one seems to be turned";
                throw new DiagnosticException(
                    DataErrors.Shape(_declaration, message, _table.SpanAt(CsvTable.HeaderRow, field), $"turn it, or head this column '{_names[place]}'"));
            }
        }
    }

    // What follows a name at the start of a heading, if that is its whole first word, in the singular or plural.
    private static string? Rest(string heading, string name)
    {
        var stem = name.Length > 1 && name[^1] is 's' or 'S' ? name[..^1] : name;
        if (stem.Length == 0 || !heading.StartsWith(stem, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var rest = heading[stem.Length..] is ['s' or 'S', .. var afterPlural] ? afterPlural : heading[stem.Length..];
        return rest.Length > 0 && char.IsLetterOrDigit(rest[0]) ? null : rest;
    }

    // The only place whose set or dummy a heading starts with, or -1.
    private int HintedPlace(int field) => !IsMember(field, Last) && Enumerable.Range(0, _sets.Length)
        .Where(place => (Rest(_table.Fields[field], _sets[place]) ?? Rest(_table.Fields[field], _declaration.DummyNames.ElementAtOrDefault(place) ?? "")) is not null)
        .ToList() is [var only]
        ? only
        : -1;

    private DiagnosticException MissingHeader(int field) => new(
        Codes.CsvHeader,
        $"the table of '{_declaration.Name}' seems to have no header: '{_table.Fields[field]}' is data, not a heading",
        _table.SpanAt(CsvTable.HeaderRow, field),
        "start the table with a line that names its columns");
}
