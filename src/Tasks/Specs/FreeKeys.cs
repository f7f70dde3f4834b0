using System.Text;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Specs;

/// <summary>
/// Describes the values of a dictionary whose keys are data. Ansible has no way to, so the description is a <c># @values:</c> comment
/// among the option's keys, holding the body of an option.
/// </summary>
internal static class FreeKeys
{
    public const string Marker = "# @values:";
    public const string KeyName = "<key>";

    /// <summary>An option that stands for every value of the dictionary; null if there is no well-formed comment.</summary>
    public static SpecOption? Of(SpecOption option) =>
        Read(option)?.Root is YamlMapping { Entries: [{ Value: YamlMapping } entry] }
            ? new SpecOption(entry with { Key = entry.Key.Part(0, entry.Name.Length, KeyName) })
            : null;

    /// <summary>The option's comment as a document of one key, with the lines and columns of the spec.</summary>
    public static YamlDocument? Read(SpecOption option)
    {
        if (
            option.Body is not YamlMapping { Source: { } source, Written: [var first, ..] } body
            || FindMarker(option, body, source, first) is not { } line
        )
        {
            return null;
        }

        var column = source.Line(line).IndexOf('#');
        var text = new StringBuilder()
            .Append('\n', line - 1)
            .Append(' ', column)
            .Append("values   :")
            .Append(source.Line(line).AsSpan(column + Marker.Length));
        while (
            ++line <= source.LineCount
            && source.Line(line) is var next
            && IndentOf(next) == column
            && next.AsSpan(column).TrimEnd() is "#" or ['#', ' ', ' ', ..]
        )
        {
            text.Append('\n').Append(' ', column + 1).Append(next.AsSpan(column + 1));
        }

        return YamlReader.Read(new SourceText(source.Path, text.Append('\n').ToString()));
    }

    private static int? FindMarker(SpecOption option, YamlMapping body, SourceText source, YamlEntry first)
    {
        // Only a block mapping has a column for its keys; beside a flow mapping the comment follows, indented past the option's name.
        var indent = body.IsFlow ? source.IndentOf(option.Entry.Key.Start) + 1 : source.IndentOf(first.Key.Start);
        var lastLine = source.LineOf(body.End);
        for (var line = source.LineOf(option.Entry.IsAlias ? body.Start : option.Entry.Key.Start) + 1; line <= source.LineCount; line++)
        {
            var text = source.LineSpan(line);
            var column = IndentOf(text);
            if (
                column >= 0
                && text[column..].StartsWith(Marker, StringComparison.Ordinal)
                && (column == indent || (body.IsFlow && column > indent))
            )
            {
                return line;
            }

            if (line > lastLine && column >= 0 && text[column] != '#')
            {
                break;
            }
        }

        return null;
    }

    private static int IndentOf(ReadOnlySpan<char> line) => line.IndexOfAnyExcept(' ');
}
