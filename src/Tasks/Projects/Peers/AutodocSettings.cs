using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Peers;

/// <summary>Translates <c>autodoc.conf.yaml</c>.</summary>
internal static class AutodocSettings
{
    public static void Translate(PeerTranslation config)
    {
        config.Set(Properties.AnnotationDialect, "Autodoc");

        // Its exclusions are prefixes of a path.
        var (outsideRoles, insideRoles) = (config.Texts("excluded_playbook_dirs"), config.Texts("excluded_roles_dirs"));
        config.Append(
            Properties.ExcludeAnnotationFiles,
            (config.Scope.RoleDirectory is null ? outsideRoles : insideRoles).Select(prefix => $"/{Paths.Join("", prefix)}*")
        );

        var name = config.Text("template") ?? "readme";
        if (config.Text("template_dir") is { } templates)
        {
            TranslateTemplates(config, config.Resolve("template_dir", config.File.Folder, Path.Join(templates, name)));
        }
        else if (name != "readme")
        {
            config.Decline("template", "variables, tags and to-dos are on each role's page, and the report is on the collection's");
        }

        TranslateOutput(config);
        config.DeclineIfPresent("use -v:n, -v:d or -v:diag", "debug_level");
        config.DeclineIfPresent($"set {Properties.Root.Name}", "base_dir");
    }

    // Its own templates give one tree for the whole project. A tree that was ported to Liquid is rendered for each role.
    private static void TranslateTemplates(PeerTranslation config, string? folder)
    {
        if (
            config.Scope.IsShared
            && folder is not null
            && config.Scope.Reader.ListTree(folder, _ => true, null, []).All(name => Path.GetExtension(name) != ".liquid")
        )
        {
            config.Set(PeerTemplates.ProjectTree, folder);
        }
        else
        {
            config.SetTemplate(Properties.DocsTemplateDir, folder, TemplateDialect.Autodoc);
        }
    }

    private static void TranslateOutput(PeerTranslation config)
    {
        var folder = config.Text("output_dir") is { } output ? config.Resolve("output_dir", config.File.Folder, output) : null;
        var page = folder is null ? null : Path.Combine(folder, "README.md");
        var mode = config.Flag("template_overwrite") == true ? "Replace" : null;
        if (!config.Scope.IsShared)
        {
            config.SetPage("output_dir", page);
            config.SetForRole(Properties.DocsMode, mode);
            return;
        }

        config.Set(PeerTemplates.ProjectTreeOutput, folder);
        config.Set(PeerTemplates.ProjectTreeReplaces, mode is null ? null : "true");
        config.Set(Properties.DocsCollectionFile, page);
        if (folder is not null && folder != config.File.Folder)
        {
            config.Set(Properties.DocsDir, folder);
            config.Set(Properties.DocsMode, mode);
        }
        else if (mode is not null && config.Text("template_dir") is null)
        {
            config.Decline(
                "template_overwrite",
                $"it would replace the roles' READMEs too; set {Properties.DocsMode.Name} if you want that"
            );
        }
    }
}
