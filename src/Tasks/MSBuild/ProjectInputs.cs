using AnsibleDoc.Pipeline;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using Microsoft.Build.Framework;

namespace AnsibleDoc.MSBuild;

/// <summary>The one list that Inputs.targets gathers, sorted by what each item stands for.</summary>
internal sealed class ProjectInputs(IEnumerable<ITaskItem> items)
{
    private readonly ILookup<string, ITaskItem> byKind = items.ToLookup(item => item.GetMetadata(TaskItems.InputKind));

    public string ProjectFile => Project.ItemSpec;

    private ITaskItem Project => byKind["Project"].First();

    /// <summary>The request that the project makes. Items that make no sense are reported to the log.</summary>
    public BuildRequest ToRequest(Command command, IBuildLog log)
    {
        var folder = Path.GetDirectoryName(ProjectFile)!;
        var settings = new BuildSettings(folder, byKind["Property"].ToDictionary(item => item.ItemSpec, item => item.GetMetadata("Value")));
        var cache = Path.Combine(Paths.Absolute(folder, Project.GetMetadata("IntermediateFolder").Replace('\\', '/')), "ansibledoc");
        var roles = new RoleItems([.. byKind["FoundRole"]], [.. byKind["Role"]], [.. byKind["RoleByPath"]]);
        string PathOf(ITaskItem item) => Paths.Absolute(folder, item.ItemSpec.Replace('\\', '/'));
        var included = byKind["Inventory"].Where(item => item.GetMetadata("_IsFound").Length == 0).Select(PathOf).Distinct().ToList();
        return new BuildRequest(command, ProjectFile, settings, cache)
        {
            Roles = roles.AreUntouched ? null : roles.Select(settings, Location.OfFile(ProjectFile), log),
            Inventories = included,
            RemovedInventories =
            [
                .. byKind["RemovedInventory"]
                    .Select(PathOf)
                    .Where(gone => !included.Exists(kept => Paths.IsInside(kept, gone) || Paths.IsInside(gone, kept))),
            ],
            SpecFiles =
            [
                .. byKind["SpecFile"].Select(item => new RequestItem(Paths.Absolute(folder, item.ItemSpec), TaskItems.MetadataOf(item))),
            ],
        };
    }
}
