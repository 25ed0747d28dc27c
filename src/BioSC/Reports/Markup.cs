using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace BioSC.Reports;

/// <summary>Builds HTML and SVG. Whatever is interpolated is escaped, so a user's name can only ever be text.</summary>
internal sealed class Markup
{
    private readonly StringBuilder _text = new();

    /// <summary>Appends a line.</summary>
    public void Add([InterpolatedStringHandlerArgument("")] Line line) => _text.Append('\n');

    /// <summary>Appends a line of our own.</summary>
    public void AddVerbatim(string markup) => _text.Append(markup).Append('\n');

    public override string ToString() => _text.ToString();

    [InterpolatedStringHandler]
    internal readonly ref struct Line
    {
        private readonly StringBuilder _text;

        public Line(int literalLength, int formattedCount, Markup markup)
        {
            _text = markup._text;
            _text.EnsureCapacity(_text.Length + literalLength + formattedCount);
        }

        public void AppendLiteral(string markup) => _text.Append(markup);

        public void AppendFormatted(double coordinate) => _text.Append((Math.Round(coordinate, 1) + 0.0).ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(string? text)
        {
            foreach (var character in text ?? "")
            {
                _ = character switch
                {
                    '&' => _text.Append("&amp;"),
                    '<' => _text.Append("&lt;"),
                    '>' => _text.Append("&gt;"),
                    '"' => _text.Append("&quot;"),
                    _ => _text.Append(char.IsControl(character) ? ' ' : character),
                };
            }
        }
    }
}
