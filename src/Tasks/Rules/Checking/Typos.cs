using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Checking;

/// <summary>
/// Decides whether an unknown name is a slip of the keyboard. It is stricter than a "did you mean", since it alone raises the warning.
/// </summary>
internal static class Typos
{
    private const int ShortestName = 5;
    private const int ShortestForTwoEdits = 12;

    public static string? Meant(string name, IEnumerable<string> known) =>
        Spelling.Nearest(
            name,
            known.Where(other => Math.Abs(other.Length - name.Length) <= 2 && MayBeSlip(name, other)),
            mostEdits: name.Length < ShortestForTwoEdits ? 1 : 2
        );

    /// <summary>
    /// False for names that differ on purpose: by a number (<c>ipv4</c>, <c>ipv6</c>), a short word (<c>uid</c>, <c>gid</c>) or a leading
    /// underscore.
    /// </summary>
    public static bool MayBeSlip(string name, string other)
    {
        if (
            Math.Max(name.Length, other.Length) < ShortestName
            || name.TrimStart('_') == other.TrimStart('_')
            || !name.Where(char.IsDigit).SequenceEqual(other.Where(char.IsDigit))
        )
        {
            return false;
        }

        var (words, others) = (
            name.Split('_', StringSplitOptions.RemoveEmptyEntries),
            other.Split('_', StringSplitOptions.RemoveEmptyEntries)
        );
        return words.Length != others.Length
            ? string.Concat(words) == string.Concat(others) || Spelling.Distance(name, other) == 1
            : words.Zip(others).All(pair => IsSameWord(pair.First, pair.Second));
    }

    private static bool IsSameWord(string word, string other) =>
        word.Equals(other, StringComparison.OrdinalIgnoreCase)
        || word.Order().SequenceEqual(other.Order())
        || Spelling.Distance(word, other) <= Math.Max(word.Length, other.Length) / 4;
}
