using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Pages;
using AnsibleDoc.Jinja.Library;
using AnsibleDoc.Jinja.Rendering;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Jinja;

/// <summary>One render of one page from Jinja2, in the sandbox that Liquid has.</summary>
/// <param name="page">The page.</param>
/// <param name="dialect">The template's dialect.</param>
/// <param name="renderLiquid">Gives the text of one of our sections, or of a Liquid file.</param>
internal sealed class JinjaPage(Page page, Dialect dialect, Func<TemplateSource, string> renderLiquid)
{
    private readonly TemplateFiles files = new(page);
    private string? home;

    /// <summary>
    /// The page's text, or null if a diagnostic says why not. Includes are looked for in <paramref name="tree"/>, or else beside the template.
    /// </summary>
    public string? Render(SourceText source, string? tree, ICollection<Diagnostic> diagnostics)
    {
        home = tree ?? FolderOf(source);
        var standard = StandardLibrary.Environment;
        var environment = standard with
        {
            Filters = name => dialect.Filters(name) ?? standard.Filters(name),
            Functions = name => dialect.Functions(name) ?? standard.Functions(name),
            Load = Load,
            IsStrict = dialect.IsStrict,
        };
        try
        {
            return environment.Render(Parse(source, isFirst: true), dialect.Variables);
        }
        catch (JinjaRenderException fault)
        {
            var code = fault.InnerException is MissingTemplateException ? Codes.TemplateMissing : Codes.TemplateFault;
            diagnostics.Add(
                TemplateException.Of(code, fault.Place, $"This Jinja2 cannot be rendered: {fault.Message.TrimEnd('.')}.").Diagnostic
            );
        }
        catch (TemplateException fault)
        {
            diagnostics.Add(fault.Diagnostic);
        }

        return null;
    }

    private static string? FolderOf(SourceText source) => Path.GetDirectoryName(source.Path) is { Length: > 0 } folder ? folder : null;

    private Template Parse(SourceText source, bool isFirst = false) =>
        Template.Parse(
            source,
            new SyntaxOptions(Delimiters.Standard, dialect.TrimsBlocks, dialect.LstripsBlocks),
            dialect.KeepsFinalNewline,
            dialect.Autoescapes(source.Path, isFirst)
        );

    private Template? Load(string name, Template from)
    {
        string?[] folders = [.. dialect.Folders, home, FolderOf(from.Source), page.Home, page.Layout.Root];
        return folders.Select(folder => Find(folder, name)).FirstOrDefault(path => path is not null) is { } found ? Open(found)
            : dialect.BuiltIns(name) is { } own ? Parse(new SourceText("", own))
            : dialect.Sections(name) is { } sections
                ? Template.Plain(string.Join('\n', sections.Select(Section).Where(text => text.Length > 0)))
            : null;
    }

    private string? Find(string? folder, string name)
    {
        try
        {
            return files.Find(folder, name, home);
        }
        catch (TemplateException outside)
        {
            throw new MissingTemplateException(outside.Message);
        }
    }

    private string Section(string name) => renderLiquid(TemplateSource.Section(name)).Trim('\n') is { Length: > 0 } text ? text + "\n" : "";

    private Template? Open(string path)
    {
        if (path.EndsWith(BuiltInTemplates.Extension, StringComparison.Ordinal))
        {
            return Template.Plain(renderLiquid(TemplateSource.File(path)));
        }

        if (files.Read(path) is not { } source)
        {
            return null;
        }

        var text = files.TextOf(source);
        return IsAnsibles(path)
            ? Template.Plain(!dialect.KeepsFinalNewline && text.EndsWith('\n') ? text[..^1] : text)
            : Parse(source.WithText(text));
    }

    // The Jinja in a role's or a play's own files is for Ansible to run, so it is shown as written.
    private bool IsAnsibles(string path)
    {
        var isWithTemplates = home is not null && Paths.IsInside(home, path);
        var isInRoleFolder = Paths.Relative(page.Layout.Root, path).Split('/').SkipLast(1).Any(RoleFiles.Folders.Contains);
        return PeerTemplates.IsJinjaFile(path)
            ? isInRoleFolder && !(isWithTemplates && home != page.Home && home != page.Layout.Root)
            : isInRoleFolder || (RoleFiles.IsDataFile(path) && Path.GetDirectoryName(path) != home);
    }
}
