using System.Buffers;
using System.Globalization;
using BioSC.Values;

namespace BioSC.Results;

/// <summary>Numbers and users' text, as results show them.</summary>
internal static class ResultText
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>For people: twelve digits, which hides a solver's rounding.</summary>
    public static string Number(double number) => (number + 0.0).ToString("g12", CultureInfo.InvariantCulture);

    /// <summary>For programs: every digit.</summary>
    public static string Exact(double number) => Numbers.Describe(number + 0.0);

    public static string Percent(double share) => $"{(100 * share).ToString(share is > 0 and < 1e-5 ? "0.#e0" : "0.####", CultureInfo.InvariantCulture)}%";

    /// <summary>A CSV cell that a spreadsheet takes as text: an apostrophe goes before what would start a formula.</summary>
    public static string CsvCell(string text)
    {
        var safe = text is ['\t' or '\r', ..] || text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return safe.Length == 0 || safe.AsSpan().ContainsAny(NeedQuotes) || safe.AsSpan().Trim().Length < safe.Length
            ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : safe;
    }

    public static string CsvCell(Symbol symbol) => symbol.IsNumber ? Exact(symbol.Number) : CsvCell(symbol.Text);
}
