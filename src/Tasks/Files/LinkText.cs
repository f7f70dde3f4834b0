using System.Buffers;

namespace AnsibleDoc.Files;

/// <summary>Where git may not make a symbolic link, as on most Windows machines, it writes a file that holds the link's target.</summary>
internal static class LinkText
{
    private const int LongestPath = 4096;
    private static readonly SearchValues<char> NoPartOfAPath = SearchValues.Create("\r\n\t<>{}[]*|\":");

    /// <summary>Whether a file's whole text is one path, with no line ending.</summary>
    public static bool Matches(string text)
    {
        if (text.Length is 0 or > LongestPath || text.AsSpan().ContainsAny(NoPartOfAPath) || text[0] == '#')
        {
            return false;
        }

        var startsAsPath = text.StartsWith("../", StringComparison.Ordinal) || text.StartsWith("./", StringComparison.Ordinal);
        return startsAsPath || (!text.Contains(' ') && (text.Contains('/') || Path.HasExtension(text)));
    }
}
