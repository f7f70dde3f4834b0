using AnsibleDoc.Analysis;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Defaults;
using AnsibleDoc.Rules.Scope;
using AnsibleDoc.Rules.Specs;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Rules;

/// <summary>The checks of one role against its spec. An error here holds back the role's files.</summary>
internal static class RoleChecks
{
    public static IReadOnlyList<Diagnostic> Run(AnalyzedRole role, ArgumentSpec spec, ProjectView view)
    {
        var findings = new Findings(role.Role);
        var subject = new CheckedSpec(spec, role);
        SpecFiles.Check(role.Role, spec, findings);
        MetaKeys.Check(role.Role, findings);
        SpecChecks.Run(subject, isValidated: _ => true, findings);
        UnsafeInputs.Check(role, subject, findings);
        ChangedRuns.Check(role, spec, findings);
        DeadDefaults.Check(role.Role, findings);
        MisspelledReads.Check(role, view, findings);
        NamePrefixes.Check(role, findings);
        HouseSchema.Check(role.Role, spec, findings);
        return findings.All;
    }
}
