using System.Text;
using System.Text.RegularExpressions;

namespace AnsibleDoc.Yaml.Writing;

/// <summary>Turns text into comment lines, wrapped between words and never inside a link or a code span.</summary>
internal static partial class CommentWriter
{
    private const int Width = 80;

    /// <summary>The lines, each with its <c>#</c> and without its indentation.</summary>
    public static List<string> Lines(string text, int column, YamlStyle style)
    {
        var lines = new List<string>();
        foreach (var written in text.Trim().ReplaceLineEndings("\n").Split('\n'))
        {
            var indent = written.Length - written.TrimStart(' ').Length;
            var prefix = "#" + new string(' ', indent);
            var line = new StringBuilder(prefix);
            foreach (Match word in Word().Matches(written))
            {
                if (line.Length > prefix.Length && column + line.Length + 1 + word.Length > Width)
                {
                    lines.Add(line.ToString());
                    line.Clear().Append(prefix).Append(written.AsSpan(indent) is ['-' or '*', ' ', ..] ? "  " : "");
                }

                Append(line.Append(' '), word.Value, style);
            }

            lines.Add(line.ToString().TrimEnd());
        }

        return lines;
    }

    private static void Append(StringBuilder line, string word, YamlStyle style)
    {
        for (var index = 0; index < word.Length;)
        {
            if (ScalarWriter.IsPrintable(word, index, style))
            {
                line.Append(word[index++]);
            }
            else
            {
                index += ScalarWriter.AppendEscaped(line, word, index, style);
            }
        }
    }

    [GeneratedRegex(
        @"(?>``[^`]{1,500}``|`[^`]{1,500}`|\[[^\]]{0,500}\]\([^)]{0,2000}\)|\b(RV|[BCEILMOPRUV])\((\\.|[^)\\]){0,2000}\)|\S)+",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Word();
}
