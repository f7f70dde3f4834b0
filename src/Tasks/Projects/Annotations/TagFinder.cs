using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Annotations;

/// <summary>Gathers the tags that a user can select by. A module's own <c>tags</c> argument is none.</summary>
internal sealed class TagFinder(BuildSettings settings)
{
    private readonly IReadOnlyList<string> excluded = settings.Get(Properties.ExcludeTags);
    private readonly Dictionary<string, TagNotes> found = [];

    public IEnumerable<TagNotes> Found => found.Values;

    public void AddTasks(IReadOnlyList<AnsibleTask> tasks)
    {
        foreach (var task in tasks)
        {
            Add(task.Node);
            if (task.Module is "include_tasks" or "include_role")
            {
                Add(task.Arguments["apply"]);
            }

            AddTasks(task.Block);
            AddTasks(task.Rescue);
            AddTasks(task.Always);
        }
    }

    /// <summary>Adds the tags of each play, role entry or dependency in a list.</summary>
    public void AddEntries(YamlNode? list)
    {
        foreach (var entry in list?.AsList ?? [])
        {
            Add(entry);
        }
    }

    private void Add(YamlNode? owner)
    {
        if (owner?["tags"] is not { } tags)
        {
            return;
        }

        foreach (var scalar in tags.Scalars())
        {
            if (scalar.IsTemplate || scalar.AsText is not { } text)
            {
                continue;
            }

            // Ansible splits a lone string at its commas, and leaves the items of a list whole.
            foreach (var name in tags is YamlScalar ? text.Split(',', StringSplitOptions.TrimEntries) : [text])
            {
                if (
                    name is not ("" or "always" or "never" or "untagged")
                    && !found.ContainsKey(name)
                    && !Wildcards.MatchAny(excluded, name)
                )
                {
                    found[name] = new TagNotes(name, "", scalar.Location);
                }
            }
        }
    }
}
