using AnsibleDoc.Analysis;
using AnsibleDoc.Files;
using AnsibleDoc.Pipeline.Caching;
using AnsibleDoc.Projects;

namespace AnsibleDoc.Pipeline.Planning;

/// <summary>The project's roles and playbooks, read as they are needed. Every command that analyses roles starts here.</summary>
internal sealed record LoadedProject(WorkCache Cache, LoadedRoles Roles, ProjectIndex Index)
{
    public Project Project => Roles.Project;

    public BuildContext Context => Project.Context;

    /// <summary>The project as it is on disk. Without a cache, every role is parsed for its calls.</summary>
    public static LoadedProject Open(Project project, WorkCache? cache = null)
    {
        cache ??= new WorkCache(project, []);
        var roles = new LoadedRoles(project);
        return new LoadedProject(cache, roles, new ProjectIndex(roles, cache));
    }

    /// <summary>A role's interface, judged against the rest of the project. It is safe to ask from several threads.</summary>
    public AnalyzedRole Analyze(RoleFolder role) => Roles.Analyze(role, ViewFrom(role));

    public TrackedIndex ViewFrom(RoleFolder role) => new(role, Index);

    /// <summary>The project with other planned files in place for some roles, by name.</summary>
    public LoadedProject With(IReadOnlyDictionary<string, IReadOnlyList<GeneratedFile>> planned) =>
        this with
        {
            Roles = Roles.With(planned),
        };
}
