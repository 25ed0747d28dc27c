namespace BioSC.Evaluation;

/// <summary>A SplitMix64 sequence from a fixed seed. It is ours rather than .NET's so that no upgrade can change a model.</summary>
internal sealed class RandomSource
{
    private ulong _state;

    /// <summary>In [0, 1).</summary>
    public double Uniform()
    {
        var bits = _state += 0x9E3779B97F4A7C15UL;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9UL;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBUL;
        return ((bits ^ (bits >> 31)) >> 11) / (double)(1L << 53);
    }

    public double Normal() => Math.Sqrt(-2 * Math.Log(1 - Uniform())) * Math.Cos(2 * Math.PI * Uniform());
}
