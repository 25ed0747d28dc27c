using System.Text.RegularExpressions;
using BioSC.Diagnostics;

namespace BioSC.Scenarios;

/// <summary>To YAML, <c>[1,000, 2,500]</c> is four numbers. Zeros and spacing can show that it was not meant so.</summary>
internal static partial class SplitNumbers
{
    /// <summary>For lists of any length. In a tuple or an index, a split number shows as a part too many.</summary>
    public static IReadOnlyList<YamlNode> Refuse(IReadOnlyList<YamlNode> items)
    {
        List<int> joints = [];
        var isSpaced = false;
        for (var place = 1; place < items.Count; place++)
        {
            var (before, after) = (items[place - 1].Span, items[place].Span);
            var gap = before.Source!.Content.AsSpan(before.End, Math.Max(0, after.Start - before.End));
            isSpaced |= gap is ", ";
            if (gap is "," && TwoParts().IsMatch(before.Source.Content.AsSpan(before.Start, after.End - before.Start)))
            {
                joints.Add(place);
            }
        }

        var arePairs = joints.Count > 1 && joints.Zip(joints.Skip(1)).All(pair => pair.Second > pair.First + 1);
        foreach (var place in joints)
        {
            var both = items[place - 1].Span.Through(items[place].Span);
            if ((isSpaced && arePairs) || (Thousands().IsMatch(both.Text) && (isSpaced || items[place].Span.Text[0] == '0')))
            {
                throw new DiagnosticException(Codes.AmbiguousNumber, $"'{both.Text}' is ambiguous: it may be one number, or two items of this list", both,
                    "write one number with a decimal point and no thousands separator, or put a space after the comma");
            }
        }

        return items;
    }

    [GeneratedRegex(@"^-?[0-9]+,[0-9]+(\.[0-9]+)?\z")]
    private static partial Regex TwoParts();

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2},[0-9]{3}(\.|\z)")]
    private static partial Regex Thousands();
}
