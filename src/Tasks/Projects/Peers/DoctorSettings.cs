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
            config.Text("base_dir", "role_dir") is { } given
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
        if (config.Flag("dry_run") is { } isDry)
        {
            Array.ForEach(
                [Properties.GenerateDocs, Properties.GenerateSpecs, Properties.GenerateDefaults],
                setting => config.Set(setting, isDry ? "false" : "true")
            );
        }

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
            config.SetTemplate(
                Properties.DocsTemplateDir,
                config.Resolve("template.src", config.RoleDirectory, Path.Join(folder, name)),
                TemplateDialect.Doctor
            );
        }
        else if (source is not null)
        {
            config.Decline(
                "template.src",
                $"a build never uses the network, so the built-in page is written; set {Properties.DocsTemplateDir.Name} to a local copy"
            );
        }
        else if (name is "readme-adoc" or "hugo-book")
        {
            config.SetForRole(PeerTemplates.DoctorBuiltIn, name);
        }
        else if (name != "readme")
        {
            config.Decline("template.name", $"'{name}' is not built in; give its folder as template.src");
        }

        var partials = Path.Combine(config.File.Folder, ".ansibledoctor");
        var hasPartials =
            config.Scope.Reader.List(config.File.Folder).Folders.Contains(".ansibledoctor")
            && config.Scope.Reader.List(partials).Files.Any(PeerTemplates.IsJinjaFile);
        config.SetForRole(PeerTemplates.DoctorPartials, hasPartials ? partials : null);
        TranslateOptions(config, hasOwnTemplates: hasPartials || source is ["local", _]);
    }

    private static void TranslateOptions(PeerTranslation config, bool hasOwnTemplates)
    {
        const string Options = "template.options.";
        config.KeepAll(Options, PeerTemplates.DoctorOptionPrefix);
        if (hasOwnTemplates)
        {
            config.TakeAll(Options);
        }
        else
        {
            config.DeclineIfPresent("text is always tidied", "renderer.autotrim", "template_autotrim");
            config.DeclineIfPresent("a page has both a table and details", Options + "tabulate_vars", Options + "tabulate_variables");
        }

        config.Set(PeerTemplates.DoctorTrims, config.Flag("renderer.autotrim", "template_autotrim")?.ToString());
    }
}
