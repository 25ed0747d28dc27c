namespace BioSC.Diffing;

/// <summary>How far apart, relative to their size, two numbers may be and still count as the same.</summary>
internal readonly record struct Tolerance(double Relative)
{
    /// <summary>Above the noise of adding terms in another order, and below anything that a person writes.</summary>
    public static readonly Tolerance Default = new(1e-12);

    public bool Equates(double left, double right) =>
        left == right || (Math.Abs(left - right) is var gap && double.IsFinite(gap) && gap <= Relative * Math.Max(Math.Abs(left), Math.Abs(right)));

    /// <summary>As <see cref="Equates"/>, but constants that should cancel may leave a trace, which is measured against a unit.</summary>
    public bool EquatesBounds(double left, double right, double unit = 1) =>
        Equates(left, right) || ((left == 0 || right == 0) && Math.Abs(left - right) <= Math.Min(Relative, Default.Relative) * unit);
}
