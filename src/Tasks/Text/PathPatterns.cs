namespace AnsibleDoc.Text;

/// <summary>Patterns as in <c>.gitignore</c>.</summary>
internal static class PathPatterns
{
    /// <summary>Whether the last pattern that matches any spelling of a file's relative path, or a folder above it, excludes the file.</summary>
    public static bool Exclude(IReadOnlyList<string> patterns, params string[] spellings) =>
        patterns.LastOrDefault(pattern => spellings.Any(path => Matches(pattern.TrimStart('!').Replace('\\', '/'), path.Split('/'))))
            is [not '!', ..];

    private static bool Matches(string pattern, string[] path)
    {
        var anchored = pattern.TrimEnd('/').Contains('/') ? pattern : "**/" + pattern;

        // The counts of leading segments that the pattern so far can have used up.
        List<int> reached = [0];
        foreach (var part in anchored.Split('/', StringSplitOptions.RemoveEmptyEntries).Where(part => part != "."))
        {
            reached =
                part == "**" && reached.Count > 0
                    ? [.. Enumerable.Range(reached[0], path.Length - reached[0] + 1)]
                    : [.. reached.Where(used => used < path.Length && Wildcards.Match(part, path[used])).Select(used => used + 1)];
        }

        return reached.Exists(used => used > 0 && (used < path.Length || !pattern.EndsWith('/')));
    }
}
