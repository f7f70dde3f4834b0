using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Docs.Formats;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Pages;

/// <summary>Turns what a page mentions into links from that page. What cannot be found, or is not safe, stays text.</summary>
internal sealed class PageLinks(Page page) : IPageLinks
{
    private readonly string folder = Path.GetDirectoryName(page.Path) ?? page.Layout.Root;
    private readonly string? sourceUrl = page.Settings.Get(Properties.DocsSourceUrl)?.TrimEnd('/');
    private readonly Dictionary<string, Span> sources = [];

    public string LabelPrefix { get; } = Anchors.Slug(page.Role?.FullName ?? Path.GetFileNameWithoutExtension(page.Path));

    public bool UsesSphinx => page.Settings.Get(Properties.DocsSphinx);

    private string? CollectionRole => page.Layout.Collection is null ? null : page.Role?.FullName;

    public string OfFile(string path) => Urls.FromPath(Paths.Relative(folder, path));

    public string? OfRole(string name) =>
        page.Layout.Resolve(name) is { } role && !page.Settings.IsSet(Properties.DocsTemplateDir)
            ? OfFile(PagePaths.OfRole(page.Layout, page.Settings, page.Reader, role, page.Format.Markup()))
            : null;

    /// <summary>A link to the file and not the line, so that an edit does not change every row below it.</summary>
    public Span OfSource(SourcePlace place)
    {
        if (!sources.TryGetValue(place.Path, out var file))
        {
            var url =
                sourceUrl is not null && Urls.IsSafe(sourceUrl)
                    ? $"{Urls.Encode(sourceUrl)}/{Urls.FromPath(place.File)}"
                    : OfFile(place.Path);
            sources[place.Path] = file = new Span(
                SpanStyle.Text,
                Paths.IsInside(page.Home, place.Path) ? Paths.Relative(page.Home, place.Path) : place.File
            )
            {
                Url = url,
            };
        }

        return file;
    }

    /// <summary>The span as a link, if the address is safe. A relative one starts at <paramref name="start"/>.</summary>
    public Span OfAddress(Span span, string address, string start)
    {
        if (!Urls.IsSafe(address))
        {
            return address.Length == 0 || address == span.Text ? span : span with { Text = $"{span.Text} ({address})" };
        }

        if (address is ['#', .. var anchor] && page.Anchors.Contains(anchor))
        {
            return span with { Anchor = anchor };
        }

        var url = Urls.Encode(address);
        var end = url.AsSpan().IndexOfAny('?', '#') is >= 0 and var index ? index : url.Length;
        var moves = Urls.IsRelativeFile(url) && start != folder && !url.Contains("%00", StringComparison.Ordinal);
        return span with { Url = moves ? OfFile(Paths.Absolute(start, Uri.UnescapeDataString(url[..end]))) + url[end..] : url };
    }

    public Span Resolve(MarkupPart part, string? entryPoint) =>
        part.Kind switch
        {
            MarkupKind.Code => new Span(SpanStyle.Code, part.Text),
            MarkupKind.Italic => new Span(SpanStyle.Italic, part.Text),
            MarkupKind.Bold => new Span(SpanStyle.Bold, part.Text),
            MarkupKind.HorizontalLine => new Span(SpanStyle.Rule, ""),
            MarkupKind.Url or MarkupKind.Link => OfAddress(
                new Span(SpanStyle.Text, part.Text.Length > 0 ? part.Text : part.Target),
                part.Target.Trim(),
                page.Home
            ),
            MarkupKind.Reference => new Span(SpanStyle.Text, part.Text) { Role = "ref", RoleArgument = part.Target },
            MarkupKind.Value => new Span(SpanStyle.Code, part.Text) { Role = "ansval", RoleArgument = part.Text },
            MarkupKind.Environment => new Span(SpanStyle.Code, part.Text) { Role = "ansenvvar", RoleArgument = part.Text },
            MarkupKind.Module or MarkupKind.Plugin => new Span(SpanStyle.Code, part.Text)
            {
                Url = OfPlugin(part.Text, part.Target),
                Role = part.Target == "role" && OfRole(part.Text) is not null ? null : "ansplugin",
                RoleArgument = $"{part.Text}#{part.Target}",
            },
            MarkupKind.Option or MarkupKind.ReturnValue => OfOption(part, part.Option!, entryPoint),
            _ => new Span(SpanStyle.Text, part.Text),
        };

    /// <summary>The label that antsibull's <c>:ansopt:</c> and <c>:ansretval:</c> look for, if the anchor is that of a collection role's variable.</summary>
    public string? SphinxLabel(string anchor) =>
        CollectionRole is { } role && page.Anchors.TargetOf(anchor) is { } target && target.Path.All(name => name == Anchors.Slug(name))
            ? $"ansible_collections.{role}_role__{(target.Kind == OptionKind.Output ? "return" : "parameter")}-{Anchors.Slug(target.EntryPoint)}__{string.Join('/', target.Path)}"
            : null;

    private string? OfPlugin(string name, string type) => (type == "role" ? OfRole(name) : null) ?? Urls.OfPlugin(name, type);

    private Span OfOption(MarkupPart part, OptionReference option, string? entryPoint)
    {
        var text = option.Value is null ? part.Text : $"{part.Text}={option.Value}";
        var span = new Span(SpanStyle.Code, text) { Role = part.Kind == MarkupKind.Option ? "ansopt" : "ansretval", RoleArgument = text };
        if (option.Plugin is { } plugin && plugin != page.Role?.FullName)
        {
            var entry = option.EntryPoint is null ? "" : $"{option.EntryPoint}:";
            return span with { Url = OfPlugin(plugin, option.PluginType!), RoleArgument = $"{plugin}#{option.PluginType}:{entry}{text}" };
        }

        var kind = part.Kind == MarkupKind.Option ? OptionKind.Input : OptionKind.Output;
        if (option.IsIgnored || page.Anchors.Find(kind, option.EntryPoint ?? entryPoint, option.Path) is not { } target)
        {
            return span;
        }

        // Antsibull's roles can link only within a collection, so elsewhere the plain link stands.
        return SphinxLabel(target.Anchor) is null
            ? span with
            {
                Anchor = target.Anchor,
                Role = null,
            }
            : span with
            {
                Anchor = target.Anchor,
                RoleArgument = $"{CollectionRole}#role:{target.EntryPoint}:{text}",
            };
    }
}
