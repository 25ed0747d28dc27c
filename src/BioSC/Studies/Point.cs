using BioSC.Scenarios;
using BioSC.Values;

namespace BioSC.Studies;

/// <summary>One input of a sweep at one value.</summary>
/// <param name="Heading">The name with its index, such as <c>demand[north]</c>.</param>
/// <param name="Value">For tables and indices. A list or map is its text.</param>
internal sealed record Input(string Heading, Symbol Value, Setting Setting);

/// <summary>A value for each input of a sweep, in the table's order.</summary>
internal sealed record Point(IReadOnlyList<Input> Inputs)
{
    /// <summary>The scenario as it stands.</summary>
    public static readonly Point Unchanged = new([]);

    public override string ToString() => string.Join(", ", Inputs.Select(input => $"{input.Heading}={input.Value.Text}"));
}
