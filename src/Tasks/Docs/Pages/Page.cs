using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Formats;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Pages;

/// <summary>One file about to be rendered: where it goes, in which format, and what is there now.</summary>
internal sealed class Page : IView<Page>
{
    private readonly List<Diagnostic> readFaults = [];
    private readonly Lazy<SourceText?> existing;
    private readonly Lazy<MarkedText?> marked;
    private PageLinks? links;
    private PageFormat? writer;
    private RstHeadings? headings;
    private List<string>? ownSections;

    /// <summary><paramref name="home"/> is the folder of the thing described, where its includes and relative links start.</summary>
    public Page(ProjectLayout layout, BuildSettings settings, FileReader reader, string path, DocFormat format, string home)
    {
        (Layout, Settings, Reader, Format, Home) = (layout, settings, reader, format, home);
        // Two names that differ only in case are one file on macOS and Windows.
        Path = format is DocFormat.Markdown or DocFormat.Rst ? PagePaths.AsSpelled(reader, path) : path;
        existing = new(() => reader.Read(Path, readFaults));
        marked = new(ScanExisting);
    }

    public static MemberTable<Page> Members { get; } =
        new()
        {
            ["format"] = page => page.Extension,
            ["path"] = page => page.RelativePath,
            ["project"] = page => CollectionModel.NameOf(page.Layout),
            ["has_title"] = page => page.HasTitle,
            ["own_sections"] = page => page.OwnSections,
            ["site"] = page => page.SiteRoot,
        };

    public ProjectLayout Layout { get; }

    public BuildSettings Settings { get; }

    public FileReader Reader { get; }

    public string Path { get; }

    public DocFormat Format { get; }

    /// <summary>The format as templates know it: <c>md</c>, <c>rst</c>, <c>html</c>, or any other extension.</summary>
    public string Extension => Format == DocFormat.Other ? System.IO.Path.GetExtension(Path).TrimStart('.') : Format.Extension();

    public string Home { get; }

    public Anchors Anchors { get; init; } = new();

    /// <summary>What must be hidden in any file that a template includes.</summary>
    public Secrets Secrets { get; init; } = new();

    /// <summary>The role that the page describes, if it describes one.</summary>
    public RoleFolder? Role { get; init; }

    /// <summary>Text that opens the page.</summary>
    public string Header { get; init; } = "";

    /// <summary>What a generated block tells a reader to edit instead.</summary>
    public string Advice { get; init; } = "Edit the comments, specs or templates that it comes from, and build.";

    /// <summary>Gives the names of the built-in sections that the author's own text makes needless.</summary>
    public Func<Page, IEnumerable<string>> FindOwnSections { get; init; } = page => AuthorsSections.Of(page.Written, []);

    /// <summary>What people wrote around the block: in the file, and in the header.</summary>
    public IEnumerable<WrittenPage> Written =>
        new[] { Marked?.Source, Header.Length > 0 ? new SourceText(Path, Header) : null }.OfType<SourceText>().Select(WrittenPage.Of);

    private List<string> OwnSections => ownSections ??= [.. FindOwnSections(this)];

    public bool IsReplaced => Settings.Get(Properties.DocsMode) == "Replace";

    public SourceText? Existing => existing.Value;

    public IReadOnlyList<Diagnostic> ReadFaults => Existing is null ? readFaults : [];

    /// <summary>The present file and its markers; null if there is none, or if it is to be rewritten whole.</summary>
    public MarkedText? Marked => marked.Value;

    /// <summary>Whether text of the user's comes first and gives the page its title.</summary>
    public bool HasTitle =>
        Format == DocFormat.Rst ? Headings.HasTitle : Header.Length > 0 || !string.IsNullOrWhiteSpace(Marked?.TextBefore);

    public string RelativePath => Paths.Relative(Layout.Root, Path);

    /// <summary>The way from this page to the site's folder, ending in a slash unless it is empty.</summary>
    public string SiteRoot =>
        Links.OfFile(PagePaths.DocsFolder(Layout, Settings, DocFormat.Html)) is var folder and not "." ? $"{folder}/" : "";

    public PageLinks Links => links ??= new PageLinks(this);

    public PageFormat Writer => writer ??= PageFormat.For(Format, Links);

    private RstHeadings Headings => headings ??= new RstHeadings($"{Marked?.TextBefore}\n\n{Header}", Marked?.TextAfter ?? "");

    /// <summary>A heading around text that is escaped already. Level 1 is the page's title.</summary>
    public string Heading(string text, int level) =>
        (Format, Math.Clamp(level, 1, 6)) switch
        {
            (DocFormat.Rst, var depth) => Headings.Write(text, depth),
            (DocFormat.Html, var depth) => $"<h{depth}>{text}</h{depth}>",
            (_, var depth) => $"{new string('#', depth)} {text}",
        };

    // The extractor marks its pages as generated, so all of such a page may go.
    private MarkedText? ScanExisting() =>
        Existing is { } text
        && !IsReplaced
        && Format.MarkersIn(Path) is { } style
        && Markers.Scan(text, style) is var scanned
        && !(scanned is { Main: null, Fault: null } && PeerPages.IsSigned(text.Text))
            ? scanned
            : null;
}
