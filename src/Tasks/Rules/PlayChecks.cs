using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Scope;

namespace AnsibleDoc.Rules;

/// <summary>The checks of a playbook that need the rest of the project.</summary>
internal static class PlayChecks
{
    public static IReadOnlyList<Diagnostic> Run(Playbook playbook, ProjectView view, FileReader reader)
    {
        var findings = new Findings(view.Layout, reader);
        var facts = new OtherHostsFacts(view);
        foreach (var play in playbook.Plays.Where(play => !play.IsTest))
        {
            facts.Check(play, findings);
        }

        return findings.All;
    }
}
