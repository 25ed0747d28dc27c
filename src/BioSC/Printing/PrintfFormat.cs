using System.Text;

namespace BioSC.Printing;

/// <summary>The format of a <c>printf</c> statement, read once and then used for each line. Faults are <see cref="FormatException"/>.</summary>
internal sealed class PrintfFormat
{
    private readonly List<(string Before, PrintfSpecifier Specifier)> _parts = [];
    private string _tail = "";

    private PrintfFormat()
    {
    }

    public int SpecifierCount => _parts.Count;

    public static PrintfFormat Parse(string format)
    {
        var result = new PrintfFormat();
        var literal = new StringBuilder();
        for (var position = 0; position < format.Length;)
        {
            switch (format.AsSpan(position))
            {
                case ['\\']:
                    throw new FormatException(@"the format ends in a lone backslash; write \\ to print one");
                case ['\\', var escaped, ..]:
                    literal.Append(escaped switch { 'n' => '\n', 't' => '\t', _ => escaped });
                    position += 2;
                    break;
                case ['%', '%', ..]:
                    literal.Append('%');
                    position += 2;
                    break;
                case ['%', ..]:
                    result._parts.Add((literal.ToString(), PrintfSpecifier.Parse(format, ref position)));
                    literal.Clear();
                    break;
                default:
                    literal.Append(format[position++]);
                    break;
            }
        }

        result._tail = literal.ToString();
        return result;
    }

    /// <summary>As in glpsol, output stops at the first specifier without an argument, and extra arguments are ignored.</summary>
    public void Append(StringBuilder output, ReadOnlySpan<PrintfArgument> arguments)
    {
        for (var place = 0; place < _parts.Count; place++)
        {
            output.Append(_parts[place].Before);
            if (place == arguments.Length)
            {
                return;
            }

            _parts[place].Specifier.Append(output, arguments[place]);
        }

        output.Append(_tail);
    }
}
