using BioSC.Values;

namespace BioSC.Printing;

/// <summary>A value for <c>printf</c>: a number, a string or a logical value.</summary>
internal readonly struct PrintfArgument
{
    private readonly double? _number;
    private readonly string? _text;

    private PrintfArgument(double? number, string? text) => (_number, _text) = (number, text);

    /// <summary>MathProg's Infinity is the largest finite number, and prints as that.</summary>
    public double Number => _number is { } number
        ? Math.Clamp(number, double.MinValue, double.MaxValue)
        : throw new FormatException($"cannot print the text '{_text}' as a number; print it with %s");

    public string Text => _text ?? Numbers.Format(Number);

    public static PrintfArgument Of(double number) => new(number, null);

    public static PrintfArgument Of(string text) => new(null, text);

    public static PrintfArgument Of(bool truth) => new(truth ? 1 : 0, truth ? "T" : "F");
}
