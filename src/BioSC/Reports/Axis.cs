namespace BioSC.Reports;

/// <summary>A linear scale that covers some values and ends on round numbers.</summary>
internal sealed class Axis
{
    private readonly double _first;
    private readonly double _step;
    private readonly int _steps;

    /// <param name="noise">Values that differ by less than this share are drawn as equal.</param>
    public Axis(double least, double most, int intervals, double noise = 1e-12)
    {
        var size = Math.Max(Math.Abs(least), Math.Abs(most));
        if (most - least <= size * noise || size < Labels.Zero)
        {
            (least, most) = size < Labels.Zero ? (0, 1) : (least - (size / 10), most + (size / 10));
        }

        var rough = (most - least) / intervals;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        _step = power * (rough / power) switch { <= 1 => 1, <= 2 => 2, <= 2.5 => 2.5, <= 5 => 5, _ => 10 };
        _first = Math.Floor((least / _step) + 1e-6);
        _steps = Math.Max(1, (int)(Math.Ceiling((most / _step) - 1e-6) - _first));
    }

    /// <summary>Each with its place, from 0 to 1.</summary>
    public IEnumerable<(double Share, string Label)> Ticks =>
        Enumerable.Range(0, _steps + 1).Select(tick => ((double)tick / _steps, Labels.Number((_first + tick) * _step, 14)));

    public double LabelWidth => Ticks.Max(tick => Labels.Width(tick.Label));

    /// <summary>With as many ticks as their labels leave room for.</summary>
    public static Axis Across(double least, double most, double width) =>
        Enumerable.Range(2, 11).Reverse().Select(intervals => new Axis(least, most, intervals))
            .FirstOrDefault(axis => (axis.LabelWidth + 16) * axis._steps <= width) ?? new Axis(least, most, 1);

    /// <summary>Whether a value can be placed at all: the sums and differences of such values stay finite.</summary>
    public static bool CanShow(double value) => Math.Abs(value) < 1e290;

    public double Share(double value) => ((value / _step) - _first) / _steps;
}
