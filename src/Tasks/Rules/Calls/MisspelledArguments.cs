using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>Ansible ignores an unlisted name under <c>vars:</c>, so a typo there leaves the role with its default.</summary>
internal static class MisspelledArguments
{
    public static void Check(CheckedCall subject, Findings findings)
    {
        var options = subject.Spec.Find(subject.Call.EntryPoint ?? "main")?.Options ?? OptionList.Absent;
        foreach (var entry in (subject.Call.Node["vars"] as YamlMapping ?? YamlMapping.Empty).Entries)
        {
            var name = entry.Name;
            if (options.Contains(name) || subject.Callee.Variables.ContainsKey(name) || IsHelper(subject, name))
            {
                continue;
            }

            var inputs = subject
                .Callee.Variables.Values.Where(variable => variable.Class == VariableClass.Input)
                .Select(variable => variable.Name);
            var notPassed = options.Names.Concat(inputs).Where(input => subject.Passed[input] is null);
            if (Typos.Meant(name, notPassed) is { } meant)
            {
                findings.Add(
                    Codes.MisspelledArgument,
                    entry.Key.Location,
                    $"The role '{subject.Role.Name}' has no input '{name}', so this value does nothing. Did you mean '{meant}'?"
                );
            }
        }
    }

    /// <summary>Whether the call's own values or conditions use the name.</summary>
    private static bool IsHelper(CheckedCall subject, string name) =>
        subject.Call.Node.HasScalar(scalar => Identifiers.Mentions(scalar.Text, name));
}
