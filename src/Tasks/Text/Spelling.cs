namespace AnsibleDoc.Text;

/// <summary>Finds the name that a mistyped one was probably meant to be.</summary>
internal static class Spelling
{
    public static string? Nearest(string word, IEnumerable<string> candidates, int mostEdits = 2) =>
        candidates
            .Where(candidate =>
                candidate != word && Math.Abs(candidate.Length - word.Length) <= mostEdits && Distance(word, candidate) <= mostEdits
            )
            .OrderBy(candidate => Distance(word, candidate))
            .ThenBy(candidate => candidate, StringComparer.Ordinal)
            .FirstOrDefault();

    /// <summary>A sentence to append to a message, or nothing.</summary>
    public static string DidYouMean(string word, IEnumerable<string> candidates) =>
        Nearest(word, candidates) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>Edits between two words, counting a swap of neighbours as one.</summary>
    public static int Distance(string left, string right)
    {
        var (older, previous, row) = (new int[right.Length + 1], new int[right.Length + 1], new int[right.Length + 1]);
        for (var i = 0; i <= left.Length; i++)
        {
            (older, previous, row) = (previous, row, older);
            for (var j = 0; j <= right.Length; j++)
            {
                row[j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }
        }

        return row[right.Length];
    }
}
