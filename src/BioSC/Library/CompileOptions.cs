namespace BioSC;

/// <summary>How to compile.</summary>
public sealed class CompileOptions
{
    /// <summary>Overrides of data, each as <c>--set</c> takes it: <c>name=value</c> or <c>name[a,b]=value</c>.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>Where the model's <c>printf</c> and <c>display</c> write, before and after a solve. Null discards that text.</summary>
    public TextWriter? Output { get; init; }

    /// <summary>The most rows, nonzeros or members of one set, as <c>--max-size</c>: up to 2 billion.</summary>
    public long MaximumSize { get; init; } = Limits.Size;
}
