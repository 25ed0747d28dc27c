namespace BioSC.Diffing;

/// <summary>Numbers trees so that equal trees, and no others, have the same number. Both sides of a diff share one table.</summary>
internal sealed class ShapeTable
{
    private readonly Dictionary<string, int> _shapes = new(StringComparer.Ordinal);

    public int Of(string label, params IEnumerable<int> parts)
    {
        var key = $"{string.Join(',', parts)}:{label}";
        return _shapes.TryGetValue(key, out var shape) ? shape : _shapes[key] = _shapes.Count;
    }
}
