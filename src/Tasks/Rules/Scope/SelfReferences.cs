using AnsibleDoc.Diagnostics;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Scope;

/// <summary>Values are lazy, so in <c>x: "{{ x }}"</c> the name is the new variable itself, and not the outer one.</summary>
internal static class SelfReferences
{
    public static void Check(YamlEntry variable, Findings findings)
    {
        foreach (var text in variable.Value.Scalars())
        {
            if (
                text.IsTemplate
                && Identifiers.Mentions(text.Text, variable.Name)
                && JinjaScanner.Template(text.Text).Reads.Find(read => read.Name == variable.Name) is { } loop
            )
            {
                findings.Add(
                    Codes.SelfReference,
                    text.Locate(loop.At.Start, loop.At.End),
                    $"'{variable.Name}' refers to itself, so Ansible fails with a recursive loop, even through default(). "
                        + "Remove the line, or give the outer variable another name."
                );
                return;
            }
        }
    }
}
