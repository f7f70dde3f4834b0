using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Tasks;

/// <summary>A condition is an expression already. Delimiters in it make Ansible evaluate a variable's value as code.</summary>
internal static class TemplatedConditions
{
    private static readonly string[] Keywords = ["when", "changed_when", "failed_when", "until"];

    public static void Check(YamlNode task, Findings findings)
    {
        foreach (var keyword in Keywords)
        {
            foreach (var condition in task[keyword]?.AsList ?? [])
            {
                if (
                    condition is YamlScalar { IsTemplate: true } text
                    && text.Text.IndexOf("{{", StringComparison.Ordinal) is >= 0 and var start
                )
                {
                    findings.Add(
                        Codes.JinjaInCondition,
                        text.Locate(start, start + 2),
                        $"'{keyword}' is an expression already, so {{{{ }}}} in it is evaluated twice. "
                            + "Remove the braces, and join text with '~'."
                    );
                }
            }
        }
    }
}
