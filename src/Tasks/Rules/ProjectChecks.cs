using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Defaults;
using AnsibleDoc.Rules.Scope;

namespace AnsibleDoc.Rules;

/// <summary>The checks across roles. They give warnings only, and need no role to be loaded.</summary>
internal static class ProjectChecks
{
    /// <summary>Checks the roles that were built. The reader is used only for the others, if there are any.</summary>
    public static IReadOnlyList<Diagnostic> Run(ProjectLayout layout, IReadOnlyList<RoleFacts> roles, FileReader reader)
    {
        var findings = new Findings(layout, reader);
        UnusedDefaults.Check(
            layout,
            [.. roles.SelectMany(role => role.UnreadDefaults)],
            roles.SelectMany(role => role.NamesRead),
            roles.Select(role => role.Role).ToHashSet(),
            reader,
            findings
        );
        LeakingVars.CheckThroughDependencies(
            roles.ToDictionary(role => role.Role, role => role.Dependencies),
            roles.SelectMany(role => role.PlayCalls),
            layout.Root,
            findings
        );
        SharedFacts.Check(roles.SelectMany(role => role.Facts), layout.Root, findings);
        return findings.All;
    }
}
