using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using BioSC.Solving;
using BioSC.Text;
using BioSC.Values;

namespace BioSC.Studies;

/// <summary>The stored form of results, in the cache and beside a scenario: a line of JSON for the format, then one a point.</summary>
internal static class ResultFile
{
    public const int Format = 1;

    private const string FormatKey = "biosc_results";

    public static byte[] Write(IEnumerable<PointOutcome> outcomes)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        void WriteLine(Action members)
        {
            json.WriteStartObject();
            members();
            json.WriteEndObject();
            json.Flush();
            json.Reset();
            buffer.Write("\n"u8);
        }

        WriteLine(() => json.WriteNumber(FormatKey, Format));
        foreach (var outcome in outcomes)
        {
            WriteLine(() => WritePoint(json, outcome));
        }

        return buffer.WrittenSpan.ToArray();
    }

    /// <summary>Whether a file is empty or starts as results of any format do, so that replacing it loses nothing else.</summary>
    public static bool MayReplace(byte[] bytes) =>
        TextDecoding.Decode(bytes) is var text && (text.Length == 0 || text.StartsWith($"{{\"{FormatKey}\"", StringComparison.Ordinal));

    /// <summary>The results by key, or null if the bytes are damaged or of another format.</summary>
    public static Dictionary<string, PointResult>? Read(ReadOnlySpan<byte> bytes)
    {
        try
        {
            var reader = new Utf8JsonReader(bytes.StartsWith("\uFEFF"u8) ? bytes[3..] : bytes, new JsonReaderOptions { AllowMultipleValues = true });
            using var header = JsonDocument.ParseValue(ref reader);
            if (header.RootElement.GetProperty(FormatKey).GetInt32() != Format)
            {
                return null;
            }

            Dictionary<string, PointResult> results = [];
            while (reader.Read())
            {
                using var line = JsonDocument.ParseValue(ref reader);
                results[line.RootElement.GetProperty("key").GetString() ?? ""] = ReadPoint(line.RootElement);
            }

            return results;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    private static void WritePoint(Utf8JsonWriter json, PointOutcome outcome)
    {
        var result = outcome.Result!;
        json.WriteString("point", outcome.Point.ToString());
        json.WriteString("key", outcome.Key);
        json.WriteString("status", result.StatusName);
        foreach (var (name, number) in new[] { ("objective", result.Objective), ("bound", result.Bound) }.Where(pair => pair.Item2 is not null))
        {
            json.WriteNumber(name, number!.Value);
        }

        json.WriteStartObject("values");
        foreach (var (name, values) in result.Values)
        {
            json.WriteStartArray(name);
            values.ForEach(value => WriteValue(json, value));
            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    // The index, then the value.
    private static void WriteValue(Utf8JsonWriter json, OutputValue value)
    {
        json.WriteStartArray();
        foreach (var symbol in value.Index)
        {
            if (symbol.IsNumber)
            {
                json.WriteNumberValue(Finite(symbol.Number));
            }
            else
            {
                json.WriteStringValue(symbol.Text);
            }
        }

        json.WriteNumberValue(Finite(value.Value));
        json.WriteEndArray();
    }

    // JSON has no infinity; MathProg's own is the largest number.
    private static double Finite(double number) => Math.Clamp(number, double.MinValue, double.MaxValue);

    private static PointResult ReadPoint(JsonElement point)
    {
        double? Optional(string name) => point.TryGetProperty(name, out var number) ? number.GetDouble() : null;
        var status = point.GetProperty("status").GetString();
        return new PointResult(
            Enum.GetValues<SolveStatus>().First(known => new SolveResult(known).StatusName == status),
            Optional("objective"),
            Optional("bound"),
            point.GetProperty("values").EnumerateObject().ToDictionary(output => output.Name, output => output.Value.EnumerateArray().Select(ReadValue).ToList()));
    }

    private static OutputValue ReadValue(JsonElement entry)
    {
        JsonElement[] parts = [.. entry.EnumerateArray()];
        Symbol[] index = [.. parts.SkipLast(1).Select(part => part.ValueKind == JsonValueKind.String ? Symbol.Of(part.GetString()) : Symbol.Of(part.GetDouble()))];
        return new OutputValue(index, parts.Last().GetDouble());
    }
}
