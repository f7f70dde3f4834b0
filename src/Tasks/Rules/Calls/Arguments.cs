using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>Literal arguments against their options: type, choices and sub-options.</summary>
internal static class Arguments
{
    public static void Check(CheckedCall subject, Lazy<Secrets> secrets, Findings findings)
    {
        foreach (var entry in subject.Passed.Entries)
        {
            // An alias counts only as an inline parameter.
            var isInline = subject.Call.Parameters.Find(entry.Name) is not null;
            if ((isInline ? subject.Options.FindByNameOrAlias(entry.Name) : subject.Options.Find(entry.Name)) is { } option)
            {
                Check(subject, entry, option, secrets, isFinal: true, findings);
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
                Check(subject, entry, option, secrets, RunsFirst(subject), findings);
            }
        }
    }

    private static void Check(
        CheckedCall subject,
        YamlEntry argument,
        SpecOption option,
        Lazy<Secrets> secrets,
        bool isFinal,
        Findings findings
    )
    {
        var isHidden = secrets.Value.Hides(option.Name, argument.Value);
        foreach (var fault in findings.Versions.Narrow(ValueCheck.Faults(argument.Name, argument.Value, option, isHidden)))
        {
            findings.Add(
                fault.IsCertain && isFinal ? Codes.BadArgument : Codes.DoubtfulArgument,
                fault.Location,
                $"The role '{subject.Role.Name}' refuses this value{(isFinal ? "" : ", unless the play replaces it first")}: "
                    + fault.Message
            );
        }

        OmittedArguments.Check(subject, argument, option, findings);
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
