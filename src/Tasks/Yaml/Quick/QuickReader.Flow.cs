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
            var line = lineStart;
            var item = ReadFlow(depth + 1);
            if (At(position) == ':')
            {
                item = ReadFlowEntry(item, line, depth + 1) is { } pair
                    ? Mapping([pair], pair.Key.Start, pair.ValueEnd, isFlow: true)
                    : null;
            }

            if (item is null || !EndsItem(']'))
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
            if (ReadFlowEntry(ReadFlow(depth + 1), line, depth) is not { } entry || !EndsItem('}'))
            {
                return null;
            }

            entries.Add(entry);
        }

        return Mapping(entries, start, position, isFlow: true);
    }

    /// <summary>The rest of an entry whose key has been read. <paramref name="line"/> is the start of the line on which the key began.</summary>
    private YamlEntry? ReadFlowEntry(YamlNode? read, int line, int depth)
    {
        if (read is not YamlScalar key || line != lineStart || key.End - key.Start > LongestKey || !text.AsSpan(position).StartsWith(": "))
        {
            return null;
        }

        position = PastSpaces(position + 1);
        return ReadFlow(depth + 1) is { } value ? new YamlEntry(key, value, value.Start, value.End) : null;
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
