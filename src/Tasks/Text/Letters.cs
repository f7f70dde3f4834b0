namespace AnsibleDoc.Text;

/// <summary>Tests on short texts. The framework's range searches box their bounds until they are compiled again, which a build rarely waits for.</summary>
internal static class Letters
{
    public static bool IsPrintableAscii(this string text)
    {
        foreach (var letter in text)
        {
            if (letter is < ' ' or > '~')
            {
                return false;
            }
        }

        return true;
    }

    public static int LeadingDigits(this ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && char.IsAsciiDigit(text[count]))
        {
            count++;
        }

        return count;
    }

    /// <summary>The words of a text, with one space between each and the next.</summary>
    public static string OnOneLine(this string text) =>
        text is not ([' ', ..] or [.., ' ']) && text.IsPrintableAscii() && !text.Contains("  ", StringComparison.Ordinal)
            ? text
            : string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
