using AnsibleDoc.Analysis.Names;
using AnsibleDoc.Analysis.Runs;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Safety;

/// <summary>Finds how the validation task itself would change a run, whatever the spec lists.</summary>
internal sealed class RunHazards(Role role, EntryUses uses, HazardFinder hazards)
{
    private static readonly string[] EvaluatedKeywords =
    [
        "environment",
        "delegate_to",
        "become",
        "become_user",
        "remote_user",
        "connection",
        "no_log",
        "become_method",
        "become_flags",
        "port",
        "timeout",
        "throttle",
        "check_mode",
        "diff",
        "ignore_errors",
    ];

    private static readonly string[] ConnectionVariables =
    [
        "ansible_host",
        "ansible_port",
        "ansible_user",
        "ansible_ssh_host",
        "ansible_ssh_port",
        "ansible_ssh_user",
        "ansible_become_user",
    ];

    public RunHazard? Find(EntryRun run)
    {
        var first = run.File is not null && role.Tasks(run.File)?.Tasks is [var task, ..] ? task : null;
        return SecondUse() ?? InheritedKeyword(first) ?? ConnectionSetLater(first);
    }

    // Ansible takes two uses for the same when these agree.
    private static string IdentityOf(RoleCall call) =>
        string.Join(
            '\n',
            call.Kind is CallKind.PlayRole or CallKind.Dependency ? "listed" : "included",
            YamlValues.Canonical(call.Parameters),
            YamlValues.Canonical(call.Vars),
            string.Join(',', TagSelection.TagsOn(call.Node).Order(StringComparer.Ordinal)),
            string.Join('\n', (call.Node["when"]?.AsList ?? []).Select(condition => condition.AsText).Order(StringComparer.Ordinal))
        );

    private static bool IsTrue(YamlNode? flag) => flag is YamlScalar { Kind: ScalarKind.Bool, BoolValue: true };

    private static bool IsRepeated(RoleUse use) => use.Calls.Any(call => RoleUse.LoopVariablesOf(call).Any());

    private static bool IsSameWay(RoleUse one, RoleUse other) =>
        one.Calls.Count == other.Calls.Count && one.Calls.Zip(other.Calls).All(pair => IsSamePlace(pair.First, pair.Second));

    // A file of tasks that is included twice makes its calls twice.
    private static bool IsSamePlace(RoleCall one, RoleCall other) =>
        RoleUse.IsSame(one.Node, other.Node)
        && one.Around.Count == other.Around.Count
        && one.Around.Zip(other.Around).All(pair => RoleUse.IsSame(pair.First.Task.Node, pair.Second.Task.Node));

    private static bool MayBeSkipped(AnsibleTask task) =>
        task.Node["when"] is not null || task.Module is "" or "import_tasks" or "import_role" or "meta" || RoleUse.HasLoop(task.Node);

    // Roles that share a dependency can meet in any play, so none has to be in sight.
    private static bool MayMeet(RoleUse one, RoleUse other) =>
        !IsSameWay(one, other)
        && (
            one.IsIn(other.Run?.Play.Node)
            || (one.Callers.Any() && other.Callers.Any() && one.Calls.Any(call => call.Caller.Role is not null && !other.Has(call)))
        );

    private bool RunsOnce(RoleCall call) =>
        call.Kind is CallKind.PlayRole or CallKind.Dependency
            ? !IsTrue(role.Meta?.Root?["allow_duplicates"])
            : call.Options["allow_duplicates"] is { } flag && !IsTrue(flag);

    // The validation counts as the role having run, even where tags or conditions skip all its tasks. Ansible then drops the next use.
    private RunHazard? SecondUse()
    {
        const string Effect = "and Ansible would take the validation for a run of the role and skip the later use";
        const string Remedy = "Set 'allow_duplicates: true' in its meta/main.yml if it may run twice, or use it only once in a play.";
        foreach (var same in uses.All.Where(use => role.HasTasks && RunsOnce(use.Call)).GroupBy(use => IdentityOf(use.Call)))
        {
            foreach (var first in same)
            {
                if (IsRepeated(first))
                {
                    return new RunHazard($"a loop uses it more than once, {Effect}", Remedy, first.Call.Location);
                }

                if (same.FirstOrDefault(other => MayMeet(first, other)) is { } second)
                {
                    var (one, another) = (first.Call.Caller.Role, second.Call.Caller.Role);
                    var what =
                        one is not null && another is not null && one != another
                            ? $"the roles '{one}' and '{another}' share it"
                            : "it can be reached twice in one play";
                    return new RunHazard($"{what}, {Effect}", Remedy, second.Call.Location);
                }
            }
        }

        return null;
    }

    // Without a spec, Ansible evaluates a call's condition only for the tasks that tags select, and its other keywords only for those that run.
    private RunHazard? InheritedKeyword(AnsibleTask? first)
    {
        var mayAllBeLeftOut = uses.CutShortInPlay is not null || first is null;
        var mayAllBeSkipped = first is null || mayAllBeLeftOut || MayBeSkipped(first);
        foreach (var use in uses.All.Where(use => use.Run is not null))
        {
            if (hazards.OfConditions(use) is { } condition && (mayAllBeLeftOut || NeedsTheTasks(condition)))
            {
                return Inherited("the condition on its call", condition);
            }

            var values = use
                .KeywordHolders.SelectMany(holder => EvaluatedKeywords.Select(keyword => (holder as YamlMapping)?.Find(keyword)))
                .OfType<YamlEntry>();
            foreach (var keyword in values)
            {
                if (
                    hazards.OfKeyword(keyword.Value, use) is { } hazard
                    && (mayAllBeSkipped || first?.Node[keyword.Name] is not null || NeedsTheTasks(hazard))
                )
                {
                    return Inherited($"the '{keyword.Name}' that it inherits", hazard);
                }
            }
        }

        return null;
    }

    // A role that creates a machine or its first user works elsewhere until it knows the address. Gathering facts would have needed it.
    private RunHazard? ConnectionSetLater(AnsibleTask? first)
    {
        var mayNotConnect =
            first is not null
            && (MayBeSkipped(first) || (first.Node["delegate_to"] ?? first.Node["local_action"] ?? first.Node["vars"]) is not null);
        if (!mayNotConnect || uses.All.All(use => use.Run is null or { Play.GathersFacts: true }))
        {
            return null;
        }

        foreach (var name in ConnectionVariables)
        {
            if (hazards.OfSetting(name) is { Kind: HazardKind.SetLater } hazard)
            {
                return new RunHazard(
                    $"Ansible would evaluate '{name}' before the first task, and that {hazard.Cause}",
                    hazard.Remedy,
                    hazard.Location
                );
            }
        }

        return null;
    }

    // A task's own loop and vars are not there for the validation.
    private static bool NeedsTheTasks(Hazard hazard) => hazard.Kind is HazardKind.LoopItem or HazardKind.SetLater;

    private static RunHazard Inherited(string what, Hazard hazard) =>
        new(
            $"Ansible would evaluate {what} even when the role's tasks are skipped, and that {hazard.Cause}",
            hazard.Remedy,
            hazard.Location
        );
}
