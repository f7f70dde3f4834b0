using AnsibleDoc.Analysis;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules;

/// <summary>A default that nothing reads: not the role, not a play that uses the role, and no other role of the project.</summary>
internal static class UnusedDefaults
{
    public static IReadOnlyList<Evidence> InRole(RoleInterface role, IReadOnlyList<RoleCall> incomingCalls)
    {
        // A role without tasks exists to lend its variables.
        if (role.MayReadAnyName || role.Role.TaskFiles.All(file => file.Tasks.Count == 0) || !Suppressions.IsReported(Codes.UnusedDefault, role.Role.Settings))
        {
            return [];
        }

        var unread = role.Variables.Values
            .Where(variable => variable is { Default.Value.Anchor: null, Reads.Count: 0, Class: VariableClass.Input } && !variable.Name.StartsWith("ansible_", StringComparison.Ordinal))
            .Select(variable => variable.Name).ToHashSet();
        foreach (var user in unread.Count == 0 ? [] : incomingCalls.Select(call => call.Caller.Play ?? call.Node).Distinct())
        {
            user.Scalars().ForEach(scalar => Identifiers.RemoveMentioned(unread, scalar.Text));
        }

        return [.. role.Role.Defaults.Definitions.Where(definition => unread.Contains(definition.Name)).Select(definition => new Evidence(definition.Name, definition.Location))];
    }

    public static void Check(ProjectLayout layout, IReadOnlyList<RoleFacts> roles, FileReader reader, Findings findings)
    {
        var unread = roles.SelectMany(role => role.UnreadDefaults).Select(name => name.Text).ToHashSet();
        if (unread.Count == 0)
        {
            return;
        }

        unread.ExceptWith(roles.SelectMany(role => role.ForeignNames));
        var built = roles.Select(role => role.Role).ToHashSet();
        foreach (var text in layout.Roles.Where(folder => unread.Count > 0 && !built.Contains(folder.Name)).SelectMany(folder => RoleTexts.Of(folder, reader)))
        {
            Identifiers.RemoveMentioned(unread, text);
        }

        foreach (var name in roles.SelectMany(role => role.UnreadDefaults).Where(name => unread.Contains(name.Text)))
        {
            findings.Add(Codes.UnusedDefault, name.Location, $"Nothing in this project reads '{name.Text}', so setting it has no effect. Use it, or remove it.");
        }
    }
}
