namespace BioSC.Diagnostics;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Suggestions
{
    private const int LongestName = 200;

    /// <summary>A hint naming the closest candidate, or null when none is close.</summary>
    public static string? DidYouMean(string name, IEnumerable<string> candidates)
    {
        string? best = null;
        var limit = name.Length > LongestName ? -1 : Math.Min(name.Length - 1, Math.Max(1, name.Length / 3));
        foreach (var candidate in candidates)
        {
            if (candidate != name && Math.Abs(candidate.Length - name.Length) <= limit
                && Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant()) is var distance && distance <= limit)
            {
                (best, limit) = (candidate, distance - 1);
            }
        }

        return best is null ? null : $"did you mean '{best}'?";
    }

    // Edit distance in which swapping two neighbours counts as one slip.
    private static int Distance(string left, string right)
    {
        var cost = new int[left.Length + 1, right.Length + 1];
        for (var i = 0; i <= left.Length; i++)
        {
            for (var j = 0; j <= right.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[left.Length, right.Length];
    }
}
