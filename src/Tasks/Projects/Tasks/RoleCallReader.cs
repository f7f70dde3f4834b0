using AnsibleDoc.Ansible;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Tasks;

/// <summary>Finds the uses of roles in <c>roles:</c>, <c>dependencies:</c> and tasks.</summary>
internal static class RoleCallReader
{
    public static IReadOnlyList<RoleCall> FromEntries(YamlNode? entries, CallKind kind, Caller caller) =>
        [.. (entries as YamlSequence)?.Items.Select(entry => FromEntry(entry, kind, caller)).OfType<RoleCall>() ?? []];

    public static IEnumerable<RoleCall> FromTasks(IEnumerable<AnsibleTask> tasks, Caller caller, IReadOnlyList<Enclosure>? around = null) =>
        tasks.SelectMany(task =>
            task.Module.Length == 0
                ? Enclosure.PartsOf(task).SelectMany(part => FromTasks(part.Tasks, caller, [.. around ?? [], part.Enclosure]))
            : FromTask(task, caller, around) is { } call ? [call]
            : []
        );

    public static RoleCall? FromTask(AnsibleTask task, Caller caller, IReadOnlyList<Enclosure>? around = null)
    {
        if (
            task.Module is not ("include_role" or "import_role")
            || (task.Arguments["name"] ?? task.Arguments["role"]) is not YamlScalar name
        )
        {
            return null;
        }

        var kind = task.Module == "include_role" ? CallKind.Include : CallKind.Import;
        var holders = (around ?? [])
            .Select(outer => outer.Task)
            .Append(task)
            .SelectMany(holder => new[] { holder.Arguments["apply"], holder.Node });
        var vars = VarsKeyword.Merge(holders.Select(VarsKeyword.Of));
        return new RoleCall(kind, caller, name, task.Node, task.Arguments, YamlMapping.Empty, vars) { Around = around ?? [] };
    }

    private static RoleCall? FromEntry(YamlNode entry, CallKind kind, Caller caller)
    {
        if ((entry as YamlScalar ?? entry["role"] ?? entry["name"] ?? entry["src"]) is not YamlScalar { IsNull: false } name)
        {
            return null;
        }

        // In a dependency written as a Galaxy requirement, src, scm and version say where to get the role and are no parameters.
        var isRequirement = kind == CallKind.Dependency && entry["role"] is null && entry["name"] is null;
        var parameters = (entry as YamlMapping)?.Entries.Where(key =>
            !TaskKeywords.IsRoleKeyword(key.Name) && !(isRequirement && key.Name is "src" or "scm" or "version")
        );
        return new RoleCall(kind, caller, name, entry, YamlMapping.Empty, new YamlMapping([.. parameters ?? []]), VarsKeyword.Of(entry));
    }
}
