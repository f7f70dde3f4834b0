using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Release.Changes;
using AnsibleDoc.Release.Contracts;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;

namespace AnsibleDoc.Release.Comparing;

/// <summary>Finds the inputs that a user could do without, and now cannot.</summary>
internal static class Requirements
{
    public static IEnumerable<Change> Find(RoleContract before, RoleContract after)
    {
        var earlier = before.EntryPoints.ToDictionary(entry => entry.Name);
        var demands =
            from entry in after.EntryPoints
            where earlier.ContainsKey(entry.Name) && !before.IsPartial
            let wasNeeded = earlier[entry.Name].Inputs.Where(input => input.IsNeeded).Select(input => input.Name).ToHashSet()
            from demand in Declared(after, entry).Concat(Inferred(before, after, entry))
            where !wasNeeded.Contains(demand.Name) && !WasDemanded(before, entry, demand.Name)
            select demand;
        return demands
            .GroupBy(demand => demand.Name)
            .Select(named => Describe(after, named.First(), [.. named.Select(demand => demand.EntryPoint).Distinct()]));
    }

    // A default meets the spec's demand by itself.
    private static IEnumerable<Demand> Declared(RoleContract role, EntryPoint entry) =>
        from option in role.Spec.Find(entry.Name)?.Options ?? OptionList.Absent
        where option.IsRequired && !HasValue(role, option.Name) && !role.Authorship.Wrote(entry.Name, option, SpecKeys.Required)
        select new Demand(option.Name, entry.Name, option.LocationOf(SpecKeys.Required));

    private static IEnumerable<Demand> Inferred(RoleContract before, RoleContract after, EntryPoint entry) =>
        from input in entry.Inputs
        where input.IsNeeded && !RoleContract.IsPrivate(input.Name) && CouldDoWithout(before, input.Name) && !IsLent(after, input.Name)
        select new Demand(input.Name, entry.Name, input.Reason.Location);

    private static bool WasDemanded(RoleContract role, EntryPoint entry, string name) =>
        role.Inputs.GetValueOrDefault(name)?.OptionIn(entry.Name) is { IsRequired: true } && !HasValue(role, name);

    /// <summary>
    /// "Not known to be needed" is too little: a guard, a task's order or a call elsewhere may be all that kept the inference from being sure.
    /// </summary>
    private static bool CouldDoWithout(RoleContract role, string name) =>
        role.Variables.GetValueOrDefault(name) is not { } variable
        || variable.Default is not null
        || variable.Definitions.Count > 0
        || variable.Assignments.Count > 0
        || variable.Reads.Any(read => read.TestsDefined);

    private static bool HasValue(RoleContract role, string name) =>
        role.WithCallees.Any(holder => holder.Variables.GetValueOrDefault(name) is { Default: not null } or { Definitions.Count: > 0 });

    /// <summary>Another role of the project sets it as a fact, or holds a default for it that it does not read itself.</summary>
    private static bool IsLent(RoleContract role, string name) =>
        role
            .Collection.RolesWith(name)
            .Any(other => other != role && other.Variables[name] is { Assignments.Count: > 0 } or { Default: not null, Reads.Count: 0 });

    private static Change Describe(RoleContract role, Demand first, IReadOnlyList<string> entryPoints) =>
        entryPoints.Contains("main")
            ? new Change(Codes.NewlyRequired, role.Name, first.Name, first.Location, $"The input {first.Name} is now required.")
            : new Change(
                Codes.NewlyRequired,
                role.Name,
                first.Name,
                first.Location,
                $"The input {first.Name} is now required by {entryPoints}."
            );

    private sealed record Demand(string Name, string EntryPoint, Location Location);
}
