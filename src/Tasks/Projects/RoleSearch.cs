using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>Finds the role that a call names, in the order in which Ansible looks.</summary>
internal sealed class RoleSearch
{
    private readonly ProjectLayout layout;
    private readonly Dictionary<string, RoleFolder> byDirectory = [];
    private readonly Dictionary<string, RoleFolder> byCollectionName = [];

    public RoleSearch(ProjectLayout layout)
    {
        this.layout = layout;
        foreach (var role in layout.Roles.Concat(layout.Installed))
        {
            byDirectory.TryAdd(role.Directory, role);
            if (role.Collection is not null)
            {
                byCollectionName.TryAdd(role.FullName, role);
            }
        }
    }

    /// <summary>The names that a call may give, with <c>*</c> for what neither the call itself nor <paramref name="elsewhere"/> tells.</summary>
    public IReadOnlyList<string> Spell(RoleCall call, NamePatterns.ValuesOf? elsewhere = null) =>
        call.RoleName.IsTemplate
            ? NamePatterns.Spell(call.RoleName, NamePatterns.WithLoop(call.Node, name => ValuesAt(call, name, elsewhere)))
            : [call.RoleName.Text];

    /// <summary>The role that one spelling of a call's name stands for; null if it is not in the project.</summary>
    public RoleFolder? Find(RoleCall call, string name)
    {
        if (Wildcards.IsIn(name) || name.Contains('\0'))
        {
            return IsTheRoleUnderTest(call, name) ? layout.Roles[0] : null;
        }

        var caller = call.Caller.Role is { } callerName ? layout.Named(callerName) : null;
        return InCollections(call, caller, name)
            ?? FoldersFor(call, caller)
                .Select(folder => byDirectory.GetValueOrDefault(Paths.Absolute(folder, name)))
                .FirstOrDefault(role => role is not null)
            // The command line or the environment may put the project's roles on the path, as molecule does.
            ?? layout.Resolve(name);
    }

    /// <summary>The project's own roles that a name with unknown parts may stand for.</summary>
    public IEnumerable<RoleFolder> Matching(string pattern) =>
        layout.Roles.Where(role =>
            ((string[])[role.Name, role.FullName, role.Directory, Path.GetFileName(role.Directory)]).Any(name =>
                Wildcards.Match(pattern, name)
            )
        );

    // A standalone role does not know what its checkout is called, so its tests ask molecule or take the name from a path.
    private bool IsTheRoleUnderTest(RoleCall call, string name) =>
        layout.Kind == ProjectKind.StandaloneRole
        && call.Caller.IsTest
        && name == "*"
        && call.RoleName.Text.Contains("basename", StringComparison.Ordinal);

    private RoleFolder? InCollections(RoleCall call, RoleFolder? caller, string name) =>
        call
            .Collections.Prepend(caller?.Collection)
            .OfType<string>()
            .Select(collection => $"{collection}.{name}")
            .Prepend(name)
            .Select(byCollectionName.GetValueOrDefault)
            .FirstOrDefault(role => role is not null);

    private IEnumerable<string> FoldersFor(RoleCall call, RoleFolder? caller)
    {
        var playbookFolder = call.Caller.PlaybookFolder ?? layout.Root;
        yield return Path.Combine(playbookFolder, "roles");
        foreach (var folder in layout.Config.RolesPaths)
        {
            yield return folder;
        }

        if (Path.GetDirectoryName(caller?.Directory) is { } siblings)
        {
            yield return siblings;
        }

        yield return playbookFolder;
        yield return layout.Root;
    }

    private IEnumerable<YamlNode> ValuesAt(RoleCall call, string name, NamePatterns.ValuesOf? elsewhere)
    {
        var folder = name switch
        {
            "playbook_dir" => call.Caller.PlaybookFolder ?? layout.Root,
            "role_path" when call.Caller.Role is { } caller => layout.Named(caller)?.Directory,
            _ => null,
        };
        return folder is not null ? [YamlScalar.Of(folder)]
            : (call.Vars[name] ?? call.Caller.PlayVars[name]) is { } value ? [value]
            : elsewhere?.Invoke(name) ?? [];
    }
}
