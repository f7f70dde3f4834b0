using AnsibleDoc.Diagnostics;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Rules.Checking;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Calls;

/// <summary>
/// Ansible finds the entry point by the literal text of <c>tasks_from</c>, so <c>install.yml</c> runs the tasks of <c>install</c> without
/// its spec.
/// </summary>
internal static class SkippedValidation
{
    public static void Check(Role callee, ArgumentSpec spec, Authorship authorship, IReadOnlyList<RoleCall> calls, Findings findings)
    {
        var byFile = spec.EntryPoints.ToLookup(entryPoint => callee.Files.Find("tasks", entryPoint.Name));
        foreach (
            var spelled in calls.Where(call => call is { TasksFrom: not null, EntryPoint: not null }).GroupBy(call => call.EntryPoint!)
        )
        {
            if (
                callee.Files.Find("tasks", spelled.Key) is not { } file
                || byFile[file].FirstOrDefault(other => other.Name != spelled.Key) is not { } meant
                || YamlValues.Equal(meant.Options.Node, byFile[file].FirstOrDefault(own => own.Name == spelled.Key)?.Options.Node)
            )
            {
                continue;
            }

            // One habit repeated across a collection is one warning; messages mark its other places.
            List<RoleCall> places = [.. spelled.DistinctBy(call => call.Location)];
            var (count, first) = (places.Count, places.Find(call => !call.Caller.IsTest)?.Location);
            foreach (var call in places)
            {
                var isFirst = call.Location == first;

                // No author is let down if the skipped entry point is the build's own.
                (isFirst && !authorship.Made(meant) ? findings : findings.AtMost(Severity.Message)).Add(
                    Codes.ValidationSkipped,
                    call.TasksFrom!.Location,
                    $"Ansible looks for an entry point spelled '{spelled.Key}', "
                        + $"so validation against '{meant.Name}' of '{callee.Name}' is silently skipped"
                        + $"{(isFirst && count > 1 ? $", in {count} calls" : "")}. Write 'tasks_from: {meant.Name}'."
                );
            }
        }
    }
}
