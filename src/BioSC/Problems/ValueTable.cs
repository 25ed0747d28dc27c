using BioSC.Values;

namespace BioSC.Problems;

/// <summary>A number for each member of one declaration, such as a named expression at a solution.</summary>
internal sealed record ValueTable(string Name, IReadOnlyList<string> IndexNames, IIndexList Indices, double[] Values);
