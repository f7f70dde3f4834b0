using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

internal enum ProjectKind
{
    Collection,
    PlaybookRepository,
    StandaloneRole,
}

/// <summary>Where a role is. <paramref name="Name"/> is its path under <c>roles/</c>; <paramref name="FullName"/> adds the collection's name.</summary>
internal sealed record RoleFolder(string Name, string FullName, string Directory)
{
    /// <summary>
    /// A role from elsewhere that lies under the project's paths. It is read and never written.
    /// Outside <c>roles/</c>, its name is its path from the root, starting with <c>./</c>.
    /// </summary>
    public bool IsInstalled { get; init; }

    /// <summary>The full name of the collection that holds it, if any.</summary>
    public string? Collection { get; init; }
}

/// <summary>A collection's <c>galaxy.yml</c>, or the same facts from an installed collection's <c>MANIFEST.json</c>.</summary>
internal sealed record CollectionInfo(YamlNode Metadata)
{
    public string FullName => $"{Metadata["namespace"]?.AsText}.{Metadata["name"]?.AsText}";

    public string? Version => Metadata["version"]?.AsText;
}

/// <summary>What a project holds, found without reading any role.</summary>
internal sealed class ProjectLayout(string root, ProjectKind kind, CollectionInfo? collection, IReadOnlyList<RoleFolder> roles)
{
    private readonly Dictionary<string, RoleFolder> byName = roles.ToDictionary(role => role.Name);
    private RoleSearch? search;

    public string Root { get; } = root;

    public ProjectKind Kind { get; } = kind;

    /// <summary>The collection that the project is, or that a standalone role is part of.</summary>
    public CollectionInfo? Collection { get; } = collection;

    /// <summary>The project's own roles.</summary>
    public IReadOnlyList<RoleFolder> Roles { get; } = [.. roles.Where(role => !role.IsInstalled)];

    public IReadOnlyList<RoleFolder> Installed { get; } = [.. roles.Where(role => role.IsInstalled)];

    /// <summary>Whether there is nothing to build or check: no role, own or installed, and no playbook.</summary>
    public bool IsEmpty { get; set; }

    public AnsibleConfig Config { get; init; } = AnsibleConfig.None;

    public Exclusions Exclusions { get; init; } = new(root, []);

    public RoleSearch Search => search ??= new RoleSearch(this);

    /// <summary>Whether <c>AnsibleExclude</c> leaves a file out of the project.</summary>
    public bool Excludes(string path) => Exclusions.HasFile(path);

    /// <summary>The role, own or installed, that has this <see cref="RoleFolder.Name"/>.</summary>
    public RoleFolder? Named(string name) => byName.GetValueOrDefault(name);

    /// <summary>The role, own or installed, that a call runs. Null if it is not in the project, or if its name may be one of several.</summary>
    public RoleFolder? Resolve(RoleCall call) => Search.Spell(call) is [var name] ? Search.Find(call, name) : null;

    /// <summary>The project's own role that a user means by a short name, a full name or a path.</summary>
    public RoleFolder? Resolve(string name) =>
        (Named(name) ?? ByFullName(name) ?? ByPath(name)) is { IsInstalled: false } role ? role : null;

    public bool NamesThisCollection(string calledName) =>
        Kind == ProjectKind.Collection && calledName.StartsWith(Collection!.FullName + ".", StringComparison.Ordinal);

    private RoleFolder? ByFullName(string name) =>
        NamesThisCollection(name) ? Named(name[(Collection!.FullName.Length + 1)..].Replace('.', '/')) : null;

    private RoleFolder? ByPath(string name)
    {
        var path = "/" + name.TrimEnd('/');
        if (path.LastIndexOf("/roles/", StringComparison.Ordinal) is >= 0 and var index)
        {
            return Named(path[(index + "/roles/".Length)..]);
        }

        // A standalone role is called by its Galaxy name, owner.name, or by a path that ends in its folder.
        return
            Kind == ProjectKind.StandaloneRole
            && path.Replace('.', '/').EndsWith($"/{Roles[0].Name.Replace('.', '/')}", StringComparison.Ordinal)
            ? Roles[0]
            : null;
    }
}
