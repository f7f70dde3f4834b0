using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Merge;

/// <summary>What each field of a generated option should say. Each is fitted to those before it, which the user may have edited.</summary>
internal sealed class OptionFields(SyncContext context)
{
    private bool CanTag => !context.Spec.IsJson;

    /// <summary>A description for a name: what the author wrote for it in any entry point, else the text given.</summary>
    public YamlNode Description(string name, string text) =>
        SpecValues.Prose(
            context.OptionsNamed(name).Select(option => option.Description).FirstOrDefault(written => written is not null)
                ?? SpecValues.Paragraphs(text),
            CanTag
        );

    /// <summary>Brings an option up to date; <paramref name="written"/> is null for a new one.</summary>
    public void Follow(MappingDraft body, LockItem item, Input input, YamlEntry? written)
    {
        var (fields, variable, namesakes) = (new GeneratedFields(body, item), input.Variable, context.OptionsNamed(input.Name));
        var value = input.IsRequired ? null : context.Defaults.ValueOf(input.Name);
        var isSecret = context.IsSecret(input.Name);
        var hasOwnDefault = body["default"] is { IsNull: false } own && !item.Owns("default", own);

        fields.Follow("description", Description(input.Name, input.Description));

        // An author who loosened a type in one entry point knows of values that the sources do not show.
        var loosened = namesakes.Select(option => option.HandWritten("type")?.AsText).FirstOrDefault(type => type is "raw" or "str");
        var type =
            loosened is not null && (loosened == "raw" || variable.Type.Name is not ("list" or "dict")) && body["options"] is null
                ? loosened
                : variable.Type.Name;
        Compare("type", YamlScalar.Of(type));
        Compare("elements", body["type"]?.AsText == "list" && variable.Type.Elements is { } elements ? YamlScalar.Of(elements) : null);
        Compare("required", input.IsRequired && !hasOwnDefault ? YamlScalar.Of(true) : null);
        Compare("choices", Choices(variable.Choices, body, value));

        // A hand-written default that was then deleted is known by its agreement alone.
        if (item[LockItem.Agreed] is null)
        {
            var isWanted =
                value is not null && !isSecret && !namesakes.Any(option => option.Body == written?.Value && option.HasSubDefaults);
            fields.Follow("default", isWanted ? SpecValues.AsDefault(value!, body.ToNode(), CanTag) : null);
        }

        if (written is null)
        {
            fields.Follow("version_added", context.Version);
        }

        if (isSecret && item["default"] is not null)
        {
            (item["default"], item[LockItem.Agreed]) = (null, LockItem.NeverAgreed);
        }

        void Compare(string field, YamlNode? wanted)
        {
            fields.Follow(field, wanted);
            var inferred = field == "type" ? YamlScalar.Of(variable.Type.Name) : wanted;
            if (item[field] is not null && !item.Owns(field, body[field]) && !YamlValues.Equal(body[field], inferred))
            {
                var given =
                    inferred is null ? "none"
                    : isSecret && field == "choices" ? "others"
                    : YamlWriter.Flow(inferred);
                context.Report(
                    Codes.HandEditDiffers,
                    (written!.Value as YamlMapping)?.Find(field)?.Key.Location ?? written.Key.Location,
                    $"'{field}' of '{input.Name}' was changed by hand, and stays so; the sources give {given}. "
                        + $"To follow them again, delete the field, and its '{field}=' in {LockFormat.RelativePath}."
                );
            }
        }
    }

    // Ansible converts the value and not the choices, so each choice has to pass as a value, and so has the role's own default.
    private static YamlSequence? Choices(IReadOnlyList<YamlNode> found, MappingDraft body, YamlNode? value)
    {
        var choices = new YamlSequence(found);
        if (found.Count == 0 || !SpecValues.IsJsonData(choices) || SpecValues.HoldsJinja(choices))
        {
            return null;
        }

        var trial = new MappingDraft(body.ToNode());
        trial.Set("choices", choices);
        var (option, isList) = (trial.ToNode(), body["type"]?.AsText == "list");
        return
            found.All(choice => ValueCheck.Passes(isList ? new YamlSequence([choice]) : choice, option))
            && (value is null || ValueCheck.Passes(value, option))
            ? choices
            : null;
    }
}
