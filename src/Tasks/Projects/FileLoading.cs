using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>
/// Whether Ansible loads one of a role's files other than <c>main</c>. A file that nothing names may be a template, some data or a leftover,
/// so its faults must not fail the build.
/// </summary>
internal sealed class FileLoading(Role role, YamlDocument? spec)
{
    /// <summary>A file's faults: errors if a task or the spec names it, warnings if it may be loaded, and none for data under <c>vars/</c>.</summary>
    public IEnumerable<Diagnostic> Weigh(string path, IReadOnlyList<Diagnostic> faults)
    {
        if (!faults.Any(fault => fault.IsError))
        {
            return faults;
        }

        var isVariables = path.StartsWith("vars/", StringComparison.Ordinal);
        var patterns = (isVariables ? NamesIn("include_vars") : NamesIn("include_tasks", "import_tasks", "include").Concat(EntryPoints()))
            .Where(pattern => Matches(pattern, path))
            .ToList();

        // Nothing can be said of a file that cannot be opened, so that stays an error.
        return patterns.Exists(SaysMoreThanTheExtension) || faults.Any(fault => fault.Code != Codes.YamlSyntax.Id && fault.IsError) ? faults
            : isVariables && patterns.Count == 0 ? []
            : faults.Select(fault => fault.IsError ? fault with { Severity = Severity.Warning } : fault);
    }

    private static bool Matches(string pattern, string path)
    {
        var name = pattern.TrimEnd('/')[(pattern.TrimEnd('/').LastIndexOf('/') + 1)..];
        return path.Split('/').Append(Path.GetFileNameWithoutExtension(path)).Any(part => Wildcards.Match(name, part));
    }

    private static bool SaysMoreThanTheExtension(string pattern) =>
        Path.GetFileNameWithoutExtension(pattern.TrimEnd('/')).Trim('*').Length > 0;

    private IEnumerable<string> EntryPoints() =>
        (spec?.Root?["argument_specs"] as YamlMapping ?? YamlMapping.Empty)
            .Entries.Select(entry => entry.Name)
            .Concat(role.Calls.Where(call => role.Project.Resolve(call) == role.Folder).Select(call => call.EntryPoint).OfType<string>());

    // The name may stand in the action, in a loop, or in the task's vars for first_found.
    private IEnumerable<string> NamesIn(params string[] modules) =>
        from task in AnsibleTask.Flatten(role.TaskFiles.Concat(role.HandlerFiles).SelectMany(file => file.Tasks))
        where modules.Contains(task.Module)
        let lists = task.Node.Entries.Where(entry =>
            entry.Name is "loop" or "vars" || entry.Name.StartsWith("with_", StringComparison.Ordinal)
        )
        from holder in lists.Select(entry => entry.Value).Append(task.Arguments).Append(task.FreeForm)
        from name in holder?.Scalars() ?? []
        where name.Text != "vars"
        from pattern in NamePatterns.Spell(name, _ => [])
        select pattern;
}
