using System.Text.RegularExpressions;
using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Release.Changes;
using AnsibleDoc.Release.Contracts;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Release.Comparing;

/// <summary>
/// Compares an input that both versions have. A person's spec is taken at its word. What is only inferred counts where the lines that read the
/// input changed too, since otherwise it is the evidence that changed, and not the role.
/// </summary>
internal sealed partial class InputComparison(InputContract before, InputContract after)
{
    private readonly OptionComparison options = new(
        after.Role.Name,
        before.Role.Secrets.Guards(before.Name) || after.Role.Secrets.Guards(after.Name)
    );

    private bool UsesChanged => !before.Uses.SetEquals(after.Uses);

    public IEnumerable<Change> Find() =>
        [
            .. after.Listings.SelectMany(CompareDeclared).Concat(CompareInferred()).DistinctBy(change => $"{change.Code.Id} {change.Name}"),
            .. DefaultComparison.Find(before, after),
            .. CompareDeprecation(),
        ];

    /// <summary>The type of its literal default, else the one that the role states or shows; never a guess.</summary>
    private static OptionType KindOf(InputContract input) =>
        input.Default switch
        {
            YamlSequence => OptionType.List,
            YamlMapping => OptionType.Dict,
            YamlScalar { Kind: ScalarKind.Bool } => OptionType.Bool,
            YamlScalar { Kind: ScalarKind.Int } => OptionType.Int,
            YamlScalar { Kind: ScalarKind.String, IsTemplate: false, Text.Length: > 0 } => OptionType.Str,
            _ => input.Variable?.LikelyType is { Basis: TypeBasis.Annotation or TypeBasis.Use } type ? type.Kind : OptionType.Raw,
        };

    private IEnumerable<Change> CompareDeclared(Listing listing)
    {
        var (old, current) = (before.OptionIn(listing.EntryPoint), listing.Option);
        var oldChoices = old?.Choices?.Items ?? before.Variable?.EnforcedChoices ?? [];
        Change?[] changes =
        [
            old is not null && IsRetypedByHand(old, listing) ? options.CompareTypes(after.Name, old, current) : null,
            after.IsDeclared(listing, SpecKeys.Choices)
                ? options.CompareChoices(after.Name, oldChoices, current.Choices?.Items ?? [], current.LocationOf(SpecKeys.Choices))
                : null,
        ];
        return changes.OfType<Change>().Concat(old is null ? [] : options.CompareSubOptions(after.Name, old, current));
    }

    private bool IsRetypedByHand(SpecOption old, Listing listing)
    {
        var current = listing.Option;
        if (
            (old.ValueType == current.ValueType && old.ElementType == current.ElementType)
            || !(after.IsDeclared(listing, SpecKeys.Type) || after.IsDeclared(listing, SpecKeys.Elements))
        )
        {
            return false;
        }

        // With a switch for its default, or with the same reads, it was a switch all along, and only the spec was wrong.
        var isMended =
            current.ValueType == OptionType.Bool
            && KindOf(before) switch
            {
                OptionType.Bool => true,
                OptionType.Raw => after.Uses.IsSupersetOf(before.Uses),
                _ => false,
            };
        return !isMended;
    }

    private IEnumerable<Change> CompareInferred()
    {
        if (before.Variable is not { } old || after.Variable is not { } current)
        {
            return [];
        }

        var (was, now) = (KindOf(before), KindOf(after));
        var choicesCount = old.EnforcedChoices.Count > 0 || (current.EnforcedChoices.Count > 0 && UsesChanged);
        Change?[] changes =
        [
            was != now && BreaksOldValues(was, now) && UsesChanged
                ? options.Retyped(after.Name, was.ToName(), now.ToName(), after.Location)
                : null,
            choicesCount ? options.CompareChoices(after.Name, old.EnforcedChoices, current.EnforcedChoices, after.Location) : null,
        ];
        return changes.OfType<Change>().Concat(LostKeys(old, current));
    }

    // Ansible's validation would turn a switch into text or a word into a list, but it never hands the result to the role.
    private bool BreaksOldValues(OptionType was, OptionType now) =>
        (was, now) switch
        {
            (OptionType.Raw, _) or (_, OptionType.Raw) => false,
            _ when before.Default is YamlScalar { IsNull: true } or YamlScalar { Text: "" } => false,
            (OptionType.List or OptionType.Dict, _) or (_, OptionType.List or OptionType.Dict) => !after.Uses.Any(TypeTest().IsMatch),
            (OptionType.Bool, OptionType.Str) => !after.Uses.All(BoolFilter().IsMatch),
            _ => before.Default is YamlScalar { IsTemplate: false } value && !ValueCheck.Passes(value, now),
        };

    // A value that is handed on whole may still carry a key that the role does not name, so some other key must still be read.
    private IEnumerable<Change> LostKeys(Variable old, Variable current) =>
        from key in current.Keys.Count > 0 ? old.Keys.Except(current.Keys) : []
        where !after.Role.Reads.Mentions(key)
        let name = $"{after.Name}.{key}"
        select new Change(Codes.InputGone, after.Role.Name, name, after.Location, $"The sub-option {name} is gone.");

    private IEnumerable<Change> CompareDeprecation() =>
        after.Deprecation is { } advice && before.Deprecation is null ? [options.Deprecated(after.Name, advice, after.Location)] : [];

    /// <summary>A use that asks which shape the value has, and so takes several. A star stands for the input.</summary>
    [GeneratedRegex(@"\* is (not )?(string|mapping|sequence|iterable)\b|\* flatten\b")]
    private static partial Regex TypeTest();

    [GeneratedRegex(@"\* bool\b")]
    private static partial Regex BoolFilter();
}
