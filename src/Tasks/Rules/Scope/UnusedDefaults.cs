using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Reports;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Scope;

/// <summary>
/// A default that its own role does not read. A computed one is often published for the user's plays, so it is only a message.
/// </summary>
internal sealed record UnreadDefault(string Name, Location Location, bool IsComputed);

/// <summary>A default that nothing reads: not the role, not a play that uses the role, and no other role of the project.</summary>
internal static class UnusedDefaults
{
    public static IReadOnlyList<UnreadDefault> InRole(AnalyzedRole role, IReadOnlyList<RoleCall> incomingCalls)
    {
        // A role without tasks exists to lend its variables.
        if (role.Interface.MayReadAnyName || !role.Role.HasTasks || !Suppressions.IsReported(Codes.UnusedDefault, role.Role.Settings))
        {
            return [];
        }

        var unread = role
            .Variables.Values.Where(variable =>
                variable is { Default.Value.Anchor: null, Reads.Count: 0, Class: VariableClass.Input }
                && !variable.Name.StartsWith("ansible_", StringComparison.Ordinal)
            )
            .Select(variable => variable.Name)
            .ToHashSet();
        foreach (var user in unread.Count == 0 ? [] : incomingCalls.Select(call => call.Caller.Play ?? call.Node).Distinct())
        {
            user.Scalars().ForEach(scalar => Identifiers.RemoveMentioned(unread, scalar.Text));
        }

        return
        [
            .. role
                .Role.Defaults.Definitions.Where(definition => unread.Contains(definition.Name))
                .Select(found => new UnreadDefault(found.Name, found.Location, found.Value.HasScalar(scalar => scalar.IsTemplate))),
        ];
    }

    public static void Check(
        ProjectLayout layout,
        IReadOnlyList<UnreadDefault> candidates,
        IEnumerable<string> foreignNames,
        IReadOnlySet<string> built,
        FileReader reader,
        Findings findings
    )
    {
        var unread = candidates.Select(name => name.Name).ToHashSet();
        if (unread.Count == 0)
        {
            return;
        }

        unread.ExceptWith(foreignNames);

        foreach (
            var text in layout
                .Roles.Where(folder => unread.Count > 0 && !built.Contains(folder.Name))
                .SelectMany(folder => RoleTexts.Of(folder, reader))
        )
        {
            Identifiers.RemoveMentioned(unread, text);
        }

        foreach (var name in candidates.Where(name => unread.Contains(name.Name)))
        {
            (name.IsComputed ? findings.AtMost(Severity.Message) : findings).Add(
                Codes.UnusedDefault,
                name.Location,
                $"Nothing in this project reads the default '{name.Name}', so setting it has no effect. Use it, or remove it."
            );
        }
    }
}
