using System.Globalization;
using System.Text;
using BioSC.Values;

namespace BioSC.Printing;

/// <summary>MathProg's calendar times, seconds since 1970 in UTC, to and from text. Faults are <see cref="FormatException"/>.</summary>
internal static class Timestamps
{
    private const double Earliest = -62135596800;
    private const double Latest = 64092211199;

    /// <summary><c>str2time</c>.</summary>
    public static double Parse(string text, string format) => new TimestampReader(text, format).Read();

    /// <summary><c>time2str</c>.</summary>
    public static string Format(double time, string format)
    {
        if (time is not (>= Earliest and <= Latest))
        {
            throw new FormatException($"the time {Numbers.Format(time)} is outside the years 1 to 4000");
        }

        var moment = DateTime.UnixEpoch.AddTicks((long)Math.Floor(time + 0.5) * TimeSpan.TicksPerSecond);
        var output = new StringBuilder();
        for (var position = 0; position < format.Length; position++)
        {
            _ = format[position] != '%'
                ? output.Append(format[position])
                : output.Append(Field(moment, ++position < format.Length ? format[position] : ' '));
        }

        return output.ToString();
    }

    private static string Field(DateTime moment, char specifier)
    {
        string As(string pattern) => moment.ToString(pattern, CultureInfo.InvariantCulture);
        var sinceMonday = ((int)moment.DayOfWeek + 6) % 7;
        return specifier switch
        {
            'a' => As("ddd"),
            'A' => As("dddd"),
            'b' or 'h' => As("MMM"),
            'B' => As("MMMM"),
            'C' => $"{moment.Year / 100:00}",
            'd' => As("dd"),
            'D' => As("MM/dd/yy"),
            'e' => $"{moment.Day,2}",
            'F' => As("yyyy-MM-dd"),
            'g' => $"{ISOWeek.GetYear(moment) % 100:00}",
            'G' => $"{ISOWeek.GetYear(moment):0000}",
            'H' => As("HH"),
            'I' => As("hh"),
            'j' => $"{moment.DayOfYear:000}",
            'k' => $"{moment.Hour,2}",
            'l' => $"{As("%h"),2}",
            'm' => As("MM"),
            'M' => As("mm"),
            'p' => As("tt"),
            'P' => moment.Hour < 12 ? "am" : "pm",
            'R' => As("HH:mm"),
            'S' => As("ss"),
            'T' => As("HH:mm:ss"),
            'u' => $"{sinceMonday + 1}",
            'U' => $"{(moment.DayOfYear + 6 - (int)moment.DayOfWeek) / 7:00}",
            'V' => $"{ISOWeek.GetWeekOfYear(moment):00}",
            'w' => $"{(int)moment.DayOfWeek}",
            'W' => $"{(moment.DayOfYear + 6 - sinceMonday) / 7:00}",
            'y' => As("yy"),
            'Y' => As("yyyy"),
            '%' => "%",
            _ => throw new FormatException($"'{$"%{specifier}".TrimEnd()}' is not a specifier of time2str"),
        };
    }
}
