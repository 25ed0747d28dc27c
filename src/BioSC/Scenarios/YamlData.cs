using System.Text.RegularExpressions;
using BioSC.Data;
using BioSC.Diagnostics;
using BioSC.Values;

namespace BioSC.Scenarios;

/// <summary>Reads a YAML value as the data that a declaration asks for.</summary>
internal sealed partial class YamlData(DataDeclaration declaration, DataLayer layer)
{
    private readonly Symbol[] _index = new Symbol[declaration.Arity];
    private readonly TupleSet?[] _domains = [.. declaration.IndexSets.Select(layer.MembersOf)];

    /// <summary>Reads a value whose first indices are given apart; any others are its keys, a level of nesting each.</summary>
    public static void Read(DataDeclaration declaration, IReadOnlyList<YamlNode> index, YamlNode value, DataLayer layer) =>
        new YamlData(declaration, layer).ReadUnder(0, index, value);

    /// <summary>A set member or symbolic value: quotes make it text, as in MathProg.</summary>
    public static Symbol Member(YamlScalar scalar) => scalar.IsQuoted ? Symbol.Of(scalar.Text) : DataText.Unrounded(DataText.Member(scalar.Text), scalar.Text);

    private void ReadUnder(int depth, IReadOnlyList<YamlNode> keys, YamlNode value)
    {
        if (depth + keys.Count > _index.Length)
        {
            throw new DiagnosticException(DataErrors.WrongIndexCount(declaration, depth + keys.Count, keys[_index.Length - depth].Span));
        }

        foreach (var key in keys)
        {
            var scalar = key.AsScalar("an index");
            _index[depth] = DataLayer.Match(_domains[depth], Member(scalar), scalar.Text);
            depth++;
        }

        if (value is YamlMap map && (depth < _index.Length || (map.Entries.Count > 0 && declaration.Kind != DataKind.Set)))
        {
            foreach (var (key, inner) in map.Entries)
            {
                layer.Diagnostics.Attempt(() => ReadUnder(depth, key is YamlList { Items.Count: > 0 } list ? list.Items : [key], inner));
            }
        }
        else if (depth < _index.Length)
        {
            var example = string.Concat(declaration.IndexNames.Select(name => $"{{{name}: ")) + "..." + new string('}', _index.Length);
            var hint = value.Span.Source?.Path == "--set"
                ? $"write '{declaration.Name}[{string.Join(',', declaration.IndexNames)}]=...'"
                : $"nest a map for each index: {example}";
            throw new DiagnosticException(DataErrors.WrongIndexCount(declaration, depth, value.Span, hint));
        }
        else if (declaration.Kind == DataKind.Set)
        {
            ReadMembers(value);
        }
        else
        {
            layer.SetValue(declaration, _index, ReadDatum(value));
        }
    }

    private Datum ReadDatum(YamlNode value)
    {
        if (declaration.Kind == DataKind.NumericParameter && value is YamlScalar plain && DataText.TryNumber(plain.Text, out var number))
        {
            return new Datum(number, default, layer.At(value.Span));
        }

        var what = Symbol.Subscripted(declaration.Name, _index);
        if (value.IsBlank && value.Span.Source!.Content.AsSpan(0, value.Span.Start) is [.., >= '0' and <= '9', ','])
        {
            throw value.Mismatch(what, "a value", "a comma ends an entry: write numbers with a decimal point and no thousands separator");
        }

        return declaration.Kind == DataKind.SymbolicParameter
            ? new Datum(0, Member(value.AsScalar(what)), layer.At(value.Span))
            : new Datum(value.AsNumber(what), default, layer.At(value.Span));
    }

    private void ReadMembers(YamlNode value)
    {
        var what = $"the set {Symbol.Subscripted(declaration.Name, _index)}";
        if (value is not YamlList)
        {
            throw value.Mismatch(what, "a list", declaration.Dimension == 1 ? "write [a, b], or [] for no members" : "write a list of lists, such as [[a, b], [a, c]]");
        }

        var list = layer.NewMembers(declaration, value.Span);
        var member = new Symbol[declaration.Dimension];
        foreach (var item in value.AsList(what))
        {
            var parts = item is YamlList tuple ? tuple.Items : [item];
            if (parts.Count != member.Length)
            {
                var message = $"each member of '{declaration.Name}' has {Numbers.Count(member.Length, "part")}, but this has {parts.Count}";
                throw new DiagnosticException(DataErrors.Shape(declaration, message, item.Span, member.Length > 1 ? "write each member as a list in square brackets" : null));
            }

            for (var place = 0; place < member.Length; place++)
            {
                member[place] = SingleMember(parts[place].AsScalar("a member"));
            }

            layer.AddMember(declaration, list, member, item.Span);
        }

        layer.SetMembers(declaration, _index, list);
    }

    // To YAML, MathProg's ways of listing numbers are one piece of text, and so are lines with nothing to part them.
    private static Symbol SingleMember(YamlScalar scalar) => scalar switch
    {
        { IsQuoted: false } when SeveralNumbers().IsMatch(scalar.Text) =>
            throw scalar.Mismatch("a member", "one number or text", "list numbers with commas, as in [1, 2, 3], or declare a range in the model; if this is text, put it in quotes"),
        { IsQuoted: false, Span: var span } when span.Source!.Content.AsSpan(span.Start, span.Length).Trim().ContainsAny('\r', '\n') =>
            throw scalar.Mismatch("a member", "one line", "a comma is missing, or a '-' is out of line; if this is one text, put it in quotes"),
        _ => Member(scalar),
    };

    [GeneratedRegex(@"^(\.{3}|…|-?[0-9]+(\.[0-9]+)?( *(\.{2,3}|…) *-?\w.*|((\s+|[,;]\s*)-?[0-9]+(\.[0-9]+)?)+))\z")]
    private static partial Regex SeveralNumbers();
}
