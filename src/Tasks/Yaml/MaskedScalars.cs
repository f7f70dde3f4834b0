using AnsibleDoc.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace AnsibleDoc.Yaml;

/// <summary>Recovers the value of a scalar that <see cref="LenientForms"/> overwrote.</summary>
internal static class MaskedScalars
{
    /// <summary>A block scalar's value, less the blank lines that stand in for the spaces after its header.</summary>
    public static string WithoutAddedLines(string value, string original, string masked, int headerEnd)
    {
        var added = 0;
        for (var offset = headerEnd; offset < masked.Length && masked[offset] is '\n' or '\r'; offset++)
        {
            added += original[offset] == ' ' ? 1 : 0;
        }

        return value[Math.Min(added, value.Length)..];
    }

    public static string Decode(string original, int start, int end, ScalarStyle style)
    {
        while (start < end && original[start] is '&' or '!')
        {
            start = original.AsSpan(start, end - start).IndexOfAny(" \t\r\n") is >= 0 and var length ? start + length : end;
            start = end - original.AsSpan(start, end - start).TrimStart().Length;
        }

        var written = original[start..end];
        if (style == ScalarStyle.Plain)
        {
            written = $"'{written.Replace("'", "''", StringComparison.Ordinal)}'";
        }

        // Alone in a document and indented, the scalar is one that YAML 1.2 accepts too.
        var parser = new Parser(new StringReader(written.Replace("\n", "\n ", StringComparison.Ordinal)));
        try
        {
            parser.Consume<StreamStart>();
            parser.Consume<DocumentStart>();
            return parser.Consume<Scalar>().Value;
        }
        catch (YamlException)
        {
            throw new YamlReadException(
                Codes.YamlSyntax,
                start,
                start + 1,
                "This string holds an unknown escape. Double the backslash, or use single quotes."
            );
        }
    }
}
