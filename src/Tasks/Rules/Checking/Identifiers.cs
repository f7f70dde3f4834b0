namespace AnsibleDoc.Rules.Checking;

/// <summary>Looks for names in raw text, where a mention is enough to keep a check quiet.</summary>
internal static class Identifiers
{
    public static bool IsLetter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';

    public static bool Mentions(string text, string name)
    {
        for (var start = 0; name.Length > 0 && (start = text.IndexOf(name, start, StringComparison.Ordinal)) >= 0; start++)
        {
            var end = start + name.Length;
            if ((start == 0 || !IsLetter(text[start - 1])) && (end == text.Length || !IsLetter(text[end])))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes out of a set each name that the text mentions.</summary>
    public static void RemoveMentioned(HashSet<string> names, string text)
    {
        var lookup = names.GetAlternateLookup<ReadOnlySpan<char>>();
        for (int start = 0, end = 0; end <= text.Length && names.Count > 0; end++)
        {
            if (end == text.Length || !IsLetter(text[end]))
            {
                lookup.Remove(text.AsSpan(start, end - start));
                start = end + 1;
            }
        }
    }
}
