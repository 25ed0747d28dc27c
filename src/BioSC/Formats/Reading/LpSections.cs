namespace BioSC.Formats.Reading;

internal enum LpSection
{
    Minimize,
    Maximize,
    Rows,
    Bounds,
    Generals,
    Binaries,
    Semicontinuous,
    Unsupported,
    End,
}

/// <summary>Tells the keywords of an LP file from names, which may be spelt the same.</summary>
internal static class LpSections
{
    private const int LongestKeyword = 8;

    /// <summary>The section that starts at the current token, and how many tokens its heading has.</summary>
    public static (LpSection Section, int Length)? At(LpScanner scanner, MatrixDraft draft)
    {
        var (token, next, text) = (scanner.Current, scanner.Next, draft.Text);
        if (!token.StartsLine || token.Kind != LpKind.Name || token.Text.Length > LongestKeyword || (next.IsRelation && !next.StartsLine))
        {
            return null;
        }

        bool Then(string word) => !next.StartsLine && next.Kind == LpKind.Name && text.Is(next.Text, word);
        (LpSection, int)? heading = text.String(token.Text).ToUpperInvariant() switch
        {
            "MIN" or "MINIMIZE" or "MINIMISE" or "MINIMUM" => (LpSection.Minimize, 1),
            "MAX" or "MAXIMIZE" or "MAXIMISE" or "MAXIMUM" => (LpSection.Maximize, 1),
            "ST" or "S.T." or "ST." => (LpSection.Rows, 1),
            "SUBJECT" when Then("to") || (next.Kind == LpKind.Label && text.Is(next.Text, "to")) => (LpSection.Rows, 2),
            "SUCH" when Then("that") => (LpSection.Rows, 2),
            "LAZY" when Then("constraints") => (LpSection.Rows, 2),
            "GENERAL" when Then("constraints") => (LpSection.Unsupported, 2),
            "USER" when Then("cuts") => (LpSection.Unsupported, 2),
            "BOUND" or "BOUNDS" => (LpSection.Bounds, 1),
            "GEN" or "GENERAL" or "GENERALS" or "INT" or "INTEGER" or "INTEGERS" => (LpSection.Generals, 1),
            "BIN" or "BINARY" or "BINARIES" => (LpSection.Binaries, 1),
            "SEMI" or "SEMIS" => (LpSection.Semicontinuous, next is { Kind: LpKind.Minus, StartsLine: false } ? 3 : 1),
            "SOS" or "PWLOBJ" => (LpSection.Unsupported, 1),
            "END" => (LpSection.End, 1),
            _ => null,
        };

        // Writers put a heading alone at the margin, so a known column anywhere else is that column.
        return heading is (_, 1) && (token.Indent > 0 || !next.StartsLine) && draft.FindColumn(token.Text) >= 0 ? null : heading;
    }
}
