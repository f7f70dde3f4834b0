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

        TranslateOutput(config);
        var name = config.Text("template") ?? "readme";
        if (config.Text("template_dir") is { } templates)
        {
            config.SetForRole(Properties.DocsTemplateDir, config.Resolve("template_dir", config.File.Folder, Path.Join(templates, name)));
        }
        else if (name != "readme")
        {
            config.Decline("template", "variables, tags and to-dos are on each role's page, and the report is on the collection's");
        }

        config.DeclineIfPresent("use -v:n, -v:d or -v:diag", "debug_level");
        config.DeclineIfPresent($"set {Properties.Root.Name}", "base_dir");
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

        config.Set(Properties.DocsCollectionFile, page);
        if (folder is not null && folder != config.File.Folder)
        {
            config.Set(Properties.DocsDir, folder);
            config.Set(Properties.DocsMode, mode);
        }
        else if (mode is not null)
        {
            config.Decline(
                "template_overwrite",
                $"it would replace the roles' READMEs too; set {Properties.DocsMode.Name} if you want that"
            );
        }
    }
}
