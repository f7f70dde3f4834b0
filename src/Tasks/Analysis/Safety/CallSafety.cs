using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Ansible;
using AnsibleDoc.Projects;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Safety;

/// <summary>Listing a name also makes Ansible evaluate what callers pass for it, before the role has run any task.</summary>
internal sealed class CallSafety(RoleFlow flow, HashSet<RoleFolder> consulted)
{
    /// <summary>What is wrong with evaluating an argument early, given whether the role would have read it anyway.</summary>
    public Hazard? Of(RoleCall call, YamlEntry argument, bool isAlwaysRead)
    {
        foreach (var source in argument.Value.Scalars().Where(scalar => scalar.IsTemplate).Select(flow.Jinja.Template))
        {
            foreach (
                var read in source.Scan.Reads.Where(read => !read.SurvivesAbsence && read.Condition is null && !IsBound(call, read.Name))
            )
            {
                var isSetByRole = flow.Facts.Names.GetValueOrDefault(read.Name) is { Assignments.Count: > 0 };
                var caller = call.Caller.Role is { } name ? flow.Role.Project.Resolve(name) : null;
                if ((isSetByRole || !isAlwaysRead) && (caller is null ? isSetByRole : !Defines(caller, read.Name)))
                {
                    return new Hazard(
                        isSetByRole ? HazardKind.SetLater : HazardKind.MayBeAbsent,
                        $"is replaced in a call by a value that needs '{read.Name}', which {(isSetByRole ? "a task sets later" : "may be undefined")}",
                        $"Guard it in the call, as in '{read.Name} | default(...)'.",
                        source.Locate(read.At)
                    );
                }
            }
        }

        return null;
    }

    private bool IsBound(RoleCall call, string name) =>
        (call.Vars[name] ?? call.Parameters[name] ?? call.Caller.PlayVars[name]) is not null
        || (flow.Role.Defaults.Find(name) ?? flow.Role.Vars.Find(name)) is not null
        || AnsibleNames.IsOwnedByAnsible(name, flow.Prefix);

    private bool Defines(RoleFolder caller, string name)
    {
        consulted.Add(caller);
        var role = flow.Graph.RoleOf(caller);
        if ((role.Defaults.Find(name) ?? role.Vars.Find(name)) is not null)
        {
            return true;
        }

        var reachable = flow.Graph.ReachableFrom(caller);
        consulted.UnionWith(reachable);
        var callerFlow = flow.Graph.FlowOf(caller);
        return callerFlow.Run(role.Files.Find("tasks")).Find(name)?.IsCertain == true
            || reachable
                .Select(flow.Graph.FlowOf)
                .Append(callerFlow)
                .Where(other => other != flow || other == callerFlow)
                .Any(other =>
                    other.Lazy.Has(name) || other.Facts.Names.GetValueOrDefault(name) is { Assignments.Count: > 0 } or { BoundAt: not null }
                );
    }
}
