using BioSC.Text;
using BioSC.Values;

namespace BioSC.Problems;

/// <summary>
/// A linear or mixed-integer problem as flat arrays, never changed once built. A missing bound is an infinity; bounds may
/// be crossed or fractional, and rows empty or free. The objective is not a row; later objectives are free rows.
/// </summary>
internal sealed record Problem
{
    public required string Name { get; init; }

    /// <summary>With its index, if it has one. Null when the model has no objective.</summary>
    public string? ObjectiveName { get; init; }

    public SourceSpan ObjectiveSpan { get; init; }

    public bool Maximize { get; init; }

    public double ObjectiveConstant { get; init; }

    public required double[] Cost { get; init; }

    public required double[] ColumnLower { get; init; }

    public required double[] ColumnUpper { get; init; }

    public required bool[] IsInteger { get; init; }

    public required double[] RowLower { get; init; }

    public required double[] RowUpper { get; init; }

    /// <summary>Row r has the entries from RowStart[r] up to RowStart[r + 1]: nonzero, in no set order, one a column.</summary>
    public required int[] RowStart { get; init; }

    public required int[] EntryColumn { get; init; }

    public required double[] EntryValue { get; init; }

    /// <summary>In order, covering every row. No two have the same name and dimension.</summary>
    public required IReadOnlyList<Family> RowFamilies { get; init; }

    /// <summary>In order, covering every column. No two have the same name and dimension.</summary>
    public required IReadOnlyList<Family> ColumnFamilies { get; init; }

    public int RowCount => RowLower.Length;

    public int ColumnCount => Cost.Length;

    public int EntryCount => RowStart[^1];

    public Family FamilyOfRow(int row) => RowFamilies[Family.Find(RowFamilies, row)];

    public Family FamilyOfColumn(int column) => ColumnFamilies[Family.Find(ColumnFamilies, column)];

    /// <summary>In the model's own words, as <c>name[a,1]</c>.</summary>
    public string RowName(int row) => Describe(FamilyOfRow(row), row);

    public string ColumnName(int column) => Describe(FamilyOfColumn(column), column);

    private static string Describe(Family family, int number) => Symbol.Subscripted(family.Name, family.IndexAt(number));
}
