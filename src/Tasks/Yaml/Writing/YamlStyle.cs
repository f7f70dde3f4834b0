using AnsibleDoc.Text;

namespace AnsibleDoc.Yaml.Writing;

/// <summary>How written YAML is laid out. The defaults pass ansible-lint.</summary>
internal sealed record YamlStyle
{
    public static readonly YamlStyle Default = new();

    /// <summary>How far a mapping stands in from its key.</summary>
    public int Indent { get; init; } = 2;

    /// <summary>How far a list's dashes stand in from its key.</summary>
    public int DashIndent { get; init; } = 2;

    /// <summary>The longest line; longer text is folded.</summary>
    public int Width { get; init; } = 160;

    /// <summary>The quotes that every string value gets; plain for none that it does not need.</summary>
    public ScalarForm Quotes { get; init; }

    /// <summary>Escape all but ASCII, for a file whose encoding cannot hold every character.</summary>
    public bool IsAscii { get; init; }

    public bool IsJson { get; init; }

    /// <summary>Write numbers and switches as they were spelled, such as <c>0644</c> and <c>yes</c>, which linters refuse.</summary>
    public bool KeepsSpelling { get; init; }

    /// <summary>Where folded text breaks: well short of <see cref="Width"/>, to be easy to read.</summary>
    public int FoldWidth => Width - (Width / 4);

    /// <summary>The style that a file already has. <paramref name="flushLists"/> decides for one that has no list yet.</summary>
    public static YamlStyle Of(YamlDocument document, bool flushLists = false)
    {
        var source = document.Source;
        var hasJsonName = source.Path.EndsWith(".json", StringComparison.Ordinal);
        var indent = Offset(document.Root, wantsList: false) ?? Default.Indent;
        return new YamlStyle
        {
            Indent = indent,
            DashIndent = Offset(document.Root, wantsList: true) ?? (flushLists ? 0 : indent),
            IsAscii = source.Encoding == TextEncoding.Windows1252,
            IsJson = document.Root is YamlMapping { IsFlow: true } root
                ? (hasJsonName || root.Entries.Count > 0) && JsonTreeBuilder.TryBuild(new SourceText(source.Path, source.Text)) is not null
                : hasJsonName && string.IsNullOrWhiteSpace(source.Text),
        };
    }

    // How far the first nested mapping, or list, that starts a line stands in from its key.
    private static int? Offset(YamlNode? node, bool wantsList)
    {
        foreach (var entry in (node as YamlMapping)?.Written ?? [])
        {
            var first = entry.IsAlias
                ? null
                : entry.Value switch
                {
                    YamlMapping { Written: [var inner, ..] } when !wantsList => inner.Key,
                    YamlSequence { IsFlow: false, Items: [var item, ..] } when wantsList => item,
                    _ => null,
                };
            if (first?.Source is { } source && source.LineOf(first.Start) > source.LineOf(entry.Key.Start))
            {
                var offset = source.Line(source.LineOf(first.Start)).AsSpan().IndexOfAnyExcept(" \t") - source.IndentOf(entry.Key.Start);
                if (offset >= (wantsList ? 0 : 1) && offset <= 8)
                {
                    return offset;
                }
            }

            if (!entry.IsAlias && Offset(entry.Value, wantsList) is { } deeper)
            {
                return deeper;
            }
        }

        return null;
    }
}
