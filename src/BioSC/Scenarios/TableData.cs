using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Scenarios;

/// <summary>Reads a CSV file under <c>tables:</c> as the data of one set or parameter.</summary>
internal sealed class TableData(CsvTable table, DataDeclaration declaration, DataLayer layer)
{
    private const string ValueHeading = "value";

    private readonly Symbol[] _index = new Symbol[declaration.Arity];
    private readonly TableHeadings _headings = new(table, declaration, layer);

    private int Arity => declaration.Arity;

    private int Width => table.Fields.Count;

    public static void Read(SourceText source, DataDeclaration declaration, DataLayer layer)
    {
        if (declaration is { Kind: DataKind.Set, Arity: 0, Dimension: 1 })
        {
            new TableData(ReadList(source, declaration), declaration, layer).ReadSet();
        }
        else if (declaration.Kind == DataKind.Set)
        {
            new TableData(CsvTable.Read(source, _ => false), declaration, layer).ReadSet();
        }
        else
        {
            new TableData(CsvTable.Read(source, cells => HeadsNumbers(cells, declaration)), declaration, layer).ReadParameter();
        }
    }

    // A row of data has a number where this has the name, so whatever stands above it is a title, however many its cells.
    private static bool HeadsNumbers(string[] cells, DataDeclaration parameter) => parameter.Kind == DataKind.NumericParameter
        && cells.All(cell => CsvNumbers.MarksOf(cell) == DecimalMarks.None)
        && cells.Where(cell => cell.Length > 0).Skip(parameter.Arity).Intersect([parameter.Name, ValueHeading], StringComparer.OrdinalIgnoreCase).Any();

    // In a lone column a title, a header and a member all look alike, so there the header must name the set.
    private static CsvTable ReadList(SourceText source, DataDeclaration set)
    {
        var table = CsvTable.Read(source, _ => false);
        if (table.Fields.Count > 1)
        {
            return table;
        }

        bool IsHeading(string cell) => Names(set, cell) || cell.Equals(ValueHeading, StringComparison.OrdinalIgnoreCase);
        table = CsvTable.Read(source, cells => cells.Any(IsHeading));
        if (!IsHeading(table.Fields[0]))
        {
            throw new DiagnosticException(
                Codes.CsvHeader, $"cannot tell whether '{table.Fields[0]}' is a heading or a member of '{set.Name}'", table.HeaderSpan, $"head the column '{set.Name}' or '{ValueHeading}'");
        }

        return table.RowCount > 0 && Names(set, table.TextAt(0, 0).ToString()) && Names(set, table.Fields[0])
            ? throw new DiagnosticException(Codes.CsvHeader, $"cannot tell which of two lines is the heading of '{set.Name}'", table.SpanAt(0, 0), "remove the title")
            : table;
    }

    private static bool Names(DataDeclaration set, string heading) =>
        heading.AsSpan().TrimEnd("sS").Equals(set.Name.AsSpan().TrimEnd("sS"), StringComparison.OrdinalIgnoreCase) && heading.Length > 0;

    private void ReadSet()
    {
        var needed = Arity + declaration.Dimension;
        var named = needed == 1 ? table.Fields.ToList().FindIndex(heading => Names(declaration, heading)) : -1;
        var sharesFile = named >= 0 || table.Fields.Skip(needed).Any(heading => layer.Schema.Declarations.Keys.Contains(heading, StringComparer.OrdinalIgnoreCase));
        if (Width < needed || (Width > needed && !sharesFile))
        {
            var message = $"the table of '{declaration.Name}' needs {Numbers.Count(needed, "column")}, but has {Width}";
            var hint = needed > 1 ? null : _headings.IsNumber(0) ? "put one member on each line, and write numbers with a decimal point" : $"head its column '{declaration.Name}'";
            throw new DiagnosticException(DataErrors.Shape(declaration, message, table.HeaderSpan, hint));
        }

        int[] fields = named >= 0 ? [named] : _headings.IndexFields(needed, -1);
        _headings.Require(fields);
        if (needed > 1)
        {
            _headings.RequireUnlikeMembers(fields);
        }

        if (named < 0)
        {
            RowNumbers.Refuse(table, _headings, fields, -1, declaration, layer.Schema);
        }

        CsvFooter.Warn(table, fields[Arity..], declaration.Name, layer.Diagnostics);
        var indices = new TupleSet(Arity);
        List<MemberList> lists = Arity == 0 ? [layer.NewMembers(declaration, table.HeaderSpan)] : [];
        var member = new Symbol[declaration.Dimension];
        ForEachRow(row =>
        {
            ReadIndex(row, fields.AsSpan(0, Arity));
            for (var place = 0; place < member.Length; place++)
            {
                member[place] = table.MemberAt(row, fields[Arity + place]);
            }

            var span = table.SpanAt(row, fields.Min()).Through(table.SpanAt(row, fields.Max()));
            var position = indices.GetOrAdd(_index);
            if (position == lists.Count)
            {
                lists.Add(layer.NewMembers(declaration, span));
            }

            layer.AddMember(declaration, lists[position], member, span);
        });
        for (var position = 0; position < lists.Count; position++)
        {
            layer.SetMembers(declaration, Arity == 0 ? [] : indices[position], lists[position]);
        }
    }

    private void ReadParameter()
    {
        var name = table.Fields.Contains(declaration.Name, StringComparer.OrdinalIgnoreCase) ? declaration.Name : ValueHeading;
        table.RequireOnce(name);
        var valueField = table.FindField(name) is var named and >= 0 && !_headings.IsMember(named, Arity - 1) ? named : -1;

        // The corner of a wide table may carry the parameter's name too.
        var namesValues = valueField >= Arity || (valueField >= 0 && Width > Arity && Enumerable.Range(0, Arity).All(place => _headings.NamedField(place) >= 0));
        if (namesValues || (Width == Arity + 1 && !HasMembersAcross()))
        {
            ReadLong(valueField);
        }
        else if (Arity > 0 && Width >= Arity && (Arity > 1 || (table.RowCount <= 1 && Width > 1)))
        {
            ReadWide();
        }
        else
        {
            var message = $"'{declaration.Name}' takes {DataErrors.Indices(declaration)} and a value, but this table has {Numbers.Count(Width, "column")}";
            throw new DiagnosticException(DataErrors.Shape(declaration, message, table.HeaderSpan, Width > Arity ? $"head the column of values '{declaration.Name}'" : null));
        }
    }

    // Two columns of a wide table take the same room as the last index and the value of a long one.
    private bool HasMembersAcross() => Arity > 0 && (Arity == 1
        ? table.RowCount == 1 && _headings.IsMember(0, 0) && _headings.IsMember(1, 0) && !(_headings.IsNumber(0) && _headings.IsNumber(1))
        : _headings.IsMember(Arity - 1, Arity - 1) || _headings.IsMember(Arity, Arity - 1) || (_headings.IsNumber(Arity - 1) && _headings.IsNumber(Arity))
            || (_headings.NamedField(Arity - 1) < 0 && _headings.InOtherCase(Arity - 1) is not null && _headings.InOtherCase(Arity) is not null));

    private void ReadLong(int valueField)
    {
        var fields = _headings.IndexFields(Arity, valueField);
        valueField = valueField >= 0 ? valueField : Enumerable.Range(0, Width).Except(fields).First();
        _headings.Require(fields, valueField);
        RowNumbers.Refuse(table, _headings, fields, valueField, declaration, layer.Schema);
        if (table.Fields[valueField] is var heading && !heading.Equals(declaration.Name, StringComparison.OrdinalIgnoreCase)
            && layer.Schema.Declarations.GetValueOrDefault(heading)?.Kind is DataKind.NumericParameter or DataKind.SymbolicParameter)
        {
            layer.Diagnostics.Warning(Codes.ForeignHeading, $"the column '{heading}' is read as the values of '{declaration.Name}'",
                table.SpanAt(CsvTable.HeaderRow, valueField), $"check that this is the right file; if it is, head the column '{declaration.Name}'");
        }

        table.ExpectNumbers(Enumerable.Range(0, Width).Where(field => field == valueField
            || layer.Schema.Declarations.GetValueOrDefault(table.Fields[field])?.Kind == DataKind.NumericParameter));
        if (Arity == 0 && table.RowCount == 0)
        {
            throw new DiagnosticException(Codes.CsvEmptyCell, $"the table of '{declaration.Name}' has a header but no value", table.HeaderSpan, "put the value on the line below its heading");
        }

        var entries = layer.Open(declaration);
        ForEachRow(row =>
        {
            // A file that several parameters share may leave some of them out of a row.
            if (!IsSkipped(row, valueField, mayBeEmpty: Width > Arity + 1))
            {
                ReadIndex(row, fields);
                layer.SetValue(declaration, entries, _index, ReadDatum(row, valueField));
            }
        });
    }

    private void ReadWide()
    {
        var fields = _headings.IndexFields(Arity - 1, -1);
        _headings.Require(fields);
        _headings.RefuseTurned(fields);
        var columns = Enumerable.Range(0, Width).Except(fields)
            .Select(field => (field, _headings.InOtherCase(field) ?? _headings.IndexAt(CsvTable.HeaderRow, field, Arity - 1))).ToList();
        table.ExpectNumbers(columns.Select(column => column.field));
        var entries = layer.Open(declaration);
        ForEachRow(row =>
        {
            ReadIndex(row, fields);
            foreach (var (field, member) in columns)
            {
                _index[^1] = member;
                if (!IsSkipped(row, field, mayBeEmpty: true))
                {
                    layer.SetValue(declaration, entries, _index, ReadDatum(row, field));
                }
            }
        });
    }

    private void ForEachRow(Action<int> read)
    {
        for (var row = 0; row < table.RowCount && !layer.Diagnostics.IsFull; row++)
        {
            try
            {
                read(row);
            }
            catch (DiagnosticException error)
            {
                layer.Diagnostics.Add(error.Diagnostic);
            }
        }
    }

    private void ReadIndex(int row, ReadOnlySpan<int> fields)
    {
        for (var place = 0; place < fields.Length; place++)
        {
            _index[place] = _headings.IndexAt(row, fields[place], place);
        }
    }

    private bool IsSkipped(int row, int field, bool mayBeEmpty) => table.TextAt(row, field) is var text && (text is "." || (text.IsEmpty && mayBeEmpty));

    private Datum ReadDatum(int row, int field) => declaration.Kind == DataKind.SymbolicParameter
        ? new Datum(0, table.MemberAt(row, field), layer.At(table.SpanAt(row, field)))
        : new Datum(table.NumberAt(row, field), default, layer.At(table.SpanAt(row, field)));
}
