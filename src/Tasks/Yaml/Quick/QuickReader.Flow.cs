using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml;

/// <summary>Lists in brackets and mappings in braces.</summary>
internal sealed partial class QuickReader
{
    private YamlNode? ReadFlow(int depth) =>
        depth >= Limits.YamlDepth
            ? null
            : At(position) switch
            {
                '[' => ReadFlowSequence(depth),
                '{' => ReadFlowMapping(depth),
                '"' or '\'' => ReadQuoted(position),
                _ => ReadFlowPlain(),
            };

    private YamlSequence? ReadFlowSequence(int depth)
    {
        var (start, items) = (position++, new List<YamlNode>());
        while (!Take(']'))
        {
            if (ReadFlow(depth + 1) is not { } item || !EndsItem(']'))
            {
                return null;
            }

            items.Add(item);
        }

        return new YamlSequence(items)
        {
            Source = source,
            Start = start,
            End = position,
            IsFlow = true,
        };
    }

    private YamlMapping? ReadFlowMapping(int depth)
    {
        var (start, entries) = (position++, new List<YamlEntry>());
        while (!Take('}'))
        {
            var line = lineStart;
            if (
                ReadFlow(depth + 1) is not YamlScalar key
                || line != lineStart
                || key.End - key.Start > LongestKey
                || !text.AsSpan(position).StartsWith(": ")
            )
            {
                return null;
            }

            position = PastSpaces(position + 1);
            if (ReadFlow(depth + 1) is not { } value || !EndsItem('}'))
            {
                return null;
            }

            entries.Add(new YamlEntry(key, value, value.Start, value.End));
        }

        return Mapping(entries, start, position, isFlow: true);
    }

    private YamlScalar? ReadFlowPlain()
    {
        var start = position;
        if (!StartsPlain(start) || Column < 0)
        {
            return null;
        }

        for (
            var offset = start;
            !IsBreak(At(offset)) && text[offset] is not (',' or '[' or ']' or '{' or '}' or ':' or '?' or '#');
            offset++
        )
        {
            position = text[offset] == ' ' ? position : offset + 1;
        }

        return text.AsSpan(start..position) is "-" ? null : Plain(start, position, text[start..position]);
    }

    private bool EndsItem(char closer) => Take(',') || At(position) == closer;

    private bool Take(char wanted)
    {
        SkipToValue();
        var isThere = At(position) == wanted;
        position += isThere ? 1 : 0;
        return isThere;
    }
}
