namespace AnsibleDoc.Files;

/// <summary>
/// Follows symbolic links as the system does: one name at a time, so that <c>..</c> in a link starts from the link's real folder.
/// </summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    /// <summary>An absolute path with no link in it. Its end need not exist. A loop of links ends at one of them.</summary>
    public static string Of(string path) => From(Path.GetPathRoot(path) ?? "", path);

    /// <summary>The same for a path that starts at a folder whose real path is known.</summary>
    public static string From(string realFolder, string path)
    {
        var links = 0;
        return Follow(realFolder, path, ref links);
    }

    private static string Follow(string current, string path, ref int links)
    {
        if (Path.GetPathRoot(path) is { Length: > 0 } root)
        {
            (current, path) = (root, path[root.Length..]);
        }

        foreach (
            var name in path.Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries)
        )
        {
            if (name == "..")
            {
                current = Path.GetDirectoryName(current) ?? current;
            }
            else if (name != ".")
            {
                var next = Path.Join(current, name);
                current = new FileInfo(next).LinkTarget is { } target && links++ < MostLinks ? Follow(current, target, ref links) : next;
            }
        }

        return current;
    }
}
