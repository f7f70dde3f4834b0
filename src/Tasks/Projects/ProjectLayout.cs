using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

internal enum ProjectKind
{
    Collection,
    PlaybookRepository,
    StandaloneRole,
}

/// <summary>Where a role is. <paramref name="Name"/> is its path under <c>roles/</c>; <paramref name="FullName"/> adds the collection's name.</summary>
internal sealed record RoleFolder(string Name, string FullName, string Directory);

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

    public string Root { get; } = root;

    public ProjectKind Kind { get; } = kind;

    public CollectionInfo? Collection { get; } = collection;

    public IReadOnlyList<RoleFolder> Roles { get; } = roles;

    /// <summary>The project's role that a call names: by short name, full name or path. Null for a role from elsewhere.</summary>
    public RoleFolder? Resolve(string calledName)
    {
        if (byName.TryGetValue(calledName, out var role))
        {
            return role;
        }

        if (NamesThisCollection(calledName))
        {
            return byName.GetValueOrDefault(calledName[(Collection!.FullName.Length + 1)..].Replace('.', '/'));
        }

        var path = "/" + calledName.TrimEnd('/');
        return path.LastIndexOf("/roles/", StringComparison.Ordinal) is >= 0 and var index
                ? byName.GetValueOrDefault(path[(index + "/roles/".Length)..])
            : Kind == ProjectKind.StandaloneRole
            && (
                path.EndsWith($".{Roles[0].Name}", StringComparison.Ordinal) || path.EndsWith($"/{Roles[0].Name}", StringComparison.Ordinal)
            )
                ? Roles[0]
            : null;
    }

    public bool NamesThisCollection(string calledName) =>
        Collection is not null && calledName.StartsWith(Collection.FullName + ".", StringComparison.Ordinal);
}
