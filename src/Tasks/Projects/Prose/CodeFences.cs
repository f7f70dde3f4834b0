namespace AnsibleDoc.Projects.Prose;

/// <summary>Follows Markdown's code fences down a file.</summary>
internal sealed class CodeFences
{
    private int itemIndent;

    public string? Open { get; private set; }

    /// <summary>Takes the next line, and says whether it belongs to a fenced block.</summary>
    public bool Take(ReadOnlySpan<char> line)
    {
        if (Open is null && !line.Contains("```", StringComparison.Ordinal) && !line.Contains("~~~", StringComparison.Ordinal))
        {
            return false;
        }

        var text = line.TrimStart(' ');
        if (Open is not null && (text.IsEmpty || line.Length - text.Length >= itemIndent))
        {
            var closes =
                text.StartsWith(Open, StringComparison.Ordinal)
                && text.TrimStart(Open[0]).IsWhiteSpace()
                && line.Length - text.Length < itemIndent + 4;
            Open = closes ? null : Open;
            return true;
        }

        // A fence in a list item, which may open on the item's own line, ends with the item.
        var opener = line.TrimStart(" -*+.0123456789");
        var (indent, rest) = (line.Length - opener.Length, opener.IsEmpty ? 0 : opener.TrimStart(opener[0]).Length);
        var opens = opener is ['~', '~', '~', ..] || (opener is ['`', '`', '`', ..] && !opener[^rest..].Contains('`'));
        Open = opens && (indent == 0 || line[indent - 1] == ' ') ? opener[..^rest].ToString() : null;
        itemIndent = indent >= 4 || text.Length != opener.Length ? indent : 0;
        return Open is not null;
    }
}
