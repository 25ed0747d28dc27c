namespace BioSC.Text;

/// <summary>A stretch of an input. The default value is no place at all.</summary>
internal readonly record struct SourceSpan(SourceText? Source, int Start, int Length)
{
    public int End => Start + Length;

    public int Line => Source?.LineAt(Start) ?? 0;

    public int Column => Source is null ? 0 : Start - Source.LineStart(Line) + 1;

    public string Text => Source?.Content.Substring(Start, Length) ?? "";

    /// <summary>From the start of this span to the end of a later one.</summary>
    public SourceSpan Through(SourceSpan last) => this with { Length = last.End - Start };

    public override string ToString() => Source is null ? "" : $"{Source.Path}:{Line}:{Column}";
}
