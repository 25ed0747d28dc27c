using System.Globalization;

namespace BioSC.Printing;

/// <summary>Reads one text by the format of <c>str2time</c>.</summary>
internal sealed class TimestampReader(string text, string format)
{
    private readonly Dictionary<string, int> _parts = [];
    private int _position;

    private char Current => _position < text.Length ? text[_position] : '\0';

    public double Read()
    {
        for (var place = 0; place < format.Length; place++)
        {
            if (format[place] == '%')
            {
                ReadField(++place < format.Length ? format[place] : ' ');
            }
            else if (format[place] != ' ')
            {
                Expect(format[place]);
            }
        }

        var (year, month, day) = (Part("year", 1970), Part("month", 1), Part("day", 1));
        if (day > DateTime.DaysInMonth(year, month))
        {
            throw Fault($"month {month} of {year} has no day {day}");
        }

        var midnight = (new DateTime(year, month, day) - DateTime.UnixEpoch).TotalSeconds;
        return midnight + (3600 * Part("hour", 0)) + (60 * (Part("minute", 0) - Part("time zone", 0))) + Part("second", 0);
    }

    private void ReadField(char specifier)
    {
        if (specifier == '%')
        {
            Expect('%');
            return;
        }

        SkipSpaces();
        var (name, value) = specifier switch
        {
            'b' or 'h' => ("month", ReadMonthName()),
            'd' => ("day", ReadNumber("a day", 1, 31)),
            'H' => ("hour", ReadNumber("an hour", 0, 23)),
            'm' => ("month", ReadNumber("a month", 1, 12)),
            'M' => ("minute", ReadNumber("a minute", 0, 59)),
            'S' => ("second", ReadNumber("a second", 0, 60)),
            'y' => ("year", ReadNumber("a year", 0, 99) is var year && year >= 69 ? 1900 + year : 2000 + year),
            'Y' => ("year", ReadNumber("a year", 1, 4000)),
            'z' => ("time zone", ReadOffset()),
            _ => throw Fault($"'{$"%{specifier}".TrimEnd()}' is not a specifier of str2time"),
        };
        if (!_parts.TryAdd(name, value))
        {
            throw Fault($"the format gives the {name} twice");
        }
    }

    private int ReadNumber(string what, int least, int most, int fewestDigits = 1)
    {
        var (start, value) = (_position, 0);
        for (; char.IsAsciiDigit(Current) && _position - start < (most > 99 ? 4 : 2); _position++)
        {
            value = (value * 10) + Current - '0';
        }

        return _position - start >= fewestDigits && value >= least && value <= most
            ? value
            : throw Fault($"expected {what} from {least} to {most} at character {start + 1}");
    }

    private int ReadMonthName()
    {
        var rest = text[_position..].ToUpperInvariant();
        for (var month = 1; month <= 12; month++)
        {
            var length = rest.AsSpan().CommonPrefixLength(CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month).ToUpperInvariant());
            if (length >= 3)
            {
                _position += length;
                return month;
            }
        }

        throw Fault($"expected the name of a month at character {_position + 1}");
    }

    private int ReadOffset()
    {
        var sign = Current is 'Z' or '+' or '-' ? text[_position++] : throw Fault($"expected Z, + or - at character {_position + 1}");
        if (sign == 'Z')
        {
            return 0;
        }

        var minutes = 60 * ReadNumber("two digits", 0, 23, fewestDigits: 2);
        if (Current == ':' || char.IsAsciiDigit(Current))
        {
            _position += Current == ':' ? 1 : 0;
            minutes += ReadNumber("two digits", 0, 59, fewestDigits: 2);
        }

        return sign == '-' ? -minutes : minutes;
    }

    private void SkipSpaces()
    {
        while (Current == ' ')
        {
            _position++;
        }
    }

    private void Expect(char character) =>
        _position += Current == character ? 1 : throw Fault($"expected '{character}' at character {_position + 1}");

    private int Part(string name, int fallback) => _parts.GetValueOrDefault(name, fallback);

    private FormatException Fault(string cause) => new($"cannot read '{text}' as a time in the format '{format}': {cause}");
}
