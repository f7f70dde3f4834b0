using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>Ansible ignores a name that the role does not read, so a typo in a call leaves the role with its default.</summary>
internal static class MisspelledArguments
{
    public static void Check(CheckedCall subject, Findings findings)
    {
        var options = subject.Spec.Find(subject.Call.EntryPoint ?? "main")?.Options ?? OptionList.Absent;
        var known = options.Names.Concat(
            subject.Callee.Variables.Values.Where(variable => variable.Class == VariableClass.Input).Select(variable => variable.Name)
        );
        var notPassed = known.Where(input => subject.Passed[input] is null);
        var underVars = (subject.Call.Node["vars"] as YamlMapping ?? YamlMapping.Empty).Entries.Where(entry =>
            !options.Contains(entry.Name)
        );

        // The build lists an inline parameter so that the call still passes, and Ansible refuses one that is not listed.
        var inline = subject.Call.Parameters.Entries.Where(entry => subject.EntryPoint is null || options.Contains(entry.Name));
        foreach (var entry in underVars.Concat(inline).Where(entry => !IsUsed(subject, entry.Name)))
        {
            var name = entry.Name;
            if (Typos.Meant(name, notPassed) is { } meant)
            {
                findings.Add(
                    Codes.MisspelledArgument,
                    entry.Key.Location,
                    $"The role '{subject.Role.Name}' does not read '{name}', so this value does nothing. Did you mean '{meant}'?"
                );
            }
        }
    }

    /// <summary>Whether the role, or the call's own values or conditions, use the name.</summary>
    private static bool IsUsed(CheckedCall subject, string name) =>
        subject.Callee.Variables.GetValueOrDefault(name) is { } variable
            && (variable.Reads.Count > 0 || variable.Default is not null || variable.Class != VariableClass.Input)
        || subject.Call.Node.HasScalar(scalar => Identifiers.Mentions(scalar.Text, name));
}
