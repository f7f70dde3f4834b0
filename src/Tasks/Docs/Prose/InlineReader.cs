using System.Text.RegularExpressions;
using AnsibleDoc.Ansible.Markup;

namespace AnsibleDoc.Docs.Prose;

/// <summary>
/// Reads one paragraph: Ansible's markup, and the code spans, links and emphasis of Markdown and RST that people write in comments.
/// Whatever is not clearly one of those stays as it was typed, bad markup included.
/// </summary>
internal sealed partial class InlineReader
{
    private const string SphinxRole = @"(?<!\w):(?<role>[a-z][a-z:]{0,30}):`(?<body>[^`]{1,500})`";
    private const string CodeSpan = @"(?<!`)(?<ticks>`{1,3})(?!`)(?<body>.{1,500}?)(?<!`)\k<ticks>(?!`)(?<reference>__?(?!\w))?";
    private const string MarkdownLink = @"(?<![\w\]])!?\[(?<label>[^\[\]]{1,300})\]\((?<url>(?:[^\s()]|\([^\s()]{0,100}\)){1,1000})\)";
    private const string Address = @"<(?<address>https?://[^\s<>]{1,1000})>|(?<![\w/])(?<address>https?://[A-Za-z0-9][^\s<>""'`{}|\\]*)";
    private const string Emphasis = @"(?<![^\s(])(?<stars>\*\*?)(?<body>\w[^*`\n]{0,200}?)(?<=[\w.!?:)])\k<stars>(?![^\s).,;:!?])";

    private Dictionary<string, string>? namedTargets;
    private Queue<string>? anonymousTargets;

    /// <summary>Takes note of an RST line such as <c>.. _name: https://example.org</c>; the name <c>_</c> is for the next anonymous link.</summary>
    public void AddTarget(string name, string address)
    {
        if (name == "_")
        {
            (anonymousTargets ??= []).Enqueue(address);
        }
        else
        {
            (namedTargets ??= new(StringComparer.OrdinalIgnoreCase))[name.Trim('`')] = address;
        }
    }

    public List<MarkupPart> Read(string text)
    {
        var (parts, copied) = (new List<MarkupPart>(), 0);
        var match =
            text.AsSpan().ContainsAny('`', '[', '*') || text.Contains("://", StringComparison.Ordinal) ? Span().Match(text) : Match.Empty;
        foreach (var markup in MarkupParser.Parse(text))
        {
            if (markup.Kind is not (MarkupKind.Text or MarkupKind.Error))
            {
                ReadSpansBefore(markup.Start);
                Add(markup);
            }
        }

        ReadSpansBefore(text.Length);
        AddText(text.Length);
        return parts;

        void ReadSpansBefore(int end)
        {
            while (match.Success && match.Index < end)
            {
                if (match.Index >= copied && Convert(match) is { } part)
                {
                    Add(part);
                }

                match = Span().Match(text, Math.Max(copied, match.Index + 1));
            }
        }

        // Of two that overlap, the one that starts first wins: C(`a`) and `C(a)` are each one code span.
        void Add(MarkupPart part)
        {
            if (part.Start >= copied)
            {
                AddText(part.Start);
                parts.Add(part.WithoutLineFeeds());
                copied = part.End;
            }
        }

        void AddText(int end)
        {
            if (end > copied)
            {
                parts.Add(new MarkupPart(MarkupKind.Text, text[copied..end]));
            }
        }
    }

    [GeneratedRegex($"{SphinxRole}|{CodeSpan}|{MarkdownLink}|{Address}|{Emphasis}", RegexOptions.ExplicitCapture | RegexOptions.Singleline)]
    private static partial Regex Span();

    private static (string Title, string? Target) SplitTitle(string body) =>
        body.EndsWith('>') && body.LastIndexOf('<') is > 0 and var open && char.IsWhiteSpace(body[open - 1])
            ? (body[..open].Trim(), body[(open + 1)..^1])
            : (body, null);

    private static MarkupPart FromRole(string role, string body) =>
        role switch
        {
            "envvar" or "ansopt" => new MarkupPart(MarkupKind.Option, body)
            {
                Option = new OptionReference([body], null, null, null, null, IsIgnored: false),
            },
            "ref" or "doc" or "term" when SplitTitle(body) is (var title, not null) => new MarkupPart(MarkupKind.Text, title),
            "rfc" or "pep" => new MarkupPart(MarkupKind.Text, $"{role.ToUpperInvariant()} {body}"),
            _ => new MarkupPart(MarkupKind.Code, body),
        };

    // Punctuation after an address belongs to the sentence, and so does a bracket that the address did not open.
    private static string WithoutTail(string address)
    {
        var trimmed = address.AsSpan().TrimEnd(".,;:!?*_]");
        return (trimmed is [.., ')'] && trimmed.Count(')') > trimmed.Count('(') ? trimmed[..^1].TrimEnd(".,;:!?") : trimmed).ToString();
    }

    private MarkupPart? Convert(Match match)
    {
        var (groups, end) = (match.Groups, match.Index + match.Length);
        if (groups["address"] is { Success: true } found)
        {
            var address = match.Value[0] == '<' ? found.Value : WithoutTail(found.Value);
            return new MarkupPart(MarkupKind.Url, address, match.Index, end - (found.Length - address.Length)) { Target = address };
        }

        var body = groups["body"].Value;
        var part =
            groups["role"].Success ? FromRole(groups["role"].Value, body)
            : groups["reference"].Success ? FromReference(body, isAnonymous: groups["reference"].Length == 2)
            : groups["ticks"].Success
                ? new MarkupPart(MarkupKind.Code, body is [' ', .., ' '] && body.Trim().Length > 0 ? body[1..^1] : body)
            : groups["stars"].Success ? new MarkupPart(groups["stars"].Length == 2 ? MarkupKind.Bold : MarkupKind.Italic, body)
            : Urls.IsSafe(groups["url"].Value) && groups["url"].ValueSpan.ContainsAny("./#:")
                ? new MarkupPart(MarkupKind.Link, groups["label"].Value.Trim('`')) { Target = groups["url"].Value }
            : null;
        return part is null ? null : part with { Start = match.Index, End = end };
    }

    private MarkupPart FromReference(string body, bool isAnonymous)
    {
        var (title, target) = SplitTitle(body);
        target ??=
            isAnonymous && anonymousTargets?.Count > 0
                ? anonymousTargets.Dequeue()
                : namedTargets?.GetValueOrDefault(title.Replace('\n', ' '));
        return string.IsNullOrEmpty(target)
            ? new MarkupPart(MarkupKind.Text, title)
            : new MarkupPart(MarkupKind.Link, title) { Target = target };
    }
}
