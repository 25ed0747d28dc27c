using BioSC.Text;

namespace BioSC.Diagnostics;

/// <summary>Collects the diagnostics of one run, each once, in the order they were found. Not thread-safe.</summary>
internal sealed class DiagnosticBag
{
    /// <summary>Past this many of a severity, more would only bury the first.</summary>
    public const int Capacity = 50;

    private readonly List<Diagnostic> _items = [];
    private readonly HashSet<(string, string, SourceSpan)> _seen = [];
    private int _warningCount;

    public IReadOnlyList<Diagnostic> Items => _items;

    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    /// <summary>Tells a reader of bulk input that it may as well stop.</summary>
    public bool IsFull => ErrorCount > Capacity;

    /// <summary>How many diagnostics were counted but not kept.</summary>
    public int Omitted => ErrorCount + _warningCount - _items.Count;

    public void Add(Diagnostic diagnostic)
    {
        var key = (diagnostic.Code, diagnostic.Message, diagnostic.Span);
        if (_seen.Contains(key))
        {
            return;
        }

        if ((diagnostic.Severity == Severity.Error ? ++ErrorCount : ++_warningCount) <= Capacity)
        {
            _seen.Add(key);
            _items.Add(diagnostic);
        }
    }

    /// <summary>Takes over another bag's diagnostics, sorted, and its count of those it did not keep.</summary>
    public void AddInOrder<TKey>(DiagnosticBag other, Func<Diagnostic, TKey> key)
    {
        foreach (var diagnostic in other._items.OrderBy(key))
        {
            Add(diagnostic);
        }

        ErrorCount += Math.Max(0, other.ErrorCount - Capacity);
        _warningCount += Math.Max(0, other._warningCount - Capacity);
    }

    public void Error(string code, string message, SourceSpan span = default, string? hint = null) =>
        Add(Diagnostic.Error(code, message, span, hint));

    public void Warning(string code, string message, SourceSpan span = default, string? hint = null) =>
        Add(Diagnostic.Warning(code, message, span, hint));
}
