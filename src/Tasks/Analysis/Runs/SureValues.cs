using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Projects.Index;
using AnsibleDoc.Projects.Variables;

namespace AnsibleDoc.Analysis.Runs;

/// <summary>Which names the project is sure to have defined when a use reaches a role.</summary>
internal sealed class SureValues(RoleFlow flow, RoleUses uses, KnownValues values, ProjectView view)
{
    /// <summary>Whether a name is sure to be defined, on every host and under any tags, when a use reaches the role.</summary>
    public bool IsProvided(string name, RoleUse use) =>
        use.Calls.Any(call =>
            Precedence.Passed(call, name) is not null
            || RoleUse.LoopVariablesOf(call).Contains(name)
            || call.Around.Any(outer => outer.Task.Node["vars"]?[name] is not null)
        )
        || values.InForce(name).Exists(value => IsInMainFile(value) && uses.IsInScope(value.Role!, use))
        || (use.Run is { } run && values.InForce(name).Count > 0 && (run.Vars[name] is not null || view.IsGivenToAll(name, run.Play)));

    /// <summary>Whether a task of the play sets a name before the use, unless tags leave that task out.</summary>
    public bool IsSetBefore(string name, RoleUse use)
    {
        var earlier = use.Run?.Play.Steps.TakeWhile(step => !RoleUse.IsSame(step.Node, use.Calls[^1].Node)) ?? [];
        return values
            .InForce(name)
            .Exists(value =>
                value
                    is
                {
                    Origin: ValueOrigin.SetFact or ValueOrigin.Register or ValueOrigin.IncludeVars,
                    Step: { IsConditional: false, IsOpaque: false, Around.Count: 0 } step
                }
                && use.IsIn(step.Play)
                && step.Tags.Count == 0
                && step.Task?.Node is { } task
                && !RoleUse.HasLoop(task)
                && (task["ignore_errors"] ?? task["delegate_facts"]) is null
                && earlier.Any(other => RoleUse.IsSame(other.Node, step.Node))
            );
    }

    private bool IsInMainFile(GivenValue value) =>
        value is { Origin: ValueOrigin.RoleDefault or ValueOrigin.RoleVars, Role: { } owner }
        && flow.Role.Project.Named(owner) is { } folder
        && Precedence.InRole(flow.Graph.RoleOf(folder), value.Name) is not null;
}
