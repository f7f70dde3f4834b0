using System.Text;

namespace AnsibleDoc.Yaml.Writing;

/// <summary>Spells a string over several lines, none of them too long, with trailing blanks or part of a long run of empty ones.</summary>
internal static class LongText
{
    /// <summary>A literal or folded block whose text stands at a column; null if neither can hold the string.</summary>
    public static string? Block(string text, int column, YamlStyle style)
    {
        var body = text.EndsWith('\n') ? text[..^1] : text;
        if (body is "" or [' ' or '\t' or '\n', ..] or [.., '\n'] || !CanStandRaw(body, style))
        {
            return null;
        }

        var chomping = body.Length == text.Length ? "-" : "";
        var lines = body.Split('\n');
        return (lines.Length > 1 || chomping == "" ? Join("|" + chomping, lines, column, style) : null)
            ?? Join(">" + chomping, Fold(lines, Math.Max(style.FoldWidth - column, 20)), column, style);
    }

    /// <summary>Double quotes with escaped line breaks, which hold any string. It starts at one column and continues at another.</summary>
    public static string Quoted(string text, int start, int column, YamlStyle style)
    {
        var result = new StringBuilder("\"");
        var lineStart = -start;
        for (var index = 0; index < text.Length;)
        {
            var width = result.Length - lineStart;
            var isGoodPlace =
                index > 0 && text[index] != ' ' && (text[index - 1] == '\n' || (text[index - 1] == ' ' && width >= style.FoldWidth));
            if (index > 0 && (isGoodPlace || width >= Math.Max(style.Width - 12, column + 20)))
            {
                lineStart = result.Append("\\\n").Length;

                // A continued line loses its leading blanks unless the first is escaped.
                result.Append(' ', column).Append(text[index] == ' ' ? "\\" : "");
            }

            index += ScalarWriter.AppendEscaped(result, text, index, style);
        }

        return result.Append('"').ToString();
    }

    private static bool CanStandRaw(string text, YamlStyle style)
    {
        for (var index = 0; index < text.Length; index++)
        {
            if (text[index] is not ('\n' or '\t') && !ScalarWriter.IsPrintable(text, index, style))
            {
                return false;
            }
        }

        return true;
    }

    private static string? Join(string header, IReadOnlyList<string> lines, int column, YamlStyle style)
    {
        var result = new StringBuilder(header);
        var emptyRun = 0;
        foreach (var line in lines)
        {
            // Linters let a single long word pass.
            var isTooLong = line.Length > style.Width - column && line.AsSpan().TrimStart(' ').Contains(' ');
            emptyRun = line.Length == 0 ? emptyRun + 1 : 0;
            if (isTooLong || emptyRun > 2 || line is [.., ' ' or '\t'])
            {
                return null;
            }

            result.Append('\n').Append(' ', line.Length == 0 ? 0 : column).Append(line);
        }

        return result.ToString();
    }

    // In a folded block a break between two unindented lines reads as a space, so a real one takes an empty line.
    private static List<string> Fold(string[] lines, int width)
    {
        var folded = new List<string>();
        var followsText = false;
        foreach (var line in lines)
        {
            if (line is "" or [' ' or '\t', ..])
            {
                followsText &= line == "";
                folded.Add(line);
                continue;
            }

            if (followsText)
            {
                folded.Add("");
            }

            followsText = true;
            var (start, lastGap) = (0, -1);
            for (var index = 1; index < line.Length; index++)
            {
                if (
                    line[index] == ' '
                    && index + 1 < line.Length
                    && line[index - 1] is not (' ' or '\t')
                    && line[index + 1] is not (' ' or '\t')
                )
                {
                    lastGap = index;
                }

                if (index - start >= width && lastGap > start)
                {
                    folded.Add(line[start..lastGap]);
                    start = lastGap + 1;
                }
            }

            folded.Add(line[start..]);
        }

        return folded;
    }
}
