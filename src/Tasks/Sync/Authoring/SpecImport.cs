using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Authoring;

/// <summary>Merges a config file or a defaults file into a role's spec, or into a spec at another path.</summary>
internal static class SpecImport
{
    public static SyncResult Run(AnalyzedRole analysis) => Run(analysis.Role, overlay => SpecSync.Run(analysis, overlay));

    /// <summary>Imports into <c>AnsibleImportOutput</c> in a folder that has no role. An empty one stands in, and nothing is written to it.</summary>
    public static SyncResult RunWithoutRole(ProjectLayout layout, BuildSettings settings, FileReader reader)
    {
        var folder = new RoleFolder("role", "role", Path.Combine(layout.Root, "roles", ".import"));
        var role = new Role(new ProjectLayout(layout.Root, layout.Kind, layout.Collection, [folder]), folder, settings, reader);
        return Run(role, sync: null);
    }

    private static SyncResult Run(Role role, Func<Action<SyncContext>, SyncResult>? sync)
    {
        var diagnostics = new List<Diagnostic>();
        var (asItStands, isConfig) = (new ArgumentSpec(role.SpecDocument), role.Settings.IsSet(Properties.ImportConfig));
        var document = Open(role, diagnostics);
        var entryPoints =
            document is null ? YamlMapping.Empty
            : isConfig ? new ConfigReader(diagnostics).Read(document)
            : DefaultsImport.Read(document, role, diagnostics);
        if (HasFailed())
        {
            return SyncResult.Apart(null, asItStands, diagnostics);
        }

        var output = role.Settings.GetPath(Properties.ImportOutput);
        if (sync is null || (output is not null && output != (role.SpecDocument?.Source.Path ?? role.PathOf("meta/argument_specs.yml"))))
        {
            var file = WriteApart(output!, role, spec => Overlay(spec, new SpecLock(null)), diagnostics);
            return SyncResult.Apart(HasFailed() ? null : file, asItStands, diagnostics);
        }

        var result = sync(context => Overlay(context.Spec, context.Lock));
        return HasFailed() ? SyncResult.Apart(null, asItStands, diagnostics) : result.Reporting(diagnostics);

        bool HasFailed() => diagnostics.Exists(diagnostic => diagnostic.IsError);

        void Overlay(SpecFile spec, SpecLock state) =>
            new SpecOverlay(spec, state, SpecValues.VersionAdded(role), diagnostics) { TakesOwnership = isConfig }.Apply(entryPoints);
    }

    private static YamlDocument? Open(Role role, List<Diagnostic> diagnostics)
    {
        var (config, defaults) = (role.Settings.GetPath(Properties.ImportConfig), role.Settings.GetPath(Properties.ImportDefaults));
        if ((config ?? defaults) is not { } path || (config is not null && defaults is not null))
        {
            diagnostics.Add(
                Codes.BadImport.At(
                    Location.None,
                    $"ImportSpec reads one file. Name it with either -p:{Properties.ImportConfig.Name} or -p:{Properties.ImportDefaults.Name}."
                )
            );
            return null;
        }

        if (!role.Reader.Exists(path))
        {
            diagnostics.Add(
                Codes.BadImport.At(Location.OfFile(path), "This file does not exist. Give its path from the project file's folder.")
            );
        }

        var document = role.Reader.Read(path, diagnostics) is { } source ? YamlReader.Read(source) : null;
        diagnostics.AddRange(document?.Diagnostics ?? []);
        return document is { IsBroken: false } ? document : null;
    }

    private static GeneratedFile? WriteApart(string path, Role role, Action<SpecFile> edit, List<Diagnostic> diagnostics)
    {
        var before = role.Reader.Read(path, diagnostics);
        if ((before is null ? SpecFile.New(path) : SpecFile.Of(YamlReader.Read(before))) is not { } spec)
        {
            diagnostics.Add(
                Codes.BadImport.At(
                    Location.OfFile(path),
                    $"This file is no spec, so nothing is merged into it. Give {Properties.ImportOutput.Name} another path."
                )
            );
            return null;
        }

        edit(spec);
        return spec.Splice(flushLists: false, diagnostics) is { } merged
            ? new GeneratedFile(GeneratedKind.Other, before, merged.Source)
            : null;
    }
}
