using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Authoring;

/// <summary>Turns a config file of ansible-argument-spec-generator into entry points as a spec has them.</summary>
internal sealed class ConfigReader(ICollection<Diagnostic> diagnostics)
{
    public static readonly IReadOnlyList<string> ConditionKeys =
    [
        SpecKeys.RequiredIf,
        SpecKeys.RequiredOneOf,
        SpecKeys.MutuallyExclusive,
        SpecKeys.RequiredTogether,
    ];

    private static readonly string[] EntryPointKeys = ["short_description", "description", "author", "arguments", .. ConditionKeys];
    private static readonly string[] OptionKeys =
    [
        "description",
        "type",
        "elements",
        "required",
        "default",
        "choices",
        "no_log",
        "version_added",
        "options",
        .. ConditionKeys,
    ];

    public YamlMapping Read(YamlDocument config)
    {
        if (config.Root?["entry_points"] is not YamlMapping { Entries.Count: > 0 } entryPoints)
        {
            Fail(
                config.Source.Locate(0, 0),
                "This config has no 'entry_points' mapping. The ExampleConfig target writes one to start from."
            );
            return YamlMapping.Empty;
        }

        return Each(entryPoints, entryPoint => Body(entryPoint, EntryPointKeys, isHidden: false));
    }

    // What a field should have been; null if it is that.
    private static string? Wanted(YamlEntry field) =>
        (field.Name, field.Value) switch
        {
            ("default", _) => null,
            ("arguments" or "options", var value) => value is YamlMapping ? null : "a mapping of names",
            (_, var value) when Secrets.HoldsVault(value) => "free of vaults",
            ("type" or "elements", var value) when OptionTypeNames.Parse(value.AsText ?? "") == OptionType.Unknown =>
                $"one of: {string.Join(", ", OptionTypeNames.All)}",
            ("required" or "no_log", not YamlScalar { Kind: ScalarKind.Bool }) => "true or false",
            ("choices", not YamlSequence) => "a list",
            ("short_description", not YamlScalar { Kind: ScalarKind.String }) or ("version_added", not YamlScalar) => "a string",
            ("description" or "author", var value) when value.AsList.Any(part => part is not YamlScalar { Kind: ScalarKind.String }) =>
                "a string or a list of strings",
            (SpecKeys.RequiredIf, var value)
                when value is not YamlSequence rules || rules.Items.Any(rule => SpecConditions.ReadRequiredIf(rule) is null) =>
                "a list of rules such as [state, present, [path]]",
            (var name, var value)
                when ConditionKeys.Contains(name)
                    && (value is not YamlSequence groups || groups.Items.Any(group => group is not YamlSequence)) =>
                "a list of lists of names, such as [[url, path]]",
            _ => null,
        };

    private YamlMapping Each(YamlMapping items, Func<YamlEntry, YamlNode> read) =>
        new([.. items.Entries.Where(IsWellFormed).Select(entry => entry with { Value = read(entry) })]);

    private bool IsWellFormed(YamlEntry entry) =>
        entry.Key.Kind != ScalarKind.String
            ? Fail(entry.Key.Location, $"YAML does not read the name {entry.Name} as a string. Put quotes around it.")
            : entry.Value is YamlMapping or { IsNull: true }
                || Fail(entry.Key.Location, $"'{entry.Name}' needs a mapping, such as 'description: ...' on the next line.");

    private YamlMapping Body(YamlEntry owner, string[] keys, bool isHidden)
    {
        var fields = new List<YamlEntry>();
        var item = new SpecOption(owner);
        isHidden |= item.IsNoLog;
        foreach (var field in (owner.Value as YamlMapping ?? YamlMapping.Empty).Entries.Where(field => !field.Value.IsNull))
        {
            if (!keys.Contains(field.Name))
            {
                Skip(
                    field,
                    $"'{field.Name}' is not a key of this part of the config, and is left out.{Spelling.DidYouMean(field.Name, keys)} Use one of: {string.Join(", ", keys)}."
                );
            }
            else if (Wanted(field) is { } wanted)
            {
                Fail(field.Value.Location, $"'{field.Name}' of '{owner.Name}' must be {wanted}.");
            }
            else if (field.Name is "arguments" or "options")
            {
                fields.Add(new YamlEntry(SpecKeys.Options, Each((YamlMapping)field.Value, option => Body(option, OptionKeys, isHidden))));
            }
            else if (field.Name != "default" || CanBeDefault(item, field, isHidden || item.HoldsNoLog))
            {
                fields.Add(field.Name == "version_added" ? field with { Value = YamlScalar.Of(field.Value.AsText!) } : field);
            }
        }

        return new YamlMapping(fields);
    }

    private bool CanBeDefault(SpecOption owner, YamlEntry field, bool isHidden)
    {
        if (owner.IsRequired)
        {
            return Fail(field.Key.Location, $"'{owner.Name}' is required and has a default, which Ansible refuses. Remove one of them.");
        }

        // With no type here, the option may get one from the role.
        var body = new MappingDraft(owner.Body);
        body.Set(
            SpecKeys.Type,
            owner.Body[SpecKeys.Type] is { IsNull: false } type
                ? type
                : YamlScalar.Of(field.Value is YamlScalar { Kind: ScalarKind.String } ? "str" : "raw")
        );
        if (
            ValueCheck
                .Faults(owner.Name, field.Value, SpecOption.Of(owner.Name, body.ToNode()), isHidden)
                .FirstOrDefault(fault => fault.IsCertain) is
            { } fault
        )
        {
            return Fail(fault.Location, fault.Message);
        }

        if (isHidden || SpecValues.AsDefault(field.Value, body.ToNode(), canTag: true) is null)
        {
            var why = isHidden ? "is a secret" : "would not pass its option on every version of Ansible";
            Skip(field, $"The default of '{owner.Name}' {why}, and is left out of the spec. Put it in the defaults file.");
            return false;
        }

        return true;
    }

    private void Skip(YamlEntry field, string message) => diagnostics.Add(Codes.ImportSkipped.At(field.Key.Location, message));

    private bool Fail(Location location, string message)
    {
        diagnostics.Add(Codes.BadImport.At(location, message));
        return false;
    }
}
