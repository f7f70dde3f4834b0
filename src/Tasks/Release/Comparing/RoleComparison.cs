using AnsibleDoc.Diagnostics;
using AnsibleDoc.Release.Changes;
using AnsibleDoc.Release.Contracts;

namespace AnsibleDoc.Release.Comparing;

/// <summary>Compares two versions of one role.</summary>
internal sealed class RoleComparison(RoleContract before, RoleContract after)
{
    public IEnumerable<Change> Find()
    {
        var departures = new Departures(before, after);
        var kept = before.Inputs.Values.Where(old => after.Inputs.ContainsKey(old.Name) && !departures.Explains(old.Name));
        var required = Requirements.Find(before, after).Where(change => !departures.IsSuccessor(change.Name)).ToList();
        var requiredNames = required.Select(change => change.Name).ToHashSet();
        var inputs = kept.SelectMany(old => new InputComparison(old, after.Inputs[old.Name]).Find())
            .Concat(AddedInputs().Where(change => !departures.IsSuccessor(change.Name)))
            .Where(change => change.Class == ChangeClass.Breaking || !requiredNames.Contains(change.Name));
        return [.. CompareEntryPoints(), .. departures.Changes, .. required, .. inputs, .. CompareOutputs()];
    }

    // A name that the role read all along is not new, whatever it was taken for.
    private IEnumerable<Change> AddedInputs() =>
        from input in after.Inputs.Values
        where input.Variable is null ? !before.Inputs.ContainsKey(input.Name) : !before.Implements(input.Name)
        where !before.Honours(input.Name) && !before.IsPartial
        select new Change(Codes.InterfaceGrew, after.Name, input.Name, input.Location, $"The input {input.Name} is new.");

    // A file that the role now includes itself can still be called, so only the file counts.
    private IEnumerable<Change> CompareEntryPoints()
    {
        var gone =
            from entry in before.EntryPoints
            where !after.HasTasksFor(entry.Name)
            select new Change(Codes.EntryPointGone, after.Name, entry.Name, after.Location, $"The entry point {entry.Name} is gone.");
        var added =
            from entry in after.EntryPoints
            where !before.HasTasksFor(entry.Name)
            select new Change(
                Codes.InterfaceGrew,
                after.Name,
                entry.Name,
                after.LocationOf(entry),
                $"The entry point {entry.Name} is new."
            );
        var deprecated =
            from entry in after.Spec.EntryPoints
            where Deprecations.Of(entry) is not null && before.HasTasksFor(entry.Name)
            where before.Spec.Find(entry.Name) is not { } old || Deprecations.Of(old) is null
            where !after.Authorship.Wrote(entry, "description") || entry.Deprecation is not null
            select new Change(
                Codes.NewlyDeprecated,
                after.Name,
                entry.Name,
                entry.Location,
                $"The entry point {entry.Name} is deprecated."
            );
        return [.. gone, .. added, .. deprecated];
    }

    private IEnumerable<Change> CompareOutputs()
    {
        static bool Sets(RoleContract role, string name) =>
            role.WithCallees.Any(setter => setter.Variables.GetValueOrDefault(name)?.Assignments.Count > 0);
        var gone =
            from output in before.Outputs
            where !Sets(after, output.Name) && after.Interface.ComputedOutputs.Count <= before.Interface.ComputedOutputs.Count
            select before.Promises(output)
                ? new Change(Codes.OutputGone, after.Name, output.Name, after.Location, $"The output {output.Name} is no longer set.")
                : new Change(
                    Codes.HarmlessRemoval,
                    after.Name,
                    output.Name,
                    after.Location,
                    $"The fact {output.Name} is no longer set; nothing marked it as an output."
                );
        var added =
            from output in after.Outputs
            where after.Promises(output) && !Sets(before, output.Name) && !before.IsPartial
            select new Change(Codes.InterfaceGrew, after.Name, output.Name, output.Reason.Location, $"The output {output.Name} is new.");
        return [.. gone, .. added];
    }
}
