using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>
/// Where the project may define an input outside a call: the calling play, its <c>vars_files</c>, and the inventory beside the playbook
/// or at the root. A mention is enough.
/// </summary>
internal sealed class SuppliedNames(Role callee)
{
    private static readonly string[] InventoryFolders = ["group_vars", "host_vars", "inventory", "inventories"];

    private readonly Dictionary<string, List<string>> inventories = [];

    public void RemoveFrom(HashSet<string> names, RoleCall call)
    {
        var texts = InventoryIn(callee.Project.Root).AsEnumerable();
        if (call.Caller.Play is { } play)
        {
            var folder = Path.GetDirectoryName(call.Location.Path)!;
            var files = (play["vars_files"]?.Scalars() ?? [])
                .Where(file => !file.IsTemplate && !file.Text.Contains('\0'))
                .Select(file => Paths.Absolute(folder, file.Text))
                .Where(path => Paths.IsInside(callee.Project.Root, path));
            texts = texts.Concat(InventoryIn(folder)).Concat(Read(files));
            names.ExceptWith(SetBy(play));
        }

        foreach (var text in texts)
        {
            Identifiers.RemoveMentioned(names, text);
        }
    }

    private static IEnumerable<string> SetBy(YamlMapping play)
    {
        var tasks = AnsibleTask.Flatten([.. TaskReader.ReadList(play["pre_tasks"]), .. TaskReader.ReadList(play["tasks"])]).ToList();
        return tasks
            .Where(task => task.Module == "set_fact")
            .SelectMany(task => task.Arguments.Entries)
            .Select(entry => entry.Name)
            .Concat(tasks.Select(task => task.Node["register"]?.AsText))
            .Concat((play["vars_prompt"]?.AsList ?? []).Select(prompt => prompt["name"]?.AsText))
            .OfType<string>();
    }

    private List<string> InventoryIn(string folder)
    {
        if (!inventories.TryGetValue(folder, out var texts))
        {
            var files =
                from name in InventoryFolders
                let top = Path.Combine(folder, name)
                from file in callee.Reader.ListTree(top, _ => true)
                select Paths.Absolute(top, file);
            inventories[folder] = texts = [.. Read(files)];
        }

        return texts;
    }

    private IEnumerable<string> Read(IEnumerable<string> paths) =>
        paths.Select(path => callee.Reader.Read(path, [], skipBinary: true)?.Text).OfType<string>();
}
