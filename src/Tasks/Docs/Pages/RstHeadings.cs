namespace AnsibleDoc.Docs.Pages;

/// <summary>RST ranks underlines by their first use, so headings in a user's file must take the ones that the file uses.</summary>
internal sealed class RstHeadings
{
    // A doubled character stands for a heading with a line above it too.
    private readonly List<string> styles;

    public RstHeadings(string before, string after)
    {
        var earlier = StylesIn(before).ToList();
        HasTitle = earlier.Count > 0;
        styles = [.. earlier.Concat(StylesIn(after)).Concat(["=", "-", "~", "^", "\"", "'"]).Distinct()];
    }

    public bool HasTitle { get; }

    public string Write(string text, int level)
    {
        var style = styles[level - 1];
        var line = new string(style[0], Math.Max(4, text.Sum(letter => letter < '\u1100' ? 1 : 2)));
        return style.Length == 1 ? $"{text}\n{line}" : $"{line}\n{text}\n{line}";
    }

    private static IEnumerable<string> StylesIn(string text)
    {
        var lines = $"\n\n{text}".ReplaceLineEndings("\n").Split('\n').Select(line => line.TrimEnd()).ToList();
        for (var index = 2; index < lines.Count; index++)
        {
            var (above, title, line) = (lines[index - 2], lines[index - 1], lines[index]);
            if (
                IsRuler(line)
                && title.Length > 0
                && !IsRuler(title)
                && (line.Length >= 4 || line.Length >= title.Length)
                && (above == line || title[0] != ' ')
            )
            {
                yield return new string(line[0], above == line ? 2 : 1);
            }
        }
    }

    private static bool IsRuler(string line) =>
        line is [> ' ' and <= '~' and var first, _, ..] && !char.IsLetterOrDigit(first) && !line.AsSpan().ContainsAnyExcept(first);
}
