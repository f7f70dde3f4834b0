using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>Valid keys that Ansible accepts and then does nothing with, or less than their name promises.</summary>
internal static class IgnoredKeys
{
    public static void Check(CheckedOption option, Findings findings)
    {
        foreach (var entry in ((YamlMapping)option.Body).Entries)
        {
            if (entry.Name is SpecKeys.Options or SpecKeys.ApplyDefaults || SpecKeys.Conditions.Contains(entry.Name))
            {
                CheckPlace(option, entry, findings);
            }

            if (option.IsEnforced && LimitOf(option, entry, findings.Versions) is { } limit && YamlValues.IsTruthy(entry.Value))
            {
                findings.Add(Codes.IneffectiveKey, entry.Key.Location, limit);
            }
        }
    }

    private static void CheckPlace(CheckedOption option, YamlEntry entry, Findings findings)
    {
        if (!YamlValues.IsTruthy(entry.Value) || option.Option.ValueType == OptionType.Unknown)
        {
            return;
        }

        if (!option.Option.TakesSubOptions && (entry.Name == SpecKeys.Options || option.Option.Options.IsWritten || option.Parent is null))
        {
            var remedy =
                entry.Name != SpecKeys.Options ? "Put it beside the 'options' that it is about."
                : option.Option.ValueType == OptionType.List ? "Set 'elements: dict'."
                : "Set 'type: dict'.";
            findings.Add(
                Codes.IgnoredSubOptions,
                entry.Key.Location,
                $"Ansible ignores '{entry.Name}' on '{option.Path}', which is neither a dict nor a list of dicts. {remedy}"
            );
        }
        else if (!option.Option.Options.IsWritten)
        {
            findings.Add(
                Codes.IgnoredSubOptions,
                entry.Key.Location,
                $"Ansible ignores '{entry.Name}' on '{option.Path}', which has no 'options'. "
                    + "Put it beside the 'options' that it is about."
            );
        }
    }

    private static string? LimitOf(CheckedOption option, YamlEntry entry, ProjectVersions versions) =>
        entry.Name switch
        {
            SpecKeys.NoLog when versions.IncludeAny(AnsibleVersions.Before222) =>
                "Before ansible-core 2.22, 'no_log' in a spec hides nothing: a failed validation prints the value. Set 'no_log' on the tasks that use it too.",
            SpecKeys.Aliases when option.Parent is null =>
                $"An alias counts only as an inline role parameter, and never defines '{option.Path}'. "
                    + "Let the role's default fall back to the alias.",
            SpecKeys.Aliases => "Ansible accepts the alias, but the role sees the key as the caller wrote it. Read both names in the role.",
            SpecKeys.ApplyDefaults =>
                "'apply_defaults' gives the role no values; it only makes required sub-options fail when the parent is absent.",
            "removed_in_version" or "removed_at_date" or "deprecated_aliases" =>
                $"Ansible shows no deprecation for '{entry.Name}' in a role's spec. Say it in the description too.",
            SpecKeys.Options when option.Option.Options.Any(inner => inner.EffectiveDefault is not null) =>
                $"Ansible never fills the defaults of sub-options into '{option.Path}'. "
                    + "The role must fall back by itself, with default() or combine().",
            _ => null,
        };
}
