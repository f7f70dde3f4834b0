using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Specs;

/// <summary>A name under <c>output</c> that no task sets leaves the caller with an undefined variable.</summary>
internal static class UnsetOutputs
{
    public static void Check(CheckedSpec subject, SpecEntryPoint entryPoint, Findings findings)
    {
        if (
            subject.Interface is not { } role
            || entryPoint.Outputs.Count == 0
            || role.Interface.ComputedOutputs.Count > 0
            || role.Role.TaskFiles.Any(file => file.Document.IsVault)
            || role.Role.Calls.Any(call => role.Role.Project.Resolve(call) is null)
        )
        {
            return;
        }

        var set = role
            .EntryPoints.SelectMany(entry => entry.Outputs)
            .Concat(
                role.Variables.Values.Where(variable =>
                    variable.Assignments.Count > 0
                    || variable.Definitions.Count > 0
                    || variable.Class is VariableClass.OtherRole or VariableClass.Ansible
                )
            )
            .Select(variable => variable.Name)
            .ToHashSet();
        foreach (var output in entryPoint.Outputs.Where(output => !set.Contains(output.Name) && !subject.IsKnownToCalledRoles(output.Name)))
        {
            findings.Add(
                Codes.OutputNeverSet,
                output.Location,
                $"No task sets the output '{output.Name}'.{Spelling.DidYouMean(output.Name, set)} "
                    + "Set it with set_fact or register, or remove it here."
            );
        }
    }
}
