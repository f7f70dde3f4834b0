using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Secrecy;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>Literal arguments that Ansible lets through, against what the analysis knows and the spec leaves out.</summary>
internal static class UnenforcedArguments
{
    public static void Check(CheckedCall subject, Lazy<Secrets> secrets, Findings findings)
    {
        foreach (var argument in subject.Passed.Entries.Where(argument => !IsJudgedBySpec(subject, argument)))
        {
            if (
                subject.Callee.Variables.GetValueOrDefault(argument.Name) is { Class: VariableClass.Input } variable
                && KnownOptions.Of(variable) is { } option
            )
            {
                Check(subject, argument, variable, option, secrets.Value.Hides(argument.Name, argument.Value), findings);
            }
        }
    }

    private static void Check(
        CheckedCall subject,
        YamlEntry argument,
        Variable variable,
        SpecOption option,
        bool isHidden,
        Findings findings
    )
    {
        foreach (var fault in ValueCheck.Faults(argument.Name, argument.Value, option, isHidden).Where(fault => fault.IsCertain))
        {
            (KnownOptions.IsLikelyBug(variable, argument.Value, fault) ? findings : findings.AtMost(Severity.Message)).Add(
                Codes.UnsuitedArgument,
                fault.Location,
                $"No spec stops this value, but it does not suit the role '{subject.Role.Name}': {fault.ProblemWithoutSpec}"
            );
        }
    }

    /// <summary>Whether the spec has refused the value, or has a say on it that comes before the analysis.</summary>
    private static bool IsJudgedBySpec(CheckedCall subject, YamlEntry argument)
    {
        // A null or an empty string is how a caller switches an input off.
        if (argument.Value.IsNull || argument.Value.AsText == "")
        {
            return true;
        }

        return subject.Options.Find(argument.Name) is { } listed
            && (listed.Choices is not null || !ValueCheck.Passes(argument.Value, listed) || DiffersOnPurpose(subject, listed));
    }

    /// <summary>The build only ever loosens a type to <c>raw</c>, so any other type than the analysis found is the author's word.</summary>
    private static bool DiffersOnPurpose(CheckedCall subject, SpecOption listed) =>
        listed.ValueType != OptionType.Raw && listed.ValueType != subject.Callee.Variables.GetValueOrDefault(listed.Name)?.LikelyType.Kind;
}
