namespace AnsibleDoc.Text;

/// <summary>Path arithmetic. Relative paths use forward slashes on every system, since they reach committed files.</summary>
internal static class Paths
{
    public static string Relative(string root, string path) =>
        path.Length == 0 ? "" : (PlainlyBelow(root, path) ?? Path.GetRelativePath(root, path)).Replace(Path.DirectorySeparatorChar, '/');

    public static string Absolute(string root, string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, root));

    public static bool IsInside(string root, string path)
    {
        var relative = Relative(root, path);
        return relative != ".." && !relative.StartsWith("../", StringComparison.Ordinal) && !Path.IsPathRooted(relative);
    }

    /// <summary>The folder part of a relative path; empty when there is none.</summary>
    public static string FolderOf(string relative) => relative[..Math.Max(relative.LastIndexOf('/'), 0)];

    /// <summary>Joins relative paths and folds their dot segments. Leading parent segments stay.</summary>
    public static string Join(string folder, string name)
    {
        var parts = new List<string>();
        foreach (var part in $"{folder}/{name}".Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (part == ".." && parts.Count > 0 && parts[^1] != "..")
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else if (part != ".")
            {
                parts.Add(part);
            }
        }

        return string.Join('/', parts);
    }

    // Nearly every path is its root and some ordinary names, which need no resolving.
    private static string? PlainlyBelow(string root, string path) =>
        root.Length > 0
        && path.StartsWith(root, StringComparison.Ordinal)
        && path.AsSpan(root.Length) is ['/', .., not '/'] rest
        && !rest.Contains("/.", StringComparison.Ordinal)
        && !rest.Contains("//", StringComparison.Ordinal)
            ? rest[1..].ToString()
            : null;
}
