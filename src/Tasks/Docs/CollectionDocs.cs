using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Collection;
using AnsibleDoc.Docs.Formats;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Peers;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml.Json;

namespace AnsibleDoc.Docs;

/// <summary>Renders what spans the roles: the collection's page, and the site's index, search, style and script.</summary>
internal sealed class CollectionDocs(TemplateEngine engine, ProjectLayout layout, BuildSettings settings, FileReader reader)
{
    private readonly List<GeneratedFile?> files = [];
    private readonly List<Diagnostic> diagnostics = [];

    /// <summary>With <paramref name="roles"/> null, because some are unknown, only what does not depend on them is returned.</summary>
    public static DocsResult Render(
        TemplateEngine engine,
        ProjectLayout layout,
        BuildSettings settings,
        FileReader reader,
        IReadOnlyList<RoleSummary>? roles,
        IReadOnlyList<PlaybookSummary> playbooks
    ) =>
        new CollectionDocs(engine, layout, settings, reader).RenderAll(
            roles is null ? null : [.. roles.OrderBy(role => role.Name, StringComparer.Ordinal)],
            [.. playbooks.OrderBy(playbook => playbook.Path, StringComparer.Ordinal)]
        );

    private DocsResult RenderAll(IReadOnlyList<RoleSummary>? roles, IReadOnlyList<PlaybookSummary> playbooks)
    {
        var formats = PagePaths.Formats(settings);
        diagnostics.AddRange(ReplacedSections.FindUnused(settings, reader));
        if (
            formats.Contains(DocFormat.Html)
            || roles?.Any(role => role.Pages.GetValueOrDefault(DocFormat.Html)?.EndsWith(".html", StringComparison.Ordinal) == true) == true
        )
        {
            RenderSite(roles, playbooks);
        }

        if (roles is not null && settings.IsSet(PeerTemplates.ProjectTree))
        {
            files.AddRange(OwnProjectPages.Render(engine, layout, settings, reader, roles, playbooks, diagnostics));
        }
        else if (roles is not null && layout.Kind != ProjectKind.StandaloneRole && settings.Get(Properties.GenerateCollectionPage))
        {
            foreach (var format in formats.Where(format => format != DocFormat.Html))
            {
                RenderPage(new CollectionModel(layout, roles, playbooks, format), format);
                FillRoleBlocks(roles, format);
            }
        }

        return new DocsResult([.. files.OfType<GeneratedFile>()], [.. diagnostics.Distinct()]);
    }

    private void RenderPage(CollectionModel model, DocFormat format)
    {
        if (format == DocFormat.Json)
        {
            files.Add(PageFile.WriteJson(InDocsFolder("index.json", format), model.TopNames(), diagnostics));
            return;
        }

        var chosen = settings.GetPath(Properties.DocsCollectionFile);
        var page =
            chosen is not null
                ? PageAt(
                    Path.GetExtension(chosen) is ".md" or ".rst" or "" ? Path.ChangeExtension(chosen, format.Extension()) : chosen,
                    format
                )
            : settings.IsSet(Properties.DocsDir) ? InDocsFolder($"index.{format.Extension()}", format)
            : Readme(format) is { Marked.Main: not null } readme ? readme
            : InDocsFolder($"roles.{format.Extension()}", format);

        // Nobody asked for a page at this name, so one that a person wrote is not touched.
        if (chosen is null && page is { Existing.Text.Length: > 0, Marked: null or { Main: null, Fault: null } })
        {
            diagnostics.Add(
                Codes.ForeignPage.At(
                    Location.OfFile(page.Path),
                    $"The collection's page would go here, and this file has no markers, so it is left alone. Add them, or set {Properties.DocsCollectionFile.Name}."
                )
            );
            return;
        }

        files.Add(
            PageFile.Write(page, engine.Render(page, TemplateSource.Section("collection"), model.TopNames(), diagnostics), diagnostics)
        );
    }

    // docsmith keeps blocks for single roles in the collection's README. Each gets the role's variables, linked to its page.
    private void FillRoleBlocks(IReadOnlyList<RoleSummary> roles, DocFormat format)
    {
        if (
            format == DocFormat.Json
            || Readme(format) is not { Marked: { } marked } readme
            || !marked.Blocks.Any(block => block.Name.Contains(' '))
        )
        {
            return;
        }

        var earlier = files.FindIndex(file => file?.Path == readme.Path);
        var filled = PageFile.Fill(
            earlier < 0 ? marked : Markers.Scan(files[earlier]!.After, marked.Style),
            block =>
                block.Name.Split(' ', 2) is [_, var name]
                && roles.FirstOrDefault(role => role.Name == name) is { } role
                && role.Pages.TryGetValue(format, out var page)
                    ? string.Join(
                        '\n',
                        Headings(block, page)
                            .Concat(
                                role.Variables.Where(variable => variable.IsInput)
                                    .Select(variable =>
                                        $"- {Line(variable, page, block.Name.StartsWith("MAIN", StringComparison.Ordinal))}"
                                    )
                            )
                    )
                    : null
        );
        files.RemoveAll(file => file?.Path == readme.Path);
        files.Add(new GeneratedFile(GeneratedKind.Docs, marked.Source, filled));

        // The generated headings are not on disk yet, and the variables stand for them.
        IEnumerable<string> Headings(MarkedBlock block, string page) =>
            block.Name.StartsWith("TOC-FULL", StringComparison.Ordinal)
            && format == DocFormat.Markdown
            && reader.Read(Paths.Absolute(layout.Root, page), []) is { } text
                ? TableOfContents.Entries(text.WithText(Markers.AuthorsText(text)), null, Urls.FromPath(page))
                : [];

        string Line(VariableSummary variable, string page, bool isDescribed) =>
            readme.Writer.Line([
                readme.Links.OfAddress(
                    new Span(SpanStyle.Code, variable.Path),
                    Urls.FromPath(page) + (format == DocFormat.Markdown ? $"#{variable.Anchor}" : ""),
                    layout.Root
                ),
                new Span(SpanStyle.Text, isDescribed ? $" ({variable.Type}): {variable.Summary}".TrimEnd(' ', ':') : ""),
            ]);
    }

    private void RenderSite(IReadOnlyList<RoleSummary>? roles, IReadOnlyList<PlaybookSummary> playbooks)
    {
        foreach (var name in new[] { "site.css", "site.js" })
        {
            var own = reader
                .Read(Path.Combine(BuiltInTemplates.FolderOf(settings), DocFormat.Html.Extension(), name), diagnostics)
                ?.Text.ReplaceLineEndings("\n");
            AddAsset(name, own ?? BuiltInTemplates.Read($"html/{name}")!);
        }

        if (roles is null)
        {
            return;
        }

        // A script and not JSON, because a page opened from the disk may not fetch anything.
        var index = InDocsFolder("index.html", DocFormat.Html);
        var rows =
            from role in roles
            where role.Pages.ContainsKey(DocFormat.Html)
            let url = index.Links.OfFile(Paths.Absolute(layout.Root, role.Pages[DocFormat.Html]))
            select $"[{Strings(role.Name, url, role.Description)},[{string.Join(',', role.Variables.Select(variable => $"\n[{Strings(variable.Path, variable.Anchor, variable.Type, variable.Summary)}]"))}]]";
        AddAsset("search-index.js", $"window.ansibleDocIndex = [\n{string.Join(",\n", rows)}\n];\n");
        files.Add(
            PageFile.Write(
                index,
                engine.Render(
                    index,
                    TemplateSource.Section("collection"),
                    new CollectionModel(layout, roles, playbooks, DocFormat.Html).TopNames(),
                    diagnostics
                ),
                diagnostics
            )
        );

        static string Strings(params string[] texts) => string.Join(',', texts.Select(JsonWriter.Quote));
    }

    private void AddAsset(string name, string text) =>
        files.Add(PageFile.WriteSigned(InDocsFolder(name, DocFormat.Html), $"/* {PageFile.Signature} */\n{text}", diagnostics));

    private Page Readme(DocFormat format) => PageAt(PagePaths.Readme(reader, layout.Root, format), format);

    private Page InDocsFolder(string name, DocFormat format) =>
        PageAt(Path.Combine(PagePaths.DocsFolder(layout, settings, format), name), format);

    // Replace mode is for the roles' pages. It never costs a collection its README.
    private Page PageAt(string path, DocFormat format) =>
        new(
            layout,
            format is DocFormat.Markdown or DocFormat.Rst ? settings.OverriddenBy([new(Properties.DocsMode.Name, "Inject")]) : settings,
            reader,
            path,
            format,
            layout.Root
        );
}
