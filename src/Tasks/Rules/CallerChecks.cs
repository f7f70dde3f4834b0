using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Calls;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Rules.Scope;
using AnsibleDoc.Rules.Standalone;
using AnsibleDoc.Rules.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules;

/// <summary>The checks that need only one role or playbook, and the names of the project's roles. </summary>
internal static class CallerChecks
{
    public static IReadOnlyList<Diagnostic> Run(Role role)
    {
        var findings = new Findings(role);
        Check(
            role.Project,
            role.Calls,
            role.TaskFiles.Concat(role.HandlerFiles).SelectMany(file => file.Tasks),
            new MissingFiles(role.Project, role.Reader, role),
            findings
        );
        LeakingVars.Check([.. role.Dependencies.Select(call => RoleUse.Of(role.Project, call))], role.Project.Root, findings);
        foreach (var definition in role.Defaults.Definitions.Concat(role.Vars.Definitions))
        {
            CheckVariable(definition.Entry, findings);
        }

        return findings.All;
    }

    public static IReadOnlyList<Diagnostic> Run(ProjectLayout layout, Playbook playbook, FileReader reader)
    {
        var all = new Findings(layout, reader);
        var findings = playbook.IsTest ? all.AtMost(Severity.Message) : all;
        var tasks = playbook.IsRunnable ? playbook.Plays.SelectMany(play => play.Tasks) : TaskReader.ReadList(playbook.Document.Root);
        var imports = playbook.IsRunnable
            ? TaskReader.ReadList(playbook.Document.Root).Where(entry => entry.Module == "import_playbook")
            : [];
        Check(layout, playbook.Calls, tasks.Concat(imports), new MissingFiles(layout, reader, role: null), findings);
        PlaySpecs.Check(playbook, reader, findings);
        foreach (var play in playbook.Plays)
        {
            NewerKeywords.Check(play, findings);
            LeakingVars.Check([.. play.Calls.Select(call => RoleUse.Of(layout, call))], layout.Root, findings);
            foreach (var entry in (play.Node["vars"] as YamlMapping ?? YamlMapping.Empty).Entries)
            {
                VariableNames.Check(entry.Key, findings);
            }
        }

        return all.All;
    }

    private static void Check(
        ProjectLayout layout,
        IReadOnlyList<RoleCall> calls,
        IEnumerable<AnsibleTask> tasks,
        MissingFiles missingFiles,
        Findings findings
    )
    {
        foreach (var call in calls)
        {
            UnknownRoles.Check(layout, call, findings);
            InlineParameters.CheckInclude(call, findings);
            EntryKeywords.CheckTaskKeywords(call, findings);
            TemplatedConditions.Check(call.Node, findings);
            foreach (var entry in call.Parameters.Entries.Concat(call.Vars.Entries))
            {
                CheckVariable(entry, findings);
            }
        }

        foreach (var task in AnsibleTask.Flatten(tasks))
        {
            TemplatedConditions.Check(task.Node, findings);
            VariableNames.Check(task, findings);
            SpacedArguments.Check(task, findings);
            NewerKeywords.Check(task, findings);
            missingFiles.Check(task, findings);
        }
    }

    private static void CheckVariable(YamlEntry entry, Findings findings)
    {
        VariableNames.Check(entry.Key, findings);
        SelfReferences.Check(entry, findings);
    }
}
