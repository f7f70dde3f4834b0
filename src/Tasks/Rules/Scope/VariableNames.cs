using AnsibleDoc.Ansible;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Scope;

/// <summary>A name such as <c>os-server</c> can be defined, but an expression reads it as a subtraction.</summary>
internal static class VariableNames
{
    public static void Check(AnsibleTask task, Findings findings)
    {
        if (task.Node["register"] is YamlScalar { IsNull: false } register)
        {
            Check(register, findings);
        }

        foreach (var projection in (task.Node["register"] as YamlMapping ?? YamlMapping.Empty).Entries)
        {
            Check(projection.Key, findings);
        }

        foreach (
            var entry in (task.Node["vars"] as YamlMapping ?? YamlMapping.Empty).Entries.Concat(
                task.Module == "set_fact" ? task.Arguments.Entries : []
            )
        )
        {
            Check(entry.Key, findings);
        }
    }

    public static void Check(YamlScalar key, Findings findings)
    {
        var name = key.Text;
        if (!key.IsTemplate && !IsIdentifier(name))
        {
            var better = string.Concat(name.Select(letter => Identifiers.IsLetter(letter) ? letter : '_'));
            findings.Add(
                Codes.BadVariableName,
                key.Location,
                $"'{name}' is not a valid variable name, so no expression can read it. "
                    + (IsIdentifier(better) ? $"Rename it to '{better}'." : "Start it with the role's name.")
            );
        }
    }

    private static bool IsIdentifier(string name) =>
        AnsibleNames.IsIdentifier(name) && name is not ("true" or "false" or "none" or "True" or "False" or "None" or "not");
}
