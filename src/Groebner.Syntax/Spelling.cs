namespace Groebner.Syntax;

/// <summary>Helps messages name what the user probably meant.</summary>
internal static class Spelling
{
    private const int LongestShown = 60;
    private const int MostListed = 12;

    /// <summary>The candidate that the fewest edits separate from the word, if they are few.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        string? nearest = null;
        int least = Math.Max(1, (word.Length + 1) / 3) + 1;
        foreach (string candidate in candidates)
        {
            if (word.Length <= LongestShown && Math.Abs(candidate.Length - word.Length) < least + 1
                && Distance(Bare(word), Bare(candidate)) is var distance && distance < least)
            {
                (nearest, least) = (candidate, distance);
            }
        }

        return nearest;
    }

    public static string Hint(string? nearest) => nearest is null ? "" : $"; did you mean '{nearest}'?";

    public static string Quote(string word) => word.Length <= LongestShown ? $"'{word}'" : $"'{word.Remove(LongestShown)}…'";

    public static string List(IReadOnlyList<string> names) => names.Count <= MostListed
        ? string.Join(", ", names)
        : $"{string.Join(", ", names.Take(MostListed - 1))}, …, {names[names.Count - 1]}";

    // Case and the style of an index cost nothing: X_1 is nearest to x[1].
    private static string Bare(string word) => string.Concat(word
        .Select(c => c is >= '₀' and <= '₉' ? (char)(c - '₀' + '0') : char.ToUpperInvariant(c))
        .Where(char.IsLetterOrDigit));

    // Insertions, deletions, substitutions and swaps of neighbours.
    private static int Distance(string a, string b)
    {
        int[,] edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
