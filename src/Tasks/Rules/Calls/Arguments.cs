using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>Literal arguments against their options: type, choices and sub-options.</summary>
internal static class Arguments
{
    public static void Check(CheckedCall subject, IReadOnlySet<string> hidden, Findings findings)
    {
        foreach (var entry in subject.Passed.Entries)
        {
            // An alias counts only as an inline parameter, and Ansible drops an inline parameter that is omitted.
            var isInline = subject.Call.Parameters.Find(entry.Name) is not null;
            if (
                (isInline ? subject.Options.FindByNameOrAlias(entry.Name) : subject.Options.Find(entry.Name)) is { } option
                && !(isInline && entry.Value is YamlScalar { IsTemplate: true })
            )
            {
                Check(subject, entry, option, hidden, isFinal: true, findings);
            }
        }

        foreach (var entry in subject.PlayVars.Entries)
        {
            if (
                subject.Options.Find(entry.Name) is { } option
                && subject.Passed[entry.Name] is null
                && subject.Role.Vars.Find(entry.Name) is null
            )
            {
                Check(subject, entry, option, hidden, RunsFirst(subject), findings);
            }
        }
    }

    private static void Check(
        CheckedCall subject,
        YamlEntry argument,
        SpecOption option,
        IReadOnlySet<string> hidden,
        bool isFinal,
        Findings findings
    )
    {
        var isHidden = hidden.Contains(option.Name);
        foreach (var fault in ValueCheck.Faults(argument.Name, argument.Value, option, isHidden))
        {
            findings.Add(
                fault.IsCertain && isFinal ? Codes.BadArgument : Codes.DoubtfulArgument,
                fault.Location,
                $"The role '{subject.Role.Name}' refuses this value{(isFinal ? "" : ", unless the play replaces it first")}: "
                    + fault.Message
            );
        }

        FreeKeyValues.Check(argument.Name, argument.Value, option, isHidden, findings);
    }

    /// <summary>Whether nothing in the play can replace one of its <c>vars:</c> before the call.</summary>
    private static bool RunsFirst(CheckedCall subject) =>
        subject.Call.Caller.Play is { } play
        && subject.Role.Dependencies.Count == 0
        && (play["vars_files"] ?? play["vars_prompt"] ?? play["pre_tasks"]) is null
        && (play["roles"] ?? play["tasks"])?.AsList is [var first, ..]
        && first == subject.Call.Node;
}
