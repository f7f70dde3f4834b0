using System.Text;
using System.Text.RegularExpressions;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Variables;

/// <summary>Finds variables that are commented out, such as <c># web_port: 8080</c>, with the comment lines that continue their values.</summary>
internal static partial class CommentedExamples
{
    public static IEnumerable<Example> In(SourceText source)
    {
        var end = 0;
        foreach (var start in Assignment().Matches(source.Text).AsEnumerable())
        {
            if (start.Index < end || IsSentence(start.Groups["value"].ValueSpan))
            {
                continue;
            }

            var (first, column) = (source.LineOf(start.Index), start.Groups["name"].Index - start.Index);
            var text = new StringBuilder(Uncommented(source, first));
            var next = first + 1;
            while (Uncommented(source, next) is { } line && Continues(line, column))
            {
                text.Append('\n').Append(line);
                next++;
            }

            end = source.LineStart(next);
            if (next > first + 1 || start.Groups["value"].Length > 0)
            {
                yield return new Example(source.Path, first, text.ToString(), [start.Groups["name"].Value]);
            }
        }
    }

    // "# web_port: the port to listen on" describes the variable, and gives it no value.
    private static bool IsSentence(ReadOnlySpan<char> value)
    {
        var beforeComment = value.IndexOf(" #") is >= 0 and var comment ? value[..comment] : value;
        return beforeComment.Trim() is [not ('"' or '\'' or '[' or '{' or '!'), ..] plain && (plain.Contains(' ') || plain[^1] == '.');
    }

    private static bool Continues(string line, int column)
    {
        var text = line.AsSpan().TrimStart();
        var indent = line.Length - text.Length;
        return text.Length > 0 && (indent > column || (indent == column && text is ['-', ' ', ..] or [']' or '}']));
    }

    private static string? Uncommented(SourceText source, int line) =>
        line <= source.LineCount && source.Line(line) is var text && text.AsSpan().TrimStart() is ['#', ..]
            ? text.Remove(text.IndexOf('#'), 1).Insert(text.IndexOf('#'), " ")
            : null;

    [GeneratedRegex(@"^[ \t]*#[ \t]*(?<name>[a-z_][A-Za-z0-9_]*):(?:[ \t]+(?<value>[^\r\n]*))?\r?$", RegexOptions.Multiline)]
    private static partial Regex Assignment();
}
