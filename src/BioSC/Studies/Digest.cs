using System.Buffers;
using System.Buffers.Binary;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text;
using BioSC.Data;
using BioSC.Values;

namespace BioSC.Studies;

/// <summary>A hash of values, the same on every machine. Each is written with its length, so no two sequences read alike.</summary>
internal sealed class Digest
{
    // The points of a sweep share most of their data, and finished data never changes.
    private static readonly ConditionalWeakTable<object, string> Known = [];

    private readonly ArrayBufferWriter<byte> _bytes = new();

    /// <summary>Depends on the values alone: not on the files they were in, their layout, or the order of a parameter's entries.</summary>
    public static string Of(DataSet data)
    {
        var digest = new Digest();
        foreach (var (name, parameter) in data.Parameters.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            digest.Add(name).Add(Known.GetValue(parameter, _ => Of(parameter)));
        }

        foreach (var (name, set) in data.Sets.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            digest.Add(name).Add(Known.GetValue(set, _ => Of(set)));
        }

        return digest.Finish();
    }

    public Digest Add(double? number)
    {
        BinaryPrimitives.WriteInt64LittleEndian(_bytes.GetSpan(sizeof(long)), number is { } value && !double.IsNaN(value) ? BitConverter.DoubleToInt64Bits(value + 0.0) : -1);
        _bytes.Advance(sizeof(long));
        return this;
    }

    public Digest Add(string text)
    {
        Add(text.Length);
        Encoding.UTF8.GetBytes(text, _bytes);
        return this;
    }

    /// <summary>A file's text, whatever its line ends.</summary>
    public Digest AddLines(string text) => Add(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'));

    public Digest Add(ReadOnlySpan<Symbol> tuple)
    {
        Add(tuple.Length);
        foreach (var symbol in tuple)
        {
            _ = symbol.IsNumber ? Add(-1).Add(symbol.Number) : Add(symbol.Text);
        }

        return this;
    }

    public string Finish() => Convert.ToHexStringLower(XxHash128.Hash(_bytes.WrittenSpan));

    private static string Of(ParameterData parameter)
    {
        var digest = new Digest().Add(parameter.Values.Count);
        foreach (var position in InOrder(parameter.Indices))
        {
            digest.Add(parameter.Indices[position]).Add(parameter.Values[position]);
        }

        return (parameter.Default is { } fallback ? digest.Add(fallback) : digest).Finish();
    }

    private static string Of(SetData set)
    {
        var digest = new Digest();
        foreach (var position in InOrder(set.Indices))
        {
            var members = set.Values[position].Members;
            digest.Add(set.Indices[position]).Add(members.Count);
            for (var member = 0; member < members.Count; member++)
            {
                digest.Add(members[member]);
            }
        }

        return digest.Finish();
    }

    private static int[] InOrder(TupleSet indices)
    {
        int[] positions = [.. Enumerable.Range(0, indices.Count)];
        Array.Sort(positions, (left, right) => indices[left].CommonPrefixLength(indices[right]) is var same && same < indices.Dimension
            ? Symbol.Compare(indices[left][same], indices[right][same])
            : 0);
        return positions;
    }

    private Digest Add(Datum datum) => Add(datum.Number).Add([datum.Symbol]);
}
