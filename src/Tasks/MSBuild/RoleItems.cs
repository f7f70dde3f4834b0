using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline;
using AnsibleDoc.Projects;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using Microsoft.Build.Framework;

namespace AnsibleDoc.MSBuild;

/// <summary>Works out what a project did to its <c>AnsibleRole</c> items.</summary>
/// <param name="found">The items as Roles.props made them.</param>
/// <param name="kept">The items as the project left them.</param>
/// <param name="byPath">Each role's second item, which holds the settings of an update that named its path.</param>
internal sealed class RoleItems(ITaskItem[] found, ITaskItem[] kept, ITaskItem[] byPath)
{
    /// <summary>True for nearly every project, which is then spared a second search for its roles.</summary>
    public bool AreUntouched =>
        kept.Length == found.Length && kept.Concat(byPath).All(item => FolderOf(item).Length > 0 && SettingsOf(item).Count == 0);

    /// <summary>The roles to build, each with its own settings.</summary>
    public IReadOnlyList<RequestItem> Select(BuildSettings settings, Location projectFile, IBuildLog log)
    {
        // The compiler reports whatever is wrong with the layout itself.
        var layout = ProjectFinder.Find(settings, new FileReader(), []);
        var byFolder = layout.Roles.ToDictionary(role => role.Directory);
        var own = new Dictionary<string, Dictionary<string, string>>();
        foreach (var item in kept)
        {
            var isIncluded = FolderOf(item).Length == 0;
            var role =
                byFolder.GetValueOrDefault(Paths.Absolute(settings.ProjectFolder, isIncluded ? item.ItemSpec : FolderOf(item)))
                ?? (isIncluded ? layout.Resolve(item.ItemSpec) : null);
            if (role is not null)
            {
                own.TryAdd(role.Directory, new(StringComparer.OrdinalIgnoreCase));
                Apply(item, own[role.Directory], projectFile, log);
            }
            else if (isIncluded)
            {
                var hint = Spelling.DidYouMean(item.ItemSpec, layout.Roles.Select(other => other.Name));
                log.Report(
                    Codes.UnknownRoleSelected.At(
                        projectFile,
                        $"The AnsibleRole item '{item.ItemSpec}' is not a role in '{layout.Root}'.{hint} Run -t:ListRoles to see the names."
                    )
                );
            }
        }

        foreach (var item in byPath.Where(item => own.ContainsKey(FolderOf(item))))
        {
            Apply(item, own[FolderOf(item)], projectFile, log);
        }

        // A role that evaluation did not see has no item to remove. It follows the role around it, or else goes when all the others do.
        var seen = found.Select(FolderOf).ToHashSet();
        var allRemoved = found.Length > 0 && kept.All(item => FolderOf(item).Length == 0);
        bool IsBuilt(string? folder) =>
            folder is null ? !allRemoved : own.ContainsKey(folder) || (!seen.Contains(folder) && IsBuilt(Path.GetDirectoryName(folder)));
        return
        [
            .. layout
                .Roles.Where(role => IsBuilt(role.Directory))
                .Select(role => new RequestItem(role.Directory, own.GetValueOrDefault(role.Directory) ?? [])),
        ];
    }

    private static void Apply(ITaskItem item, Dictionary<string, string> own, Location projectFile, IBuildLog log)
    {
        foreach (var (name, value) in SettingsOf(item))
        {
            // Other metadata is the user's own business, unless it looks like a property that would silently have no effect.
            var names = Properties.All().Select(setting => setting.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
            if (names.Contains(name))
            {
                own[name] = value;
            }
            else if (name.StartsWith("Ansible", StringComparison.OrdinalIgnoreCase) || names.Contains("Ansible" + name))
            {
                var hint = names.TryGetValue("Ansible" + name, out var meant)
                    ? $" Did you mean '{meant}'?"
                    : Spelling.DidYouMean(name, names);
                log.Report(
                    Codes.BadSetting.At(
                        projectFile,
                        $"The AnsibleRole item '{item.GetMetadata("Name")}' sets {name}, which is not a property.{hint} Run -t:Help to see them all."
                    )
                );
            }
        }
    }

    private static string FolderOf(ITaskItem item) => item.GetMetadata("Folder");

    private static Dictionary<string, string> SettingsOf(ITaskItem item)
    {
        var metadata = TaskItems.MetadataOf(item);
        metadata.Remove("Folder");
        metadata.Remove("Name");
        return metadata;
    }
}
