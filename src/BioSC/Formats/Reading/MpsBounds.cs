using BioSC.Diagnostics;

namespace BioSC.Formats.Reading;

/// <summary>The BOUNDS section of an MPS file, and the defaults for what it leaves out.</summary>
internal static class MpsBounds
{
    public static void Read(MatrixDraft draft, Token type, Token name, Token number)
    {
        var text = draft.Text;
        var kind = text.String(type).ToUpperInvariant();
        var value = 0.0;
        if (kind is "LO" or "UP" or "FX" or "LI" or "UI" && !text.TryBound(number, out value))
        {
            throw draft.Malformed(number.IsEmpty ? "expected a number" : $"expected a number, but found {text.Quote(number)}", number);
        }

        (double? Lower, double? Upper) bounds = kind switch
        {
            "LO" or "LI" => (value, null),
            "UP" or "UI" => (null, value),
            "FX" => (value, value),
            "MI" => (double.NegativeInfinity, null),
            "PL" => (null, double.PositiveInfinity),
            "FR" => (double.NegativeInfinity, double.PositiveInfinity),
            "BV" => (0, 1),
            "SC" or "SI" => throw draft.NotLinear("semicontinuous columns", type),
            _ => throw draft.Malformed($"expected a bound type such as UP, LO or FX, but found {text.Quote(type)}", type),
        };
        ref var column = ref draft.Columns[draft.FindColumn(name) is >= 0 and var found
            ? found
            : throw text.Error(Codes.UnknownMatrixName, $"there is no column {text.Quote(name)} in COLUMNS", name)];
        column.IsInteger |= kind is "BV" or "LI" or "UI";
        (column.Lower, column.HasLower) = (bounds.Lower ?? column.Lower, column.HasLower || bounds.Lower is not null);
        (column.Upper, column.HasUpper) = (bounds.Upper ?? column.Upper, column.HasUpper || bounds.Upper is not null);
    }

    public static void ApplyDefaults(MatrixDraft draft)
    {
        foreach (ref var column in draft.Columns)
        {
            if (column is { IsInteger: true, HasLower: false, HasUpper: false })
            {
                column.Upper = 1;
                draft.Disagreement("an integer column without bounds is read as binary", column.Name, "give it a PL, UP or BV bound");
            }
            else if (column is { HasLower: false, Upper: < 0 })
            {
                column.Lower = double.NegativeInfinity;
                draft.Disagreement("a column with only a negative upper bound is read as having no lower bound", column.Name, "give it an MI or LO bound");
            }
        }
    }
}
