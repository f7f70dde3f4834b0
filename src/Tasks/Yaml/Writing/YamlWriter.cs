using System.Text;

namespace AnsibleDoc.Yaml.Writing;

/// <summary>
/// Writes any value as YAML that Ansible reads back equal and ansible-lint accepts. Lines end in a bare line feed, and the last has none.
/// A vault, whose text is never kept, comes out as a placeholder.
/// </summary>
internal static class YamlWriter
{
    // libyaml looks no further than 1,024 characters for the colon after a key.
    private const int LongestSimpleKey = 250;

    /// <summary>A value in block style, starting at the left margin.</summary>
    public static string Block(YamlNode value, YamlStyle? style = null) =>
        IsNested(value) ? Lines(value, 0, style ?? YamlStyle.Default) : AfterKey(value, 0, 0, style ?? YamlStyle.Default)[1..];

    /// <summary><c>name: value</c> in block style, starting at the left margin.</summary>
    public static string Entry(string name, YamlNode value, YamlStyle? style = null) =>
        Block(new YamlMapping([new YamlEntry(name, value)]), style);

    /// <summary>A value on one line, however long.</summary>
    public static string Flow(YamlNode value, YamlStyle? style = null) =>
        value is YamlScalar scalar
            ? ScalarWriter.Value(scalar, style ?? YamlStyle.Default, inFlow: false)
            : AppendFlow(new StringBuilder(), value, style ?? YamlStyle.Default, inFlow: false).ToString();

    /// <summary>The entries or items of a collection that has some, each starting a line at a column.</summary>
    public static string Lines(YamlNode collection, int column, YamlStyle style)
    {
        var text = AppendLines(new StringBuilder(), collection, column, style);
        return text.ToString(1, text.Length - 1);
    }

    /// <summary>What follows the colon of a key at <paramref name="column"/>, where the line so far has <paramref name="used"/> characters.</summary>
    public static string AfterKey(YamlNode value, int column, int used, YamlStyle style) =>
        AppendAfterKey(new StringBuilder(), value, column, used, style).ToString();

    /// <summary>What follows a dash at a column.</summary>
    public static string AfterDash(YamlNode value, int column, YamlStyle style) =>
        AppendAfterDash(new StringBuilder(), value, column, style).ToString();

    /// <summary>A value for a place inside brackets: on one line if it fits, else spread below a line that is indented to <paramref name="column"/>.</summary>
    public static string InFlow(YamlNode value, int column, int used, YamlStyle style)
    {
        var line = AppendFlow(new StringBuilder(), value, style, inFlow: true).ToString();
        if (used + line.Length < style.Width - 8 && !(style.IsJson && value is YamlMapping { Entries.Count: > 0 }))
        {
            return line;
        }

        var inner = column + style.Indent;
        string Spread(char open, IEnumerable<string> parts, char close) =>
            $"{open}{string.Join(',', parts.Select(part => $"\n{new string(' ', inner)}{part}"))}\n{new string(' ', column)}{close}";
        return value switch
        {
            YamlMapping { Entries.Count: > 0 } mapping => Spread('{', mapping.Entries.Select(entry => InFlow(entry, inner, style)), '}'),
            YamlSequence { Items.Count: > 0 } sequence => Spread(
                '[',
                sequence.Items.Select(item => InFlow(item, inner, inner, style)),
                ']'
            ),
            YamlScalar { Kind: ScalarKind.String } text when !style.IsJson => QuotedLines(text, used, inner, style),
            _ => line,
        };
    }

    /// <summary>An entry for a place inside braces, starting at a column.</summary>
    public static string InFlow(YamlEntry entry, int column, YamlStyle style)
    {
        var key = FlowKey(entry.Key, style);
        return key + InFlow(entry.Value, column, column + key.Length, style);
    }

    /// <summary>Whether a value takes lines of its own in block style.</summary>
    public static bool IsNested(YamlNode value) => value is YamlMapping { Entries.Count: > 0 } or YamlSequence { Items.Count: > 0 };

    private static string FlowKey(YamlScalar key, YamlStyle style)
    {
        var text = ScalarWriter.Key(key, style, inFlow: true);
        return text.Length > LongestSimpleKey && !style.IsJson ? $"? {text} : " : $"{text}: ";
    }

    private static string QuotedLines(YamlScalar text, int used, int column, YamlStyle style)
    {
        var tag = ScalarWriter.Tag(text, style);
        return tag + LongText.Quoted(text.Text, used + tag.Length, column, style);
    }

    // Each line comes with the line break before it.
    private static StringBuilder AppendLines(StringBuilder text, YamlNode collection, int column, YamlStyle style)
    {
        foreach (var item in (collection as YamlSequence)?.Items ?? [])
        {
            AppendAfterDash(text.Append('\n').Append(' ', column).Append('-'), item, column, style);
        }

        var isFirst = true;
        foreach (var entry in (collection as YamlMapping)?.Entries ?? [])
        {
            if (entry.Comment is { } comment)
            {
                text.Append(isFirst || column > 0 ? "" : "\n");
                foreach (var line in CommentWriter.Lines(comment, column, style))
                {
                    text.Append('\n').Append(' ', column).Append(line);
                }
            }

            var key = ScalarWriter.Key(entry.Key, style, inFlow: false);
            var head = key.Length > LongestSimpleKey ? $"? {key}\n{new string(' ', column)}" : key;
            AppendAfterKey(
                text.Append('\n').Append(' ', column).Append(head).Append(':'),
                entry.Value,
                column,
                column + key.Length + 1,
                style
            );
            isFirst = false;
        }

        return text;
    }

    private static StringBuilder AppendAfterDash(StringBuilder text, YamlNode value, int column, YamlStyle style) =>
        IsNested(value)
            ? text.Append(Lines(value, column + 2, style).AsSpan(column + 1))
            : AppendAfterKey(text, value, column, column + 1, style.Indent == 2 ? style : style with { Indent = 2 });

    private static StringBuilder AppendAfterKey(StringBuilder text, YamlNode value, int column, int used, YamlStyle style)
    {
        if (IsNested(value))
        {
            return AppendLines(text, value, column + (value is YamlSequence ? style.DashIndent : style.Indent), style);
        }

        if (value is not YamlScalar scalar)
        {
            return text.Append(value is YamlSequence ? " []" : " {}");
        }

        var line = ScalarWriter.Value(scalar, style, inFlow: false);
        var fits = line.Length < style.Width - used;
        text.Append(' ');
        if (scalar.Kind != ScalarKind.String || (fits && !scalar.Text.Contains('\n')))
        {
            return text.Append(line);
        }

        return LongText.Block(scalar.Text, column + style.Indent, style) is { } block
            ? text.Append(ScalarWriter.Tag(scalar, style)).Append(block)
            : text.Append(fits ? line : QuotedLines(scalar, used + 1, column + style.Indent, style));
    }

    private static StringBuilder AppendFlow(StringBuilder text, YamlNode value, YamlStyle style, bool inFlow)
    {
        var separator = "";
        switch (value)
        {
            case YamlSequence sequence:
                text.Append('[');
                foreach (var item in sequence.Items)
                {
                    AppendFlow(text.Append(separator), item, style, inFlow: true);
                    separator = ", ";
                }

                return text.Append(']');
            case YamlMapping mapping:
                text.Append('{');
                foreach (var entry in mapping.Entries)
                {
                    AppendFlow(text.Append(separator).Append(FlowKey(entry.Key, style)), entry.Value, style, inFlow: true);
                    separator = ", ";
                }

                return text.Append('}');
            default:
                return text.Append(ScalarWriter.Value((YamlScalar)value, style, inFlow));
        }
    }
}
