using AnsibleDoc.Rules.Checking;

namespace AnsibleDoc.Rules.Defaults;

/// <summary>Finds the names that raw text may read: every word, but for a key that defines a name and for comments.</summary>
internal static class NameUses
{
    private const int FewNames = 30;

    public static void Visit(string text, Action<ReadOnlySpan<char>> visit)
    {
        foreach (var whole in text.AsSpan().EnumerateLines())
        {
            // In a template, a line that starts with # is output like any other.
            var line = whole.TrimStart();
            if (line is ['#', ..] && !line.Contains('{'))
            {
                continue;
            }

            for (int start = 0, end = 0; end <= line.Length; end++)
            {
                if (end < line.Length && Identifiers.IsLetter(line[end]))
                {
                    continue;
                }

                var isKey = start == 0 && IsAssignment(line[end..]);
                if (end > start && !isKey)
                {
                    visit(line[start..end]);
                }

                start = end + 1;
            }
        }
    }

    /// <summary>Takes out of a set each name that one of the texts may read. No more texts are read once the set is empty.</summary>
    public static void RemoveRead(HashSet<string> names, IEnumerable<string> texts)
    {
        var lookup = names.GetAlternateLookup<ReadOnlySpan<char>>();
        using var next = texts.GetEnumerator();
        while (names.Count > 0 && next.MoveNext())
        {
            // A few names are far quicker to search for than every word is to look up.
            var text = next.Current;
            if (names.Count > FewNames || names.Any(name => text.Contains(name, StringComparison.Ordinal)))
            {
                Visit(text, word => lookup.Remove(word));
            }
        }
    }

    /// <summary>Whether the rest of a line gives its first word a value, in YAML's form or INI's.</summary>
    private static bool IsAssignment(ReadOnlySpan<char> rest) =>
        rest is [':'] or [':', ' ', ..] || rest.TrimStart() is ['='] or ['=', not '=', ..];
}
