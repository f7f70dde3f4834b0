using System.Text.RegularExpressions;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Prose;

/// <summary>Takes descriptions from the comments in the <c>[group:vars]</c> sections of an INI inventory.</summary>
internal static partial class IniComments
{
    public static List<Passage> In(SourceText source)
    {
        var (found, comment, isInVars) = (new List<Passage>(), new List<string>(), false);
        for (var line = 1; line <= source.LineCount; line++)
        {
            var text = source.Line(line).Trim();
            isInVars = text is ['[', ..] ? text.Contains(":vars]", StringComparison.Ordinal) : isInVars;
            var name = isInVars ? NameIn(text) : null;
            if (name is null && text is ['#' or ';', ..])
            {
                comment.Add(text[1..]);
                continue;
            }

            var subject = name is null
                ? null
                : new CommentSubject(name, line < source.LineCount ? NameIn(source.Line(line + 1)) : null, null);
            if (subject?.DescriptionIn(comment) is { } prose)
            {
                found.Add(new Passage(subject.Name, prose, source.Path) { IsComment = true });
            }

            comment.Clear();
        }

        return found;
    }

    private static string? NameIn(string line) => Assignment().Match(line) is { Success: true } match ? match.Groups["name"].Value : null;

    [GeneratedRegex(@"^([#;] ?)?(?<name>[A-Za-z_]\w*) *=", RegexOptions.ExplicitCapture)]
    private static partial Regex Assignment();
}
