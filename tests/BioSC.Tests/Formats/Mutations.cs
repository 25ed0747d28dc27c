using System.Text;

namespace BioSC.Tests.Formats;

internal static class Mutations
{
    private static readonly string[] Pieces =
        ["\n", " ", "\0", "-", "+", "1e308", "1e30", "-inf", "NaN", "~", "~lo", "~u", "(", ")", "[", "'", ",", ":", "<=", "=", "$", "*", "\\", "é", "_const", "\nRHS\n", "\nend\n", "0", "-1"];

    /// <summary>The bytes with a few cut out, changed, copied from elsewhere or put in.</summary>
    public static byte[] Of(byte[] original, Random random)
    {
        var bytes = original;
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            var (start, other) = (random.Next(bytes.Length + 1), random.Next(bytes.Length + 1));
            var end = Math.Min(bytes.Length, start + (random.Next(40) == 0 ? bytes.Length : random.Next(2) * random.Next(9)));
            byte[] inserted = random.Next(4) switch
            {
                0 => [],
                1 => [(byte)random.Next(256)],
                2 => bytes[other..Math.Min(bytes.Length, other + random.Next(30))],
                _ => Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]),
            };
            bytes = [.. bytes[..start], .. inserted, .. bytes[end..]];
        }

        return bytes;
    }
}
