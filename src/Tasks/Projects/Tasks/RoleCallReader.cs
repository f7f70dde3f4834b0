using AnsibleDoc.Ansible;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Tasks;

/// <summary>Finds the uses of roles in <c>roles:</c>, <c>dependencies:</c> and tasks.</summary>
internal static class RoleCallReader
{
    public static IReadOnlyList<RoleCall> FromEntries(YamlNode? entries, CallKind kind, Caller caller) =>
        [.. (entries as YamlSequence)?.Items.Select(entry => FromEntry(entry, kind, caller)).OfType<RoleCall>() ?? []];

    public static IEnumerable<RoleCall> FromTasks(IEnumerable<AnsibleTask> tasks, Caller caller, YamlMapping? inherited = null) =>
        tasks.SelectMany(task =>
            task.Module.Length == 0 ? FromTasks([.. task.Block, .. task.Rescue, .. task.Always], caller, VarsOf(task.Node, inherited))
            : FromTask(task, caller, inherited) is { } call ? [call]
            : []
        );

    public static RoleCall? FromTask(AnsibleTask task, Caller caller, YamlMapping? inherited = null)
    {
        if (
            task.Module is not ("include_role" or "import_role")
            || (task.Arguments["name"] ?? task.Arguments["role"]) is not YamlScalar name
        )
        {
            return null;
        }

        var kind = task.Module == "include_role" ? CallKind.Include : CallKind.Import;
        return new RoleCall(kind, caller, name, task.Node, task.Arguments, YamlMapping.Empty, VarsOf(task.Node, inherited));
    }

    private static RoleCall? FromEntry(YamlNode entry, CallKind kind, Caller caller)
    {
        if ((entry as YamlScalar ?? entry["role"] ?? entry["name"] ?? entry["src"]) is not YamlScalar { IsNull: false } name)
        {
            return null;
        }

        // A dependency written as a Galaxy requirement names where the role comes from, and Ansible strips those keys.
        var isRequirement = kind == CallKind.Dependency && entry["role"] is null && entry["name"] is null;
        var parameters = (entry as YamlMapping)?.Entries.Where(key =>
            !TaskKeywords.IsRoleKeyword(key.Name) && !(isRequirement && key.Name is "src" or "scm" or "version")
        );
        return new RoleCall(kind, caller, name, entry, YamlMapping.Empty, new YamlMapping([.. parameters ?? []]), VarsOf(entry, null));
    }

    private static YamlMapping VarsOf(YamlNode node, YamlMapping? inherited) =>
        (node["vars"] as YamlMapping, inherited) switch
        {
            ({ } own, { Entries.Count: > 0 }) => new YamlMapping([.. inherited.Entries, .. own.Entries]),
            var (own, outer) => own ?? outer ?? YamlMapping.Empty,
        };
}
