using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>The role's own value satisfies <c>required</c>, so no caller ever has to give one.</summary>
internal static class IdleRequirements
{
    public static void Check(CheckedSpec subject, CheckedOption option, Findings findings)
    {
        // A value that the option refuses, or that fails on purpose, does force the caller to give one.
        if (
            !option.Option.IsRequired
            || subject.OwnValue(option) is not { } value
            || value.HasScalar(FailsOnPurpose)
            || !ValueCheck.Passes(value, option.Option)
        )
        {
            return;
        }

        // An empty value only declares the name, and a computed one may need what the caller gives. The role then often checks for itself.
        var isUsable = value is not YamlScalar { IsTemplate: true } && (YamlValues.IsTruthy(value) || value.AsText is { Length: > 0 });
        (isUsable ? findings : findings.AtMost(Severity.Message)).Add(
            Codes.IdleRequired,
            option.Option.LocationOf(SpecKeys.Required),
            $"'required' has no effect on '{option.Path}', since the role gives it a value at {value.Location.RelativeTo(subject.Role!.Project.Root)}. Remove one of the two.",
            value.Location
        );
    }

    private static bool FailsOnPurpose(YamlScalar text) =>
        text.IsTemplate && (Identifiers.Mentions(text.Text, "undef") || Identifiers.Mentions(text.Text, "mandatory"));
}
