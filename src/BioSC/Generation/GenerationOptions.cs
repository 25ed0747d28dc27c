namespace BioSC.Generation;

/// <summary>A file that a model's <c>printf</c> or <c>table</c> statements wrote, whole.</summary>
internal sealed record WrittenFile(string Path, string Content, bool Appends);

/// <summary>How far generation has come.</summary>
internal readonly record struct GenerationProgress(string Declaration, long RowsDone, long RowCount);

internal sealed record GenerationOptions
{
    /// <summary>Where <c>printf</c> and <c>display</c> write.</summary>
    public TextWriter Output { get; init; } = TextWriter.Null;

    /// <summary>Saves a file that the model names, once its statements have all run without error. Null saves nothing.</summary>
    public Action<WrittenFile>? SaveFile { get; init; }

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The most rows, nonzeros or members of one set.</summary>
    public long MaximumSize { get; init; } = Limits.Size;

    /// <summary>Called often, from any thread.</summary>
    public Action<GenerationProgress>? Progress { get; init; }

    public CancellationToken CancellationToken { get; init; }

    /// <summary>Turns off join planning and caching: the reference that tests hold them to.</summary>
    public bool IsPlain { get; init; }
}
