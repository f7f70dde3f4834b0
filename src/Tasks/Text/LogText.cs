using System.Globalization;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Text;

/// <summary>Makes text safe to print. Terminals obey control characters, and CI runners obey commands that they find in a log.</summary>
internal static partial class LogText
{
    /// <summary>The text with each control character spelled out, and a backslash in each command. Tabs and line feeds stay.</summary>
    public static string Inert(string text)
    {
        var mayAct = HasControl(text) || text.Contains("##", StringComparison.Ordinal) || text.Contains("::", StringComparison.Ordinal);
        return mayAct ? CommandStart().Replace(Control().Replace(text, SpellOut), @"$0\") : text;
    }

    /// <summary>The same, for text that must stay on one line.</summary>
    public static string InertLine(string text) => Inert(text.Replace("\n", @"\n", StringComparison.Ordinal));

    private static bool HasControl(string text)
    {
        foreach (var letter in text)
        {
            if (char.IsControl(letter) && letter is not ('\t' or '\n'))
            {
                return true;
            }
        }

        return false;
    }

    private static string SpellOut(Match control) => @"\x" + ((int)control.Value[0]).ToString("x2", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"[\p{Cc}-[\t\n]]")]
    private static partial Regex Control();

    // Azure Pipelines, GitHub Actions and TeamCity look for ##name[ anywhere in a line. GitHub also takes :: after a line's indentation.
    [GeneratedRegex(@"##[A-Za-z]*(?=\[)|^[^\S\n]*:(?=:)", RegexOptions.Multiline)]
    private static partial Regex CommandStart();
}
