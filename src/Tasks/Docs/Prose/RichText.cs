using AnsibleDoc.Ansible.Markup;

namespace AnsibleDoc.Docs.Prose;

internal enum BlockKind
{
    Paragraph,
    Bullet,
    Numbered,
    Code,
    TableRow,
    Rule,
}

/// <summary>A paragraph, a list item, a row or a code block. <paramref name="Text"/> is the code, or an item's number.</summary>
internal sealed record ProseBlock(BlockKind Kind, IReadOnlyList<MarkupPart> Parts, string Text = "")
{
    /// <summary>How many lists enclose an item's own.</summary>
    public int Depth { get; init; }

    public string Language { get; init; } = "";

    public IReadOnlyList<IReadOnlyList<MarkupPart>> Cells { get; init; } = [];

    public bool IsItem => Kind is BlockKind.Bullet or BlockKind.Numbered;
}

/// <summary>A description as its author typed it. <paramref name="entryPoint"/> is where an <c>O(name)</c> in it is looked up first.</summary>
internal sealed class RichText(string text, string? entryPoint = null)
{
    private const int SummaryLength = 160;

    private IReadOnlyList<ProseBlock>? blocks;

    public string Text { get; } = text;

    public string? EntryPoint { get; } = entryPoint;

    public IReadOnlyList<ProseBlock> Blocks => blocks ??= BlockReader.Read(Text);

    /// <summary>The words alone, on one line.</summary>
    public string Plain =>
        (Blocks is [var only] ? TextOf(only.Parts) : string.Join(' ', Blocks.Select(block => TextOf(block.Parts))))
            .Replace('\n', ' ')
            .Trim();

    /// <summary>Null when there is nothing to say.</summary>
    public static RichText? Of(string? text, string? entryPoint = null) =>
        string.IsNullOrWhiteSpace(text) ? null : new RichText(text.Trim(), entryPoint);

    public static RichText? Of(IReadOnlyList<string> paragraphs, string? entryPoint = null) =>
        Of(string.Join("\n\n", paragraphs), entryPoint);

    /// <summary>Text that is ours, around names and values that must stay as they are.</summary>
    public static RichText FromParts(IReadOnlyList<MarkupPart> parts, string? entryPoint = null) =>
        new(TextOf(parts), entryPoint) { blocks = [new ProseBlock(BlockKind.Paragraph, parts)] };

    /// <summary>Text that must not be read for markup.</summary>
    public static RichText? Literal(string text) => text.Length == 0 ? null : FromParts([new MarkupPart(MarkupKind.Text, text)]);

    /// <summary>Several texts, each starting a paragraph.</summary>
    public static RichText Join(IReadOnlyList<RichText> texts) =>
        new(
            string.Join("\n\n", texts.Select(text => text.Text)),
            texts.Select(text => text.EntryPoint).FirstOrDefault(name => name is not null)
        )
        {
            blocks = [.. texts.SelectMany(text => text.Blocks)],
        };

    /// <summary>The texts that say something new. Roles often have one sentence in three places, or a summary that opens the description.</summary>
    public static List<RichText> WithoutRepeats(IEnumerable<RichText?> texts, IReadOnlyList<RichText> shown)
    {
        var kept = new List<RichText>();
        foreach (var text in texts.OfType<RichText>().Where(text => !shown.Concat(kept).Any(other => Holds(other, text))))
        {
            kept.RemoveAll(other => Holds(text, other));
            kept.Add(text);
        }

        return kept;

        static bool Holds(RichText whole, RichText part) =>
            whole.Plain.StartsWith(part.Plain.TrimEnd('.', ' '), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The first sentence or paragraph, cut short at a word if it is too long for a table.</summary>
    public RichText Summary(bool isOneSentence = true)
    {
        var (parts, length) = (new List<MarkupPart>(), 0);
        foreach (var part in Opening())
        {
            if (part.Kind == MarkupKind.Text && CutAt(part.Text.Replace('\n', ' '), length, isOneSentence) is { } last)
            {
                parts.Add(part with { Text = last });
                break;
            }

            parts.Add(part.WithoutLineFeeds());
            length += part.Text.Length;
        }

        return FromParts(parts, EntryPoint);
    }

    private static string TextOf(IReadOnlyList<MarkupPart> parts) =>
        parts.Count == 1 ? parts[0].Text : string.Concat(parts.Select(part => part.Text));

    // A paragraph that is only a label, such as I(Advanced), says too little alone.
    private IReadOnlyList<MarkupPart> Opening() =>
        Blocks switch
        {
            [{ Parts: [{ Kind: MarkupKind.Italic or MarkupKind.Bold } label] }, { Parts.Count: > 0 } next, ..] =>
            [
                label,
                new MarkupPart(MarkupKind.Text, " "),
                .. next.Parts,
            ],
            _ => Blocks.FirstOrDefault(block => block.Parts.Count > 0)?.Parts ?? [],
        };

    private static string? CutAt(string text, int before, bool isOneSentence)
    {
        for (var space = text.IndexOf(' '); space >= 0; space = text.IndexOf(' ', space + 1))
        {
            var head = text.AsSpan(0, space);
            var isAbbreviation = head is [.., '.', _, '.'] or [.., ' ', 'v', 's', '.'] or [.., ' ' or '(', 'e' or 'i', 'g' or 'e', '.'];
            if (
                isOneSentence
                && head is [.., '.' or '!' or '?']
                && !isAbbreviation
                && before + space > 12
                && !(space + 1 < text.Length && char.IsLower(text[space + 1]))
            )
            {
                return text[..space];
            }

            if (before + space > SummaryLength)
            {
                return $"{head.TrimEnd(",;:")} ...";
            }
        }

        return null;
    }
}
