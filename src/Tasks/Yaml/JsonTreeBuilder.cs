using System.Text;
using System.Text.Json;
using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml;

/// <summary>Ansible tries JSON first, where <c>1e3</c> is a number, tabs may indent, and escapes may pair surrogates.</summary>
internal sealed class JsonTreeBuilder(SourceText source)
{
    private readonly byte[] bytes = Encoding.UTF8.GetBytes(source.Text);
    private int bytesPassed;
    private int charsPassed;

    /// <summary>The tree, or null if the file is not wholly JSON.</summary>
    public static YamlNode? TryBuild(SourceText source) =>
        source.Encoding != TextEncoding.Utf8WithMark && source.Text.AsSpan().TrimStart() is ['{' or '[', ..]
            ? new JsonTreeBuilder(source).Build()
            : null;

    private YamlNode? Build()
    {
        try
        {
            var reader = new Utf8JsonReader(bytes, new JsonReaderOptions { MaxDepth = Limits.YamlDepth });
            reader.Read();
            var root = ReadValue(ref reader);
            return reader.Read() ? null : root;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private int OffsetOf(long byteOffset)
    {
        charsPassed += Encoding.UTF8.GetCharCount(bytes, bytesPassed, (int)byteOffset - bytesPassed);
        bytesPassed = (int)byteOffset;
        return charsPassed;
    }

    private YamlNode ReadValue(ref Utf8JsonReader reader)
    {
        var start = OffsetOf(reader.TokenStartIndex);
        if (reader.TokenType == JsonTokenType.StartArray)
        {
            var items = new List<YamlNode>();
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                items.Add(ReadValue(ref reader));
            }

            return new YamlSequence(items)
            {
                Source = source,
                Start = start,
                End = OffsetOf(reader.BytesConsumed),
                IsFlow = true,
            };
        }

        if (reader.TokenType == JsonTokenType.StartObject)
        {
            var entries = new List<YamlEntry>();
            while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
            {
                var key = (YamlScalar)ReadValue(ref reader);
                reader.Read();
                var value = ReadValue(ref reader);
                entries.Add(new YamlEntry(key, value, value.Start, value.End));
            }

            return new YamlMapping(entries)
            {
                Source = source,
                Start = start,
                End = OffsetOf(reader.BytesConsumed),
                IsFlow = true,
            };
        }

        var isString = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName;
        var text = isString ? reader.GetString()! : Encoding.UTF8.GetString(reader.ValueSpan);
        var kind = reader.TokenType switch
        {
            JsonTokenType.Number => text.AsSpan().ContainsAny(".eE") ? ScalarKind.Float : ScalarKind.Int,
            JsonTokenType.True or JsonTokenType.False => ScalarKind.Bool,
            JsonTokenType.Null => ScalarKind.Null,
            _ => ScalarKind.String,
        };
        var end = OffsetOf(reader.TokenStartIndex + reader.ValueSpan.Length + (isString ? 2 : 0));
        return new YamlScalar(text, kind)
        {
            Source = source,
            Start = start,
            End = end,
            Form = isString ? ScalarForm.DoubleQuoted : ScalarForm.Plain,
        };
    }
}
