using AnsibleDoc.Ansible.Markup;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Specs;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Standalone;

/// <summary>Checks an entry of a spec that has no role behind it: those of a role's checks that need none, and the extended keys.</summary>
internal static class SpecFileChecks
{
    /// <summary>Returns whether the entry has a body to show.</summary>
    public static bool Run(SpecEntryPoint entry, string type, Findings findings)
    {
        if (!SpecShape.Check(entry, findings))
        {
            return false;
        }

        UnknownKeys.Check(entry, findings);
        Descriptions.Check(entry, findings);
        CheckMarkup(entry, findings);
        CheckOptions(entry.Options, entry, null, isEnforced: true, findings);
        CheckOptions([.. entry.OptionsUnder("output"), .. entry.OptionsUnder("local")], entry, null, isEnforced: false, findings);
        if (type == "playbook")
        {
            CheckExtendedKeys(entry.Body, findings);
        }

        return true;
    }

    private static void CheckOptions(
        IReadOnlyList<SpecOption> options,
        SpecEntryPoint entry,
        CheckedOption? parent,
        bool isEnforced,
        Findings all
    )
    {
        var findings = isEnforced ? all : all.AtMost(Severity.Warning);
        foreach (
            var option in options.Select(option => new CheckedOption(
                option,
                entry,
                parent,
                isEnforced,
                option.IsNoLog || parent?.IsHidden == true
            ))
        )
        {
            if (SpecShape.Check(option, findings))
            {
                UnknownKeys.Check(option, findings);
                OptionTypes.Check(option, findings);
                OptionChoices.Check(option, findings);
                ConditionShapes.Check(option, findings);
                Descriptions.Check(option, findings);
                CheckDefault(option, findings);
                CheckMarkup(option.Option, findings);
                CheckOptions(option.Option.Options, entry, option, isEnforced && OptionBody.TakesSubOptions(option.Body), all);
            }
        }
    }

    private static void CheckDefault(CheckedOption option, Findings findings)
    {
        if (OptionBody.DefaultOf(option.Body) is not { } value)
        {
            return;
        }

        if (OptionBody.Has(option.Body, "required"))
        {
            findings.Add(
                Codes.RequiredWithDefault,
                option.KeyLocation("required"),
                $"'{option.Path}' is required and has a default. Remove one of the two."
            );
        }

        foreach (var fault in ValueCheck.Faults(option.Path, value, option.Body, option.IsHidden))
        {
            findings.Add(
                fault.IsCertain ? Codes.BadSpecDefault : Codes.VersionDependent,
                fault.Location,
                $"The default does not pass its option: {fault.Message}"
            );
        }
    }

    private static void CheckMarkup(SpecItem item, Findings findings)
    {
        foreach (
            var text in new[] { item.Body["short_description"], item.Body["description"], item.Body["requirements"] }.SelectMany(node =>
                node?.Scalars() ?? []
            )
        )
        {
            foreach (var part in MarkupParser.Parse(text.Text).Where(part => part.Kind == MarkupKind.Error))
            {
                findings.Add(Codes.BadMarkup, text.Locate(part.Start, part.End), part.Text);
            }
        }
    }

    private static void CheckExtendedKeys(YamlNode body, Findings findings)
    {
        foreach (var key in (string[])["requirements", "author", "version_added"])
        {
            foreach (
                var item in body[key]
                    ?.AsList.SelectMany(item => key == "requirements" ? item.AsList : [item])
                    .Where(item => item.AsText is null)
                    ?? []
            )
            {
                findings.Add(
                    Codes.MalformedSpecFile,
                    item.Location,
                    $"'{key}' takes text, and this is {ValueWords.Describe(item)}. Put it in quotes."
                );
            }
        }

        foreach (var example in body["examples"] is YamlScalar ? [] : body["examples"]?.AsList ?? [])
        {
            if (example["command"]?.AsText is null)
            {
                findings.Add(
                    Codes.MalformedSpecFile,
                    example.Location,
                    "An example needs a 'command'. Give the ansible-playbook line that it shows."
                );
            }

            foreach (
                var entry in (example as YamlMapping)?.Entries.Where(entry =>
                    entry.Name is not ("short_description" or "description" or "command")
                ) ?? []
            )
            {
                findings.Add(
                    Codes.UnknownSpecKey,
                    entry.Key.Location,
                    $"Nothing reads '{entry.Name}' on an example. Use 'short_description', 'description' and 'command'."
                );
            }
        }
    }
}
