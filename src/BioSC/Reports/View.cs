using BioSC.Text;
using BioSC.Values;

namespace BioSC.Reports;

internal enum ViewKind
{
    Table,
    Bars,
    Flow,
    Gantt,
}

/// <summary>One index of a term: free under a name, fixed at a member, or summed over if it has neither.</summary>
internal readonly record struct Place(string? Name, Symbol? Member);

/// <summary>Values that a view draws, written as <c>delivered['ethanol', plant, *]</c>.</summary>
internal sealed record Term(string Label, string Name, IReadOnlyList<Place> Places, SourceSpan Span)
{
    /// <summary>The names of the free indices, in order.</summary>
    public IReadOnlyList<string> Free { get; } = [.. Places.Select(place => place.Name).OfType<string>()];
}

/// <summary>One entry of a scenario's <c>views:</c>. Its lists name the free indices that play each part.</summary>
internal sealed record View(string Title, ViewKind Kind, IReadOnlyList<Term> Terms)
{
    public string? Unit { get; init; }

    public IReadOnlyList<string> Split { get; init; } = [];

    public IReadOnlyList<string> Colour { get; init; } = [];

    public IReadOnlyList<string> Columns { get; init; } = [];

    public IReadOnlyList<string> Rows { get; init; } = [];

    public IReadOnlyList<string> Label { get; init; } = [];

    public Term? Start { get; init; }

    public Term? End { get; init; }

    /// <summary>A term's free indices that have been given no part.</summary>
    public List<string> Rest(Term term) =>
        [.. term.Free.Where(name => !Split.Contains(name) && !Colour.Contains(name) && !Columns.Contains(name) && !Rows.Contains(name))];
}
