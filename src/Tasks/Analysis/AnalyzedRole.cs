using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;

namespace AnsibleDoc.Analysis;

/// <summary>A role as loaded, with what the analysis made of it.</summary>
/// <param name="Role">The role's files.</param>
/// <param name="Interface">What it takes and gives.</param>
/// <param name="UsedRoles">The other roles whose files this result depends on, at any distance.</param>
/// <param name="Diagnostics">Findings of the analysis itself; those of loading are on the role.</param>
internal sealed record AnalyzedRole(
    Role Role,
    RoleInterface Interface,
    IReadOnlyList<RoleFolder> UsedRoles,
    IReadOnlyList<Diagnostic> Diagnostics
)
{
    public IReadOnlyList<EntryPoint> EntryPoints => Interface.EntryPoints;

    public IReadOnlyDictionary<string, Variable> Variables => Interface.Variables;
}
