using System.Globalization;
using AnsibleDoc.Projects;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Locking;

/// <summary>How the lock knows a comment that the build wrote above a default: by its number of lines and their fingerprint.</summary>
internal static class CommentStamp
{
    public static void Record(LockItem item, IReadOnlyList<string> lines) =>
        item[LockFields.Lines] = string.Create(CultureInfo.InvariantCulture, $"{lines.Count}-{Fingerprints.Of(string.Join('\n', lines))}");

    /// <summary>The lines above a variable that a stamp stands for; null if they were edited or deleted.</summary>
    public static List<YamlComment>? Find(VariableDefinition definition, LockItem item, string stamp)
    {
        var above = Above(definition);
        var count = int.TryParse(stamp.Split('-')[0], CultureInfo.InvariantCulture, out var number) ? number : 0;
        return Enumerable
            .Range(0, count > 0 ? Math.Max(above.Count - count + 1, 0) : 0)
            .Select(start => above.GetRange(start, count))
            .LastOrDefault(run => item.Matches(stamp.Split('-')[^1], string.Join('\n', run.Select(Line))));
    }

    public static string Line(YamlComment comment) => "#" + comment.Text;

    /// <summary>The comment lines directly above a variable.</summary>
    public static List<YamlComment> Above(VariableDefinition definition)
    {
        var (document, line) = (definition.Document, definition.Location.Line);
        return document
            .CommentsOn(document.FirstLineOfLead(line, definition.Location.Column - 1), line - 1)
            .FindAll(comment => !AarDoc.IsHeader(comment));
    }
}
