namespace AnsibleDoc.Text;

internal static class LineEndings
{
    /// <summary>Undoes what git does to a checkout. Unlike <c>ReplaceLineEndings</c>, it leaves form feeds and Unicode separators.</summary>
    public static string WithLineFeeds(this string text) => text.Replace("\r\n", "\n", StringComparison.Ordinal);
}
