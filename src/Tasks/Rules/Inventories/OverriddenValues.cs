using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Variables;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Defaults;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Inventories;

/// <summary>A value that a stronger one always replaces. Two that are equal do no harm, and are let be.</summary>
internal static class OverriddenValues
{
    /// <summary>Values that the role's own <c>vars/main</c> hides.</summary>
    public static void CheckRoleVars(CheckedInputs inputs, Findings findings)
    {
        foreach (var own in inputs.Role.Vars.Definitions)
        {
            var hidden = inputs
                .ValuesOf(own.Name)
                .Where(given => given.Origin < ValueOrigin.RoleVars && !YamlValues.Equal(given.Value, own.Value))
                .Where(given => !(inputs.View.Layout.Config.MergesDictionaries && given.Value is YamlMapping))
                .ToList();
            if (
                hidden.Count == 0
                || !IsOnlyThisRoles(inputs, own.Name)
                || inputs.View.CallsInto(inputs.Role.Folder).Any(call => call.VarsFrom is not null)
            )
            {
                continue;
            }

            foreach (var given in hidden.Where(inputs.Reach.MayReach))
            {
                findings.Add(
                    Codes.OverriddenValue,
                    given.Location,
                    $"The role '{inputs.RoleName}' never sees this value of '{own.Name}': its own at {own.Location.RelativeTo(inputs.Role.Project.Root)} is stronger. "
                        + "Pass it in the role's call, or move the role's to its defaults.",
                    own.Location
                );
            }
        }
    }

    /// <summary>An inventory's values of a name that every play replaces before it runs the role.</summary>
    public static void CheckPlays(CheckedInputs inputs, string name, Findings findings)
    {
        var values = inputs.View.ValuesOutsideRoles(name).Where(value => !value.IsTest).ToList();
        if (!values.Exists(value => value.IsFromInventory) || !values.Exists(value => value.Play is not null))
        {
            return;
        }

        var stronger = inputs.Reach.Routes.Where(route => !route.Play.IsTest).Select(route => GivenOn(route, name)).ToList();

        // A template may hand the inventory's value on.
        if (
            stronger is not [{ } first, ..]
            || stronger.Exists(value => value?.HasScalar(scalar => scalar.IsTemplate) != false)
            || !IsOnlyThisRoles(inputs, name)
        )
        {
            return;
        }

        var place = first.Location.RelativeTo(inputs.Role.Project.Root);
        foreach (
            var given in values.Where(given =>
                given.IsFromInventory && !stronger.Exists(value => YamlValues.Equal(value, given.Value)) && inputs.Reach.MayReach(given)
            )
        )
        {
            findings.Add(
                Codes.OverriddenValue,
                given.Location,
                $"The role '{inputs.RoleName}' never sees this value of '{name}': every play that runs it gives a stronger one, as at {place}. Remove one of them.",
                first.Location
            );
        }
    }

    /// <summary>A name that one group or host is given twice, in two of its files or in the inventory and a file.</summary>
    public static void CheckRepeats(ProjectView view, IEnumerable<GivenValue> values, Findings findings)
    {
        var inventories = view.Inventories;
        bool AlwaysComesWith(GivenValue weaker, GivenValue stronger) =>
            weaker.Scope == stronger.Scope
            || (
                weaker.Origin < stronger.Origin
                && inventories.Any(inventory => inventory.Path == weaker.Scope && !inventory.IsSample && inventory.Holds(stronger.Scope))
            );

        foreach (var repeated in values.GroupBy(value => $"{value.IsForHost} {value.Owner} {value.Name}").Where(group => group.Count() > 1))
        {
            var sorted = Precedence.Sort(repeated).ToList();
            foreach (var (index, weaker) in sorted.Index())
            {
                if (
                    sorted.Skip(index + 1).LastOrDefault(other => AlwaysComesWith(weaker, other)) is { } stronger
                    && !YamlValues.Equal(weaker.Value, stronger.Value)
                    && !IsLayeredOnPurpose(weaker, stronger, view)
                )
                {
                    findings.Add(
                        Codes.OverriddenValue,
                        weaker.Location,
                        $"This value of '{weaker.Name}' never wins: {stronger.Location.RelativeTo(view.Layout.Root)} gives '{weaker.Owner}' another. Remove one of them.",
                        stronger.Location
                    );
                }
            }
        }
    }

    // Merged dictionaries add up, a scenario refines molecule's shared settings, and one host of a range may be an exception.
    private static bool IsLayeredOnPurpose(GivenValue weaker, GivenValue stronger, ProjectView view) =>
        (view.Layout.Config.MergesDictionaries && weaker.Value is YamlMapping)
        || Path.GetFileName(stronger.Location.Path) == "molecule.yml"
        || (
            weaker.Origin == ValueOrigin.InventoryHost
            && view.ValuesOutsideRoles(weaker.Name).Count(other => other.Location == weaker.Location) > 1
        );

    private static YamlNode? GivenOn(Route route, string name) =>
        route.Calls.Select(call => Precedence.Passed(call, name)).LastOrDefault(value => value is not null)
        ?? route
            .Play.VarsFiles.Where(loaded => loaded.IsCertain)
            .SelectMany(loaded => loaded.Documents)
            .Select(document => document.Root?[name])
            .LastOrDefault(value => value is not null)
        ?? route.Run.Vars[name];

    // Another role may take the same name as an input, and then the value is not in vain.
    private static bool IsOnlyThisRoles(CheckedInputs inputs, string name) =>
        inputs.Analysis.Variables.GetValueOrDefault(name) is { Reads.Count: > 0 }
        && !inputs.View.ValuesOf(name).Any(other => other.Origin == ValueOrigin.RoleDefault && other.Role != inputs.Role.Name)
        && (inputs.Reach.HasPrefix(name) || !IsReadElsewhere(inputs.Role, name));

    private static bool IsReadElsewhere(Role role, string name)
    {
        var (texts, unread) = (new ProjectTexts(role.Project, role.Reader), new HashSet<string> { name });
        NameUses.RemoveRead(
            unread,
            texts.OutsideRoles().Concat(role.Project.Roles.Where(other => other != role.Folder).SelectMany(texts.Of))
        );
        return unread.Count == 0;
    }
}
