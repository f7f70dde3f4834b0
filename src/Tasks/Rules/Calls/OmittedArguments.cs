using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>Before 2.19, <c>omit</c> is a marker string, and Ansible validates it like any other text.</summary>
internal static class OmittedArguments
{
    private const string Omit = "omit";

    public static void Check(CheckedCall subject, YamlEntry argument, SpecOption option, Findings findings)
    {
        if (
            argument.Value is YamlScalar { IsTemplate: true } text
            && text.Text.Contains(Omit, StringComparison.Ordinal)
            && JinjaScanner.Template(text.Text).Sole is { } expression and not NameExpr
            && MayBeOmit(expression)
            && !ValueCheck.Passes(YamlScalar.Of("__omit_place_holder__"), option)
            && findings.Versions.IncludeAny(AnsibleVersions.Before219)
        )
        {
            findings.Add(
                Codes.DoubtfulArgument,
                text.Location,
                $"When this yields 'omit', ansible-core 2.18 and earlier validate it as text, and the role '{subject.Role.Name}' refuses that for '{argument.Name}'. "
                    + "Fall back to a real value, or give the option 'type: raw'."
            );
        }
    }

    private static bool MayBeOmit(Expr? expression) =>
        expression switch
        {
            NameExpr name => name.Name == Omit,
            FilterExpr { Name: "default", Arguments: [var fallback, ..] } => MayBeOmit(fallback.Value),
            FilterExpr { Name: "ternary" } choice => choice.Arguments.Any(argument => MayBeOmit(argument.Value)),
            ConditionalExpr choice => MayBeOmit(choice.Then) || MayBeOmit(choice.Else),
            BinaryExpr { Operator: "or" } either => MayBeOmit(either.Right),
            _ => false,
        };
}
