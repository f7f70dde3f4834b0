using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Json;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Merge;

/// <summary>What each field of a generated option should say. Each is fitted to those before it, which the user may have edited.</summary>
internal sealed class OptionFields(SyncContext context)
{
    private readonly OptionDescriptions descriptions = new(context);

    private bool CanTag => !context.Spec.IsJson;

    /// <summary>Brings an option up to date; <paramref name="written"/> is null for a new one.</summary>
    public void Follow(MappingDraft body, LockItem item, Input input, SpecOption? written)
    {
        var (fields, variable, namesakes) = (new GeneratedFields(body, item), input.Variable, context.OptionsNamed(input.Name));
        var value = input.IsRequired ? null : context.Defaults.ValueOf(input.Name);
        var isSecret = context.IsSecret(input.Name);
        var hasOwnDefault = body[SpecKeys.Default] is { IsNull: false } own && !item.Owns(SpecKeys.Default, own);

        descriptions.Follow(body, item, variable, descriptions.TextOf(input));

        // An author who loosened a type in one entry point knows of values that the sources do not show.
        var loosened = namesakes.Select(option => option.HandWritten(SpecKeys.Type)?.AsText).FirstOrDefault(type => type is "raw" or "str");
        var type =
            loosened is not null
            && (loosened == "raw" || variable.Type.Kind is not (OptionType.List or OptionType.Dict))
            && body[SpecKeys.Options] is null
                ? loosened
                : variable.Type.Kind.ToName();
        Compare(SpecKeys.Type, YamlScalar.Of(type));
        Compare(
            SpecKeys.Elements,
            body[SpecKeys.Type]?.AsText == "list" && variable.Type.ItemKind?.ToName() is { } elements ? YamlScalar.Of(elements) : null
        );
        Compare(SpecKeys.Required, input.IsRequired && !hasOwnDefault ? YamlScalar.Of(true) : null);
        Compare(SpecKeys.Choices, isSecret ? null : Choices(variable.Choices, body, value));

        // A hand-written default that was then deleted is known by its agreement alone.
        if (item[LockFields.Agreed] is null)
        {
            var isWanted =
                value is not null && !isSecret && !namesakes.Any(option => option.Spec.Body == written?.Body && option.HasSubDefaults);
            fields.Follow(SpecKeys.Default, isWanted ? SpecValues.AsDefault(value!, body.ToNode(), CanTag) : null);
        }

        if (written is null)
        {
            fields.Follow(SpecKeys.VersionAdded, VersionAdded(input.Name));
        }

        if (isSecret)
        {
            item.ForgetDefaults();
        }

        void Compare(string field, YamlNode? wanted)
        {
            fields.Follow(field, wanted);
            var inferred = field == SpecKeys.Type ? YamlScalar.Of(variable.Type.Kind.ToName()) : wanted;
            if (item[field] is not null && !item.Owns(field, body[field]) && !YamlValues.Equal(body[field], inferred))
            {
                var given = inferred is null ? "none" : YamlWriter.Flow(inferred);
                context.Report(
                    Codes.HandEditDiffers,
                    written!.LocationOf(field),
                    $"'{field}' of '{input.Name}' was changed by hand, and stays so; the sources give {given}. "
                        + $"To follow them again, delete the field, and its '{field}=' in {LockFormat.RelativePath}."
                );
            }
        }
    }

    // A first build cannot know when an input came, and what an upgrade lists for the first time is not new to the role either.
    private YamlNode? VersionAdded(string name) =>
        context.OptionsNamed(name).FirstOrDefault() is { } namesake
            ? (namesake.Spec.VersionAdded is { } version && context.Version is not null ? YamlScalar.Of(version) : null)
        : context.Lock is { IsFirstBuild: false, AwaitsUpgrade: false } ? context.Version
        : null;

    // Ansible converts the value and not the choices, so each choice has to pass as a value, and so has the role's own default.
    private static YamlSequence? Choices(IReadOnlyList<YamlNode> found, MappingDraft body, YamlNode? value)
    {
        var choices = new YamlSequence(found);
        if (found.Count == 0 || !JsonWriter.IsExact(choices) || SpecValues.HoldsJinja(choices))
        {
            return null;
        }

        var trial = new MappingDraft(body.ToNode());
        trial.Set(SpecKeys.Choices, choices);
        var (option, isList) = (SpecOption.Of("", trial.ToNode()), body[SpecKeys.Type]?.AsText == "list");
        return
            found.All(choice => ValueCheck.Passes(isList ? new YamlSequence([choice]) : choice, option))
            && (value is null || ValueCheck.Passes(value, option))
            ? choices
            : null;
    }
}
