using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Reports;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Defaults;

/// <summary>A default that no file of its own role reads.</summary>
/// <param name="Name">The variable.</param>
/// <param name="Location">Its key.</param>
/// <param name="MayBeMeant">Whether it looks published for the user's own plays, or like a mere placeholder.</param>
/// <param name="HasRolePrefix">Whether its name claims it for this role, so that no role from elsewhere is likely to read it.</param>
internal sealed record UnreadDefault(string Name, Location Location, bool MayBeMeant, bool HasRolePrefix);

/// <summary>A default that nothing in the project reads. The advice is to remove it, so any mention that may be a read counts as one.</summary>
internal static class UnusedDefaults
{
    public static IReadOnlyList<UnreadDefault> InRole(AnalyzedRole role)
    {
        // A role without tasks exists to lend its variables.
        if (role.Interface.MayReadAnyName || !role.Role.HasTasks || !Suppressions.IsReported(Codes.UnusedDefault, role.Role.Settings))
        {
            return [];
        }

        var unread = role.Variables.Values.Where(IsUnread).Select(variable => variable.Name).ToHashSet();
        if (unread.Count == 0)
        {
            return [];
        }

        NameUses.RemoveRead(unread, new ProjectTexts(role.Role.Project, role.Role.Reader).Of(role.Role.Folder));

        return
        [
            .. role
                .Role.Defaults.Definitions.Where(definition => unread.Contains(definition.Name))
                .Select(definition => Describe(definition, role)),
        ];
    }

    /// <summary>Every name that a role may read. A default of its own does not matter: the defaults of a play's roles are one scope.</summary>
    public static IReadOnlyList<string> NamesReadBy(AnalyzedRole role)
    {
        var names = role.Variables.Values.Where(variable => variable.Reads.Count > 0).Select(variable => variable.Name).ToHashSet();
        var lookup = names.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var text in new ProjectTexts(role.Role.Project, role.Role.Reader).UnanalysedIn(role.Role))
        {
            NameUses.Visit(text, word => lookup.Add(word));
        }

        return [.. names];
    }

    /// <summary>Reports the candidates that nothing reads. <paramref name="built"/> names the roles whose reads are in <paramref name="namesRead"/>.</summary>
    public static void Check(
        ProjectLayout layout,
        IReadOnlyList<UnreadDefault> candidates,
        IEnumerable<string> namesRead,
        IReadOnlySet<string> built,
        FileReader reader,
        Findings findings
    )
    {
        var unread = candidates.Select(candidate => candidate.Name).ToHashSet();
        if (unread.Count == 0)
        {
            return;
        }

        unread.ExceptWith(namesRead);
        var texts = new ProjectTexts(layout, reader);
        NameUses.RemoveRead(
            unread,
            texts.OutsideRoles().Concat(layout.Roles.Where(role => !built.Contains(role.Name)).SelectMany(texts.Of))
        );
        var needsOtherRoles = unread.Count > 0 && NeedsRolesFromElsewhere(layout, reader);
        var warned = new HashSet<string>();
        foreach (var found in candidates.Where(candidate => unread.Contains(candidate.Name)))
        {
            var mayBeForOthers = needsOtherRoles && !found.HasRolePrefix;

            // One name that was copied into several roles is one warning; messages mark its other places.
            var isWarning = !found.MayBeMeant && !mayBeForOthers && warned.Add(found.Name);
            (isWarning ? findings : findings.AtMost(Severity.Message)).Add(
                Codes.UnusedDefault,
                found.Location,
                $"Nothing in this project reads the default '{found.Name}'"
                    + (
                        mayBeForOthers
                            ? ". Remove it, unless a role from requirements.yml does."
                            : ", so setting it has no effect. Use it, or remove it."
                    )
            );
        }
    }

    private static bool IsUnread(Variable variable) =>
        variable is { Default.Value.Anchor: null, Reads.Count: 0, Class: VariableClass.Input }
        && !variable.Name.StartsWith("ansible_", StringComparison.Ordinal);

    private static UnreadDefault Describe(VariableDefinition definition, AnalyzedRole role)
    {
        var prefix = AnsibleNames.PrefixOf(role.Role.Name);
        var hasPrefix = definition.Name.TrimStart('_').StartsWith(prefix, StringComparison.Ordinal);
        var isPlaceholder = definition.Value.IsNull && !hasPrefix;
        var isComputed = definition.Value.HasScalar(scalar => scalar.IsTemplate) || role.Variables[definition.Name].Assignments.Count > 0;

        // A name such as web__firewall__rules is there for a play to hand to the role in its middle.
        var isForOtherRole = definition.Name.Split("__") is [_, var other, _, ..] && role.Role.Project.Named(other) is not null;
        return new(definition.Name, definition.Location, isPlaceholder || isComputed || isForOtherRole, hasPrefix);
    }

    private static bool NeedsRolesFromElsewhere(ProjectLayout layout, FileReader reader) =>
        ((string[])["requirements.yml", "requirements.yaml", "roles/requirements.yml", "galaxy.yml"])
            .Select(path => reader.Read(Paths.Absolute(layout.Root, path), []))
            .OfType<SourceText>()
            .Select(source => YamlReader.Read(source).Root)
            .Any(root => (root as YamlSequence ?? root?["roles"]) is YamlSequence { Items.Count: > 0 });
}
