using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Jinja;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Peers;

/// <summary>A user's template for one page, in whichever language it is.</summary>
/// <param name="engine">Renders Liquid.</param>
/// <param name="page">The page.</param>
/// <param name="names">Makes our own names for it.</param>
/// <param name="diagnostics">Takes the faults.</param>
internal sealed class OwnTemplate(TemplateEngine engine, Page page, Func<TemplateMap> names, List<Diagnostic> diagnostics)
{
    /// <summary>The built-in template of this kind of page.</summary>
    public string BuiltIn { get; init; } = "role";

    /// <summary>The folder of templates that this one belongs to, if any, and all the Jinja2 in it.</summary>
    public (string Folder, IEnumerable<SourceText> Templates)? Tree { get; init; }

    /// <summary>The dialects that only this kind of page can serve.</summary>
    public Func<TemplateDialect, Dialect?> Dialects { get; init; } = _ => null;

    /// <summary>The file with the template's text in it; null if a diagnostic says why not.</summary>
    public GeneratedFile? Write(TemplateSource source)
    {
        var isRole = page.Role is not null;
        var (dialect, text) = RenderInItsDialect(source);

        // An inline template has lost its final line feed on its way through the properties.
        return text is null || dialect is TemplateDialect.Liquid or TemplateDialect.Jinja2
            ? PageFile.Write(page, text, diagnostics, isVerbatim: isRole || dialect != TemplateDialect.Liquid)
            : PeerPageFile.Write(page, source.Origin == TemplateOrigin.Inline ? text + "\n" : text, dialect, diagnostics);
    }

    public string? Render(SourceText template, TemplateDialect name)
    {
        var data = new ModelData(page);
        var dialect =
            Dialects(name) ?? (name == TemplateDialect.Extractor ? ExtractorDialect.Of(page, () => data.ToDict(Names())) : Ours(data));
        return new JinjaPage(page, dialect, Liquid).Render(template, Tree?.Folder, diagnostics);
    }

    public TemplateMap Names()
    {
        var all = names();
        all["page"] = page;
        all["content"] = TemplateMap.Later(() => Liquid(TemplateSource.Section(BuiltIn)).Trim('\n'));
        return all;
    }

    // If no dialect can render it, the faults are those that it has as Jinja2.
    private (TemplateDialect Dialect, string? Text) RenderInItsDialect(TemplateSource source)
    {
        var template = source.Origin == TemplateOrigin.Inline ? new SourceText("", source.Value) : page.Reader.Read(source.Value, []);
        var dialects = template is null
            ? [TemplateDialect.Liquid]
            : TemplateChoice.Of(template, Tree?.Templates ?? [template], page.Settings, isFromSettings: BuiltIn != "playbook");
        var (known, faults) = (diagnostics.Count, new List<Diagnostic>());
        foreach (var dialect in dialects)
        {
            var text = dialect == TemplateDialect.Liquid ? engine.Render(page, source, Names(), diagnostics) : Render(template!, dialect);
            if (diagnostics.Count == known)
            {
                return (dialect, text);
            }

            faults = faults.Count == 0 || dialect != TemplateDialect.Liquid ? diagnostics[known..] : faults;
            diagnostics.RemoveRange(known, diagnostics.Count - known);
        }

        diagnostics.AddRange(faults);
        return (dialects[0], null);
    }

    private string Liquid(TemplateSource source) => engine.Render(page, source, names(), diagnostics) ?? "";

    private Dialect Ours(ModelData data) =>
        new(() => data.ToDict(Names()))
        {
            KeepsFinalNewline = true,
            IsStrict = true,
            Autoescapes = (_, _) => page.Format == DocFormat.Html,
            Filters = data.Filter,
            Sections = name =>
                name.All(letter => char.IsAsciiLetterLower(letter) || letter == '_')
                && BuiltInTemplates.Read($"{page.Format.Markup().Extension()}/{name}{BuiltInTemplates.Extension}") is not null
                    ? [name]
                    : null,
        };
}
