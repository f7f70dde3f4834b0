using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>Valid keys that Ansible accepts and then does nothing with, or less than their name promises.</summary>
internal static class IgnoredKeys
{
    public static void Check(CheckedOption option, Findings findings)
    {
        foreach (var entry in ((YamlMapping)option.Body).Entries)
        {
            if (entry.Name is "options" or "apply_defaults" || Conditions.Keys.Contains(entry.Name))
            {
                CheckPlace(option, entry, findings);
            }

            if (option.IsEnforced && LimitOf(option, entry) is { } limit && YamlValues.IsTruthy(entry.Value))
            {
                findings.Add(Codes.IneffectiveKey, entry.Key.Location, limit);
            }
        }
    }

    private static void CheckPlace(CheckedOption option, YamlEntry entry, Findings findings)
    {
        if (!YamlValues.IsTruthy(entry.Value) || !AnsibleTypes.IsKnown(option.Option.Type))
        {
            return;
        }

        if (
            !OptionBody.TakesSubOptions(option.Body)
            && (entry.Name == "options" || option.Body["options"] is not null || option.Parent is null)
        )
        {
            var remedy =
                entry.Name != "options" ? "Put it beside the 'options' that it is about."
                : option.Option.Type == "list" ? "Set 'elements: dict'."
                : "Set 'type: dict'.";
            findings.Add(
                Codes.IgnoredSubOptions,
                entry.Key.Location,
                $"Ansible ignores '{entry.Name}' on '{option.Path}', which is neither a dict nor a list of dicts. {remedy}"
            );
        }
        else if (option.Body["options"] is null)
        {
            findings.Add(
                Codes.IgnoredSubOptions,
                entry.Key.Location,
                $"Ansible ignores '{entry.Name}' on '{option.Path}', which has no 'options'. "
                    + "Put it beside the 'options' that it is about."
            );
        }
    }

    private static string? LimitOf(CheckedOption option, YamlEntry entry) =>
        entry.Name switch
        {
            "no_log" =>
                "In a role's spec 'no_log' hides nothing: a failed validation prints the value. Set 'no_log' on the tasks that use it too.",
            "aliases" when option.Parent is null => $"An alias counts only as an inline role parameter, and never defines '{option.Path}'. "
                + "Let the role's default fall back to the alias.",
            "aliases" => "Ansible accepts the alias, but the role sees the key as the caller wrote it. Read both names in the role.",
            "apply_defaults" =>
                "'apply_defaults' gives the role no values; it only makes required sub-options fail when the parent is absent.",
            "removed_in_version" or "removed_at_date" or "deprecated_aliases" =>
                $"Ansible shows no deprecation for '{entry.Name}' in a role's spec. Say it in the description too.",
            "options" when option.Option.Options.Any(inner => OptionBody.DefaultOf(inner.Body) is not null) =>
                $"Ansible never fills the defaults of sub-options into '{option.Path}'. "
                    + "The role must fall back by itself, with default() or combine().",
            _ => null,
        };
}
