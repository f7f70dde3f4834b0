namespace AnsibleDoc.Yaml.Writing;

/// <summary>Changes a file's value by splicing its text, so that comments, quoting, order and anchors outside the change stay as they are.</summary>
internal static class YamlEditor
{
    // Most edits take one pass. Each link in a chain of anchors can take three more: unshare, edit, restore the aliases.
    private const int MostPasses = 24;

    /// <summary>The document, parsed again, that reads as <paramref name="wanted"/> and has every comment; null if splicing cannot make one.</summary>
    public static YamlDocument? Edit(YamlDocument document, YamlMapping wanted, YamlStyle? style = null)
    {
        if (document.Root is { } root ? AreSame(root, wanted) : wanted.Entries.Count == 0)
        {
            return document;
        }

        var current = document;
        style ??= YamlStyle.Of(document);
        for (var pass = 0; pass < MostPasses && !current.IsBroken && Splicer.Splice(current, wanted, style) is { } text; pass++)
        {
            current = YamlReader.Read(current.Source.WithText(text));
            if (current.Root is not null && AreSame(current.Root, wanted))
            {
                return KeepsComments(document, current) ? current : null;
            }
        }

        return null;
    }

    /// <summary>Whether a mapping can take a new key with none of its lines changed, a final <c>{}</c> aside.</summary>
    public static bool HasRoomForLines(YamlMapping mapping) =>
        !mapping.IsFlow
        || mapping.Source is not { } source
        || mapping.Written.Any(entry => source.StartsLine(entry.Key.Start))
        || (mapping.Written.Count == 0 && source.Line(source.LineOf(mapping.Start)).EndsWith(": {}", StringComparison.Ordinal));

    /// <summary>Whether two values are equal, and Ansible would template the same strings in both.</summary>
    public static bool AreSame(YamlNode left, YamlNode right)
    {
        switch (left, right)
        {
            case var _ when ReferenceEquals(left, right):
                return true;
            case (YamlScalar one, YamlScalar other):
                return one.Kind == other.Kind
                    && (one.Text == other.Text || YamlValues.Equal(one, other))
                    && (one.IsUnsafe == other.IsUnsafe || one.IsTemplate == other.IsTemplate);
            case (YamlSequence one, YamlSequence other) when one.Items.Count == other.Items.Count:
                for (var index = 0; index < one.Items.Count; index++)
                {
                    if (!AreSame(one.Items[index], other.Items[index]))
                    {
                        return false;
                    }
                }

                return true;
            case (YamlMapping one, YamlMapping other) when one.Entries.Count == other.Entries.Count:
                for (var index = 0; index < one.Entries.Count; index++)
                {
                    var entry = one.Entries[index];
                    if (other.Find(entry.Key) is not { } match || !AreSame(entry.Value, match.Value))
                    {
                        return false;
                    }
                }

                return true;
            default:
                return false;
        }
    }

    private static bool KeepsComments(YamlDocument before, YamlDocument after)
    {
        if (!before.Source.Text.Contains('#'))
        {
            return true;
        }

        var kept = after.Comments.ToLookup(comment => comment.Text);

        // A comment beside an item that was commented out is now the end of a longer one.
        return before
            .Comments.GroupBy(comment => comment.Text)
            .All(same =>
                kept[same.Key].Count() >= same.Count()
                || after.Comments.Count(comment => $"#{comment.Text}".EndsWith($"#{same.Key}", StringComparison.Ordinal)) >= same.Count()
            );
    }
}
