using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Peers;

/// <summary>Translates ansible-doctor's settings, under today's keys and those from before its version 5.</summary>
internal static class DoctorSettings
{
    public static void Translate(PeerTranslation config)
    {
        config.Set(Properties.AnnotationDialect, "Doctor");
        TranslateInput(config);
        TranslateOutput(config);
        TranslateTemplate(config);
        config.DeclineIfPresent("use -v:n, -v:d or -v:diag", "logging.level");
        config.DeclineIfPresent("use -bl for a structured log", "logging.json");
        config.DeclineIfPresent("text is always tidied", "renderer.autotrim", "template_autotrim");
        config.DeclineIfPresent(
            "a page has both a table and details",
            "template.options.tabulate_vars",
            "template.options.tabulate_variables"
        );
    }

    private static void TranslateInput(PeerTranslation config)
    {
        config.Append(Properties.ExcludeAnnotationFiles, config.Texts("exclude_files"));
        config.Append(Properties.ExcludeTags, config.Texts("exclude_tags"));
        foreach (var kind in Properties.AnnotationKinds.Choices)
        {
            config.Append(
                Properties.AnnotationSubtypes,
                config.Texts($"annotations.{kind}.subtypes").Select(subtype => $"{kind}:{subtype}")
            );
        }

        // Roles are always detected, and all of them are built.
        config.Flag("recursive");
        config.Flag("role.autodetect", "role_detection");
        if (config.Text("role.name", "role_name") is { } name)
        {
            if (config.File.Folder == config.Scope.Root && !config.Scope.IsShared)
            {
                config.Set(Properties.RoleName, name);
            }
            else if (name != Path.GetFileName(config.File.Folder))
            {
                config.Decline("role.name", "a role under roles/ is named by its folder; '# @meta name: ...' sets its title");
            }
        }

        if (
            config.Text("base_dir") is { } given
            && config.Resolve("base_dir", config.File.Folder, given) is { } folder
            && folder != config.File.Folder
        )
        {
            if (config.File.Folder == config.Scope.Root)
            {
                config.Set(Properties.Root, Path.GetFileName(folder) == "roles" ? Path.GetDirectoryName(folder) : folder);
            }
            else
            {
                config.Decline("base_dir", $"set {Properties.Root.Name}");
            }
        }
    }

    private static void TranslateOutput(PeerTranslation config)
    {
        config.Set(
            Properties.GenerateDocs,
            config.Flag("dry_run") switch
            {
                true => "false",
                false => "true",
                null => null,
            }
        );
        config.SetForRole(
            Properties.DocsMode,
            config.Flag("renderer.force_overwrite", "force_overwrite") switch
            {
                true => "Replace",
                false => "Inject",
                null => null,
            }
        );
        config.Set(
            Properties.DocsOrder,
            config.Flag("template.options.sort_vars") switch
            {
                true => "Name",
                false => "Source",
                null => null,
            }
        );
        if (config.Text("renderer.include_header", "custom_header") is { } header)
        {
            config.SetForRole(Properties.DocsHeader, config.Resolve("renderer.include_header", config.RoleDirectory, header));
        }

        var (destination, oldFolder) = (config.Text("renderer.dest"), config.Text("output_dir"));
        if ((destination ?? oldFolder) is { } given && config.Resolve("renderer.dest", config.RoleDirectory, given) is { } path)
        {
            var isFolder =
                destination is null
                || destination.EndsWith('/')
                || Paths.IsInside(path, config.RoleDirectory)
                || config.Scope.Reader.List(Path.GetDirectoryName(path)!).Folders.Contains(Path.GetFileName(path));
            config.SetPage("renderer.dest", isFolder ? Path.Combine(path, "README.md") : path);
        }
    }

    private static void TranslateTemplate(PeerTranslation config)
    {
        var name = config.Text("template.name", "template") ?? "readme";
        var source =
            config.Text("template.src")?.Split('>', 2, StringSplitOptions.TrimEntries)
            ?? (config.Text("template_dir") is { } old ? ["local", old] : null);
        if (source is ["local", var folder])
        {
            config.SetForRole(Properties.DocsTemplateDir, config.Resolve("template.src", config.RoleDirectory, Path.Join(folder, name)));
        }
        else if (source is not null)
        {
            config.Decline(
                "template.src",
                $"a build never uses the network, so the built-in page is written; set {Properties.DocsTemplateDir.Name} to a local copy"
            );
        }
        else if (name != "readme")
        {
            config.Decline(
                "template.name",
                $"'{name}' is not built in; set {Properties.DocsFormat.Name} or {Properties.DocsTemplateDir.Name}"
            );
        }

        var folderOfPartials = Path.Combine(config.File.Folder, ".ansibledoctor");
        var partials = Paths.IsInside(folderOfPartials, config.File.Path) ? config.Scope.Reader.List(folderOfPartials).Files : [];
        foreach (var partial in partials.Where(file => file.EndsWith(".j2", StringComparison.Ordinal)))
        {
            config.Decline($".ansibledoctor/{partial}", $"port it to Liquid, as a section in {Properties.DocsSectionsDir.Name}");
        }
    }
}
