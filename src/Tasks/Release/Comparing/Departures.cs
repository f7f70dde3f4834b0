using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Release.Changes;
using AnsibleDoc.Release.Contracts;
using AnsibleDoc.Text;

namespace AnsibleDoc.Release.Comparing;

/// <summary>Says what became of each input that a role no longer has, or no longer heeds: removed, renamed or moved.</summary>
internal sealed class Departures
{
    private readonly RoleContract before;
    private readonly RoleContract after;
    private readonly Dictionary<string, RetiredName> retired;
    private readonly Dictionary<string, Change> changes = [];
    private readonly Dictionary<string, InputContract> forerunners = [];
    private readonly bool hasNewInputs;

    public Departures(RoleContract before, RoleContract after)
    {
        (this.before, this.after) = (before, after);
        retired = after.Interface.Retired.DistinctBy(name => name.Name).ToDictionary(name => name.Name);
        hasNewInputs = after.Inputs.Keys.Any(name => after.Implements(name) && !before.Implements(name));
        var lost = new List<InputContract>();
        foreach (var old in before.Inputs.Values)
        {
            if (IsLost(old))
            {
                lost.Add(old);
            }
            else if (DescribeHarmless(old) is { } change)
            {
                changes[old.Name] = change;
            }
        }

        var renames = lost.Count == 0 ? [] : new RenameFinder(before, after).Find([.. lost.Where(old => !after.Overrides(old.Name))]);
        lost.ForEach(old => changes[old.Name] = DescribeLost(old, renames.GetValueOrDefault(old.Name)));
    }

    public IEnumerable<Change> Changes => changes.Values.Concat(forerunners.SelectMany(pair => CompareDefaults(pair.Value, pair.Key)));

    public bool Explains(string name) => changes.ContainsKey(name);

    /// <summary>Whether a change here already names this input as the one to use.</summary>
    public bool IsSuccessor(string name) => forerunners.ContainsKey(name);

    // A template is left out: it differs whenever the names in it were renamed too, or it falls back to the old name.
    // In that case the old name's own fallback is what a user gets.
    private IEnumerable<Change> CompareDefaults(InputContract old, string successor) =>
        after.Inputs.GetValueOrDefault(successor) is { Default: { } value } current && !value.HasScalar(scalar => scalar.IsTemplate)
            ? DefaultComparison.Find(old, current)
        : after.Inputs.GetValueOrDefault(old.Name) is { Default: null } kept && DefaultComparison.ValueOf(kept) is not null
            ? DefaultComparison.Find(old, kept)
        : [];

    private bool IsLost(InputContract old)
    {
        if (retired.ContainsKey(old.Name))
        {
            return true;
        }

        if (after.Honours(old.Name))
        {
            return false;
        }

        var current = after.Inputs.GetValueOrDefault(old.Name);
        if (before.Honours(old.Name))
        {
            // A role that has begun to compute names may well read a default that it seems to have forgotten.
            var mayReadUnseen = after.Interface.MayReadAnyName && !before.Interface.MayReadAnyName && current?.Default is not null;
            return !mayReadUnseen || after.Overrides(old.Name);
        }

        var isRefusedInline = old.IsPublished && after.Spec.EntryPoints.Count > 0;
        return current is null && (isRefusedInline || before.Lends(old.Name)) && !IsHonouredElsewhere(old);
    }

    private bool IsHonouredElsewhere(InputContract old) =>
        before.Lends(old.Name) && after.Collection.RolesWith(old.Name).Any(role => role.Honours(old.Name));

    private Change? DescribeHarmless(InputContract old)
    {
        if (after.Inputs.GetValueOrDefault(old.Name) is { } current)
        {
            return hasNewInputs && NewNameOf(old, current) is { } successor
                ? Succeeded(
                    Codes.NewlyDeprecated,
                    old,
                    successor,
                    current.Location,
                    $"The input {old.Name} is now {successor}; the old name still works."
                )
                : null;
        }

        if (!after.Honours(old.Name) && !after.Variables.ContainsKey(old.Name))
        {
            return Describe(
                Codes.HarmlessRemoval,
                old,
                after.DefaultsLocation,
                $"The input {old.Name} is gone, but nothing in the role read it."
            );
        }

        return old.Default is not null && NewOwnerOf(old, after.WithCallees.Skip(1)) is { } owner
            ? Describe(
                Codes.HarmlessRemoval,
                old,
                owner.Location,
                $"The input {old.Name} moved to the role {owner.Role.Name}, which this one calls, so it still works."
            )
            : null;
    }

    /// <summary>The input that an old name now only feeds.</summary>
    private string? NewNameOf(InputContract old, InputContract current)
    {
        var leftDefaults = old.Default is not null && current.Default is null;
        return after.Reads.InputFedBy(old.Name) is { } fed && !before.Implements(fed) && (leftDefaults || !current.Uses.Overlaps(old.Uses))
            ? fed
            : null;
    }

    private Change DescribeLost(InputContract old, string? renamedTo)
    {
        var refusal = retired.GetValueOrDefault(old.Name);
        if ((refusal is null ? renamedTo : refusal.Successor) is { } successor)
        {
            var place = after.Inputs.GetValueOrDefault(successor)?.Location ?? refusal!.Location;
            return before.Implements(successor)
                ? Succeeded(Codes.InputRenamed, old, successor, place, $"The input {old.Name} is gone; {successor} takes its place.")
                : Succeeded(Codes.InputRenamed, old, successor, place, $"The input {old.Name} is now {successor}.");
        }

        if (NewOwnerOf(old, after.Collection.RolesWith(old.Name)) is { IsUsed: true } owner && !HadInput(owner))
        {
            return Describe(
                Codes.InputMoved,
                old,
                owner.Location,
                $"The input {old.Name} moved to the role {owner.Role.Name}, which this one does not call."
            );
        }

        return (refusal, after.Variables.GetValueOrDefault(old.Name)) switch
        {
            (not null, _) => Describe(
                Codes.InputGone,
                old,
                refusal.Location,
                $"The input {old.Name} is gone, and the role fails if it is set."
            ),
            (_, { } own) when after.Overrides(old.Name) => Describe(
                Codes.InputGone,
                old,
                own.Definitions is [var first, ..] ? first.Location : own.Reason.Location,
                $"The role now sets {old.Name} itself, over the inventory's value."
            ),
            (_, { } unread) => Describe(Codes.InputGone, old, unread.Reason.Location, $"The input {old.Name} is no longer read."),
            _ when !old.IsUsed => Describe(
                Codes.InputGone,
                old,
                after.DefaultsLocation,
                $"The input {old.Name} is gone; nothing read it, but a call that passes it inline now fails validation."
            ),
            _ => Describe(Codes.InputGone, old, after.DefaultsLocation, $"The input {old.Name} is gone."),
        };
    }

    private InputContract? NewOwnerOf(InputContract old, IEnumerable<RoleContract> roles) =>
        roles.Where(role => role != after).Select(role => role.Inputs.GetValueOrDefault(old.Name)).OfType<InputContract>().MinBy(HadInput);

    private bool HadInput(InputContract input) =>
        before.Collection.Roles.GetValueOrDefault(input.Role.Name)?.Inputs.ContainsKey(input.Name) == true;

    private Change Describe(DiagnosticCode code, InputContract old, Location place, FormattableString text) =>
        new(code, after.Name, old.Name, place, text);

    private Change Succeeded(DiagnosticCode code, InputContract old, string successor, Location place, FormattableString text)
    {
        if (!before.Implements(successor))
        {
            forerunners.TryAdd(successor, old);
        }

        return Describe(code, old, place, text);
    }
}
