using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace AnsibleDoc.Yaml;

/// <summary>Builds the tree from parser events, since YamlDotNet's own tree refuses duplicate keys and has no end positions.</summary>
internal sealed class YamlTreeBuilder(SourceText source, string masked)
{
    private readonly Parser parser = new(new StringReader(masked));
    private readonly Dictionary<string, Anchored?> anchors = [];
    private long nodeCount;
    private long aliasedCount;
    private int deepest;

    public List<Diagnostic> Warnings { get; } = [];

    public List<YamlAlias> Aliases { get; } = [];

    /// <summary>The end of the latest value read.</summary>
    public int Position { get; private set; }

    public YamlNode? Build()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return null;
        }

        var root = ReadNode(depth: 0, isUnsafe: false);
        parser.Consume<DocumentEnd>();
        if (parser.Accept<DocumentStart>(out var second))
        {
            throw Fault(second, "A second YAML document starts here, and Ansible reads only one. Remove the '---' line.");
        }

        return root.IsNull ? null : root;
    }

    private static YamlReadException Fault(ParsingEvent at, string message, DiagnosticCode? code = null) =>
        new(code ?? Codes.YamlSyntax, (int)at.Start.Index, (int)at.End.Index, message);

    private static void CheckDepth(ParsingEvent at, int depth)
    {
        if (depth > Limits.YamlDepth)
        {
            throw Fault(at, $"This value is past the nesting limit of {Limits.YamlDepth} levels. Flatten it.", Codes.LimitExceeded);
        }
    }

    private YamlNode ReadNode(int depth, bool isUnsafe, bool isKey = false)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Resolve(alias, depth);
        }

        var opening = parser.Consume<NodeEvent>();
        CheckDepth(opening, depth);
        var anchor = opening.Anchor.IsEmpty ? null : Declare(opening);
        var tag = opening.Tag.IsEmpty ? "" : opening.Tag.Value;
        if (!YamlTags.Fits(tag, opening is Scalar))
        {
            throw Fault(opening, $"Ansible does not know the tag '{tag}' here. Remove it, or quote the value.");
        }

        var (countBefore, deepestBefore) = (nodeCount++, deepest);
        deepest = depth;
        isUnsafe |= tag == "!unsafe";
        YamlNode node = opening switch
        {
            Scalar scalar => ReadScalar(scalar, anchor, tag, isUnsafe, isKey),
            SequenceStart sequence => ReadSequence(sequence, anchor, depth, isUnsafe),
            _ => ReadMapping((MappingStart)opening, anchor, depth, isUnsafe),
        };
        if (anchor is not null)
        {
            anchors[anchor] = new Anchored(node, nodeCount - countBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        Position = node.End;
        return node;
    }

    private string Declare(NodeEvent opening)
    {
        var name = opening.Anchor.Value;
        if (!name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_'))
        {
            throw Fault(opening, $"Ansible refuses the anchor name '{name}'. Use letters, digits, '-' and '_'.");
        }

        return anchors.TryAdd(name, null)
            ? name
            : throw Fault(opening, $"The anchor '{name}' is defined twice, which Ansible refuses. Rename one.");
    }

    private YamlNode Resolve(AnchorAlias alias, int depth)
    {
        var anchored =
            anchors.GetValueOrDefault(alias.Value.Value)
            ?? throw Fault(
                alias,
                $"No complete value has the anchor '{alias.Value.Value}' before this point. Define it first, or quote the value."
            );
        CheckDepth(alias, depth + anchored.Height);
        deepest = Math.Max(deepest, depth + anchored.Height);
        nodeCount += anchored.Size;
        if ((aliasedCount += anchored.Size) > Limits.AliasedNodes)
        {
            throw Fault(
                alias,
                $"The aliases in this file are past the alias expansion limit of {Limits.AliasedNodes} values. Use fewer.",
                Codes.LimitExceeded
            );
        }

        Position = (int)alias.End.Index;
        Aliases.Add(new YamlAlias((int)alias.Start.Index, Position, anchored.Node));
        return anchored.Node;
    }

    private YamlScalar ReadScalar(Scalar scalar, string? anchor, string tag, bool isUnsafe, bool isKey)
    {
        var (start, end) = ((int)scalar.Start.Index, Math.Min((int)scalar.End.Index, masked.Length));
        var text = scalar.Value;
        if (scalar.Style is ScalarStyle.Literal or ScalarStyle.Folded)
        {
            text = MaskedScalars.WithoutAddedLines(text, source.Text, masked, source.LineEnd(source.LineOf(start)));
            end = EndOfBlock(start, end, text);
        }
        else if (
            !ReferenceEquals(masked, source.Text)
            && !masked.AsSpan(start, end - start).SequenceEqual(source.Text.AsSpan(start, end - start))
        )
        {
            text = MaskedScalars.Decode(source.Text, start, end, scalar.Style);
        }

        var isPlain = scalar.Style == ScalarStyle.Plain;
        var kind =
            isKey && text is "=" or "<<"
                ? ScalarKind.String
                : YamlTags.KindOf(tag, text, isPlain)
                    ?? throw Fault(scalar, "Ansible cannot read this value as it is written. Put quotes around it.");
        return new YamlScalar(kind == ScalarKind.Vault ? "" : text, kind)
        {
            Source = source,
            Start = start,
            End = end,
            Anchor = anchor,
            IsUnsafe = isUnsafe,
            Form = scalar.Style switch
            {
                ScalarStyle.SingleQuoted => ScalarForm.SingleQuoted,
                ScalarStyle.DoubleQuoted => ScalarForm.DoubleQuoted,
                ScalarStyle.Literal => ScalarForm.Literal,
                ScalarStyle.Folded => ScalarForm.Folded,
                _ => ScalarForm.Plain,
            },
        };
    }

    // The parser's end mark lies past the blank lines that follow. They belong to the value only when it keeps them.
    private int EndOfBlock(int start, int end, string value)
    {
        var lastLine = source.LineOf(start + Math.Max(source.Text.AsSpan(start, end - start).TrimEnd(" \t\r\n").Length - 1, 0));
        var content = value.AsSpan().TrimEnd(" \t\n");
        var keptLines = value.AsSpan(content.Length).Count('\n') - (content.Length > 0 && value.EndsWith('\n') ? 1 : 0);
        return source.LineEnd(Math.Min(lastLine + keptLines, source.LineCount));
    }

    private YamlSequence ReadSequence(SequenceStart opening, string? anchor, int depth, bool isUnsafe)
    {
        var items = new List<YamlNode>();
        while (!parser.Accept<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1, isUnsafe));
        }

        var isFlow = opening.Style == SequenceStyle.Flow;
        return new YamlSequence(items)
        {
            Source = source,
            Start = (int)opening.Start.Index,
            End = Close(isFlow, ']'),
            Anchor = anchor,
            IsFlow = isFlow,
        };
    }

    private YamlMapping ReadMapping(MappingStart opening, string? anchor, int depth, bool isUnsafe)
    {
        // The parser gives no place to the bare pair in [a: 1].
        var hasPlace = opening.End.Index > 0 || depth == 0;
        var (start, entries) = ((int)(hasPlace ? opening : parser.Current!).Start.Index, new List<YamlEntry>());
        while (!parser.Accept<MappingEnd>(out _))
        {
            entries.Add(ReadEntry(depth + 1, isUnsafe));
        }

        var isFlow = opening.Style == MappingStyle.Flow;
        var mapping = new YamlMapping(entries)
        {
            Source = source,
            Start = start,
            End = Close(isFlow, '}'),
            Anchor = anchor,
            IsFlow = isFlow,
        };
        foreach (var entry in entries)
        {
            if (
                entry is { IsMerge: false, Key.Kind: ScalarKind.String }
                && mapping.Find(entry.Name) is { } last
                && !ReferenceEquals(last, entry)
            )
            {
                Warnings.Add(
                    Codes.DuplicateKey.At(
                        last.Key.Location,
                        $"'{entry.Name}' is also set on line {entry.Key.Location.Line}, and only this value counts. Remove one of them."
                    )
                );
            }
        }

        return mapping;
    }

    private YamlEntry ReadEntry(int depth, bool isUnsafe)
    {
        var keyEvent = parser.Current!;
        if (ReadNode(depth, isUnsafe, isKey: true) is not YamlScalar key)
        {
            throw Fault(keyEvent, $"A key cannot be a list or a mapping. {SyntaxFaults.QuoteTemplate}");
        }

        if (key.Start == key.End && !masked.AsSpan(0, key.Start).TrimEnd().EndsWith('?'))
        {
            throw Fault(keyEvent, "This ':' has no key before it. Add the key, or quote the value.");
        }

        var isAlias = parser.Accept<AnchorAlias>(out var alias);
        var value = ReadNode(depth, isUnsafe);
        var entry = new YamlEntry(key, value, isAlias ? (int)alias!.Start.Index : value.Start, Position, isAlias);
        if (entry.IsMerge && (value.IsNull || value.AsList.Any(item => item is not YamlMapping)))
        {
            throw Fault(keyEvent, "'<<' merges mappings only. Give it a mapping, an alias of one, or a list of them.");
        }

        return entry;
    }

    // A block collection ends with its last value, and so does the bare pair in [a: 1].
    private int Close(bool isFlow, char bracket)
    {
        var closing = (int)parser.Consume<ParsingEvent>().Start.Index;
        return isFlow && closing < masked.Length && masked[closing] == bracket ? closing + 1 : Position;
    }

    private sealed record Anchored(YamlNode Node, long Size, int Height);
}
