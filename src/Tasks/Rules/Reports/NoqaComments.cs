using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Reports;

/// <summary>
/// Reads <c># noqa: ANS5016</c>, the form that ansible-lint also uses. It counts on a finding's line or alone on the line above,
/// and likewise for each key or list item around the finding, since a line of a block scalar cannot hold a comment.
/// </summary>
internal sealed class NoqaComments(FileReader reader)
{
    private const string Word = "noqa";

    private readonly Dictionary<string, SourceText?> filesWithComments = [];

    public bool Silence(Diagnostic diagnostic)
    {
        if (
            diagnostic.Location.Line == 0
            || SourceOf(diagnostic.Location.Path) is not { } source
            || diagnostic.Location.Line > source.LineCount
        )
        {
            return false;
        }

        var depth = int.MaxValue;
        for (var line = diagnostic.Location.Line; line >= 1 && depth > 0; line--)
        {
            var text = source.Line(line);
            if (line == diagnostic.Location.Line || (DepthOf(text) < depth && !IsBlankOrComment(text)))
            {
                if (
                    Names(text, diagnostic.Code)
                    || (line > 1 && source.Line(line - 1) is var above && IsBlankOrComment(above) && Names(above, diagnostic.Code))
                )
                {
                    return true;
                }

                depth = DepthOf(text);
            }
        }

        return false;
    }

    // A list may stand level with its key, and is still inside it.
    private static int DepthOf(string line) =>
        line.AsSpan().IndexOfAnyExcept(' ') is >= 0 and var indent ? (indent * 2) + (line[indent] == '-' ? 1 : 0) : 0;

    private static bool IsBlankOrComment(string line) => line.AsSpan().TrimStart() is [] or ['#', ..] or ['{', '#', ..];

    private static bool Names(string line, string code) =>
        line.IndexOf(Word, StringComparison.Ordinal) is > 0 and var start
        && line.AsSpan(0, start).Contains('#')
        && Identifiers.Mentions(line[start..].ToUpperInvariant(), code);

    private SourceText? SourceOf(string path)
    {
        if (!filesWithComments.TryGetValue(path, out var source))
        {
            source = reader.Read(path, [], skipBinary: true);
            filesWithComments[path] = source = source?.Text.Contains(Word, StringComparison.Ordinal) == true ? source : null;
        }

        return source;
    }
}
