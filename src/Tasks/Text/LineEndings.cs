namespace AnsibleDoc.Text;

internal static class LineEndings
{
    /// <summary>Undoes what git does to a checkout. Unlike <c>ReplaceLineEndings</c>, it leaves form feeds and Unicode separators.</summary>
    public static string WithLineFeeds(this string text) => text.Replace("\r\n", "\n", StringComparison.Ordinal);

    /// <summary>The words of a text, with one space between each and the next.</summary>
    public static string OnOneLine(this string text) =>
        text is not ([' ', ..] or [.., ' '])
        && !text.AsSpan().ContainsAnyExceptInRange(' ', '~')
        && !text.Contains("  ", StringComparison.Ordinal)
            ? text
            : string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
