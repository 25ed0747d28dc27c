using System.Text.Encodings.Web;
using System.Text.Json;
using BioSC.Binding;
using BioSC.Problems;
using BioSC.Results;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Diffing.Writing;

/// <summary>Writes all of a comparison as JSON, as it goes.</summary>
internal sealed class JsonDiff(Comparison comparison, Utf8JsonWriter json)
{
    private const int FormatVersion = 1;
    private const int BufferSize = 1 << 16;

    public static void Write(Comparison comparison, Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            DeepStack.Run(1, new JsonDiff(comparison, json).WriteAll);
        }

        stream.Write("\n"u8);
    }

    private void WriteAll()
    {
        json.WriteStartObject();
        json.WriteNumber("format", FormatVersion);
        json.WriteString("old", comparison.Old.Label);
        json.WriteString("new", comparison.New.Label);
        json.WriteBoolean("same", comparison.IsSame);
        Object("formulation", comparison.Formulation, formulation => List("declarations", formulation.Changes, change => WriteDeclaration(change, formulation)));
        Object("instance", comparison.Matrix, WriteInstance);
        Object("effect", comparison.Effect, effect =>
        {
            Object("old", effect.Old, WriteSolved);
            Object("new", effect.New, WriteSolved);
            List("expressions", effect.Expressions, WriteMovement);
            List("variables", effect.Decisions, WriteMovement);
        });
        json.WriteEndObject();
    }

    private void WriteDeclaration(DeclarationChange change, FormulationDiff formulation)
    {
        json.WriteString("name", change.Latest.Name);
        json.WriteString("change", Change.Word(change.Kind));
        foreach (var (key, version, side) in new[] { ("old", change.Old, formulation.Old), ("new", change.New, formulation.New) })
        {
            Object(key, version, declaration =>
            {
                json.WriteString("name", declaration.Name);
                json.WriteString("kind", declaration.Kind);
                json.WriteString("text", side.TextOf(declaration));
                WritePlace(declaration.Span);
            });
        }
    }

    private void WriteInstance(MatrixDiff matrix)
    {
        Number("tolerance", matrix.Tolerance.Relative);
        Object("old", matrix.Old, WriteProblem);
        Object("new", matrix.New, WriteProblem);
        json.WriteString("feasible_set", matrix.FeasibleSet is { } kind ? Change.Word(kind) : "same");
        json.WriteNumber("moved_rows", matrix.MovedRows);
        List("data", comparison.Data, WriteData);
        List("declarations", matrix.Declarations, diff =>
        {
            json.WriteString("name", diff.Name);
            List("causes", comparison.CausesOf(diff), cause =>
            {
                json.WriteString("name", cause.Name);
                json.WriteString("kind", cause.Data is null ? "source" : "data");
            });
            List("rows", diff.Rows, change => WriteChange(change, (problem, row) => problem.FamilyOfRow(row), matrix, () => Texts(ChangeText.Rows(matrix, change))));
            List("columns", diff.Columns, change => WriteChange(change, (problem, column) => problem.FamilyOfColumn(column), matrix, () => Texts(ChangeText.Columns(matrix, change))));
            List("costs", diff.Costs, change => WriteChange(change, (problem, column) => problem.FamilyOfColumn(column), matrix, () => Values(ChangeText.Costs(matrix, change))));
        });
    }

    private void WriteProblem(Problem problem)
    {
        json.WriteString("sense", problem.Maximize ? "maximize" : "minimize");
        Number("constant", problem.ObjectiveConstant);
        json.WriteNumber("rows", problem.RowCount);
        json.WriteNumber("columns", problem.ColumnCount);
        json.WriteNumber("integers", problem.IsInteger.Count(true));
        json.WriteNumber("nonzeros", problem.EntryCount);
    }

    private void WriteData(DataDiff diff)
    {
        json.WriteString("name", diff.Declaration.Name);
        List(diff.Declaration is SetDeclaration ? "members" : "values", diff.Entries, entry =>
        {
            WriteIndex(entry.Index);
            json.WriteString("change", Change.Word(entry.Kind));
            Texts((entry.Old, entry.New));
            WritePlace(entry.Span);
        });
    }

    private void WriteChange(Change change, Func<Problem, int, Family> familyOf, MatrixDiff matrix, Action writeSides)
    {
        var (problem, number) = change.New == Change.None ? (matrix.Old, change.Old) : (matrix.New, change.New);
        var family = familyOf(problem, number);
        json.WriteString("name", family.Name);
        WriteIndex(family.IndexAt(number));
        json.WriteString("change", Change.Word(change.Kind));
        writeSides();
    }

    private void WriteSolved(Solved side)
    {
        json.WriteString("status", side.Result.StatusName);
        Number("objective", side.Result.Objective);
        Number("bound", side.Result.Bound);
        Number("gap", side.Result.Gap);
        Number("relaxation", side.RelaxationBound);
    }

    private void WriteMovement(Movement move)
    {
        json.WriteString("name", move.Name);
        WriteIndex(move.Index);
        Values((move.Old, move.New));
    }

    private void WritePlace(SourceSpan span)
    {
        json.WriteString("file", span.Source?.Path);
        json.WriteNumber("line", span.Line);
    }

    private void WriteIndex(Symbol[] index)
    {
        json.WritePropertyName("index");
        json.WriteRawValue(JsonResults.Index(index), skipInputValidation: true);
    }

    private void Texts((string? Old, string? New) sides)
    {
        json.WriteString("old", sides.Old);
        json.WriteString("new", sides.New);
    }

    private void Values((double Old, double New) sides)
    {
        Number("old", sides.Old);
        Number("new", sides.New);
    }

    private void Number(string key, double? number)
    {
        json.WritePropertyName(key);
        json.WriteRawValue(number is { } value && double.IsFinite(value) ? Numbers.Describe(value + 0.0) : "null", skipInputValidation: true);
    }

    private void Object<T>(string key, T? value, Action<T> write)
        where T : class
    {
        if (value is null)
        {
            json.WriteNull(key);
            return;
        }

        json.WriteStartObject(key);
        write(value);
        json.WriteEndObject();
    }

    private void List<T>(string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
            if (json.BytesPending > BufferSize)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
