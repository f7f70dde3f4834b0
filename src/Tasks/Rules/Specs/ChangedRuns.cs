using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Settings;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Specs;

/// <summary>Ansible adds a task for each entry point. The build writes none whose task changes a run, but an author may have.</summary>
internal static class ChangedRuns
{
    public static void Check(AnalyzedRole role, ArgumentSpec spec, Findings findings)
    {
        if (role.Role.Settings.Get(Properties.ForceValidation))
        {
            return;
        }

        foreach (var entryPoint in role.EntryPoints)
        {
            // Ansible adds no task for an empty entry point.
            if (entryPoint.ChangesRun is { } hazard && spec.Find(entryPoint.Name) is { Body: YamlMapping { Entries.Count: > 0 } } written)
            {
                findings.Add(
                    Codes.ValidationChangesRun,
                    written.Location,
                    $"The task that validates '{written.Name}' changes a run ({hazard.Location.RelativeTo(role.Role.Project.Root)}), since {hazard.Cause}. {hazard.Remedy}",
                    hazard.Location
                );
            }
        }
    }
}
