using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Ansible;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>Walks tasks in order, and applies what their keywords do: conditions, loops, scopes and blocks.</summary>
internal sealed class TaskWalker(RoleFlow flow, TaskPlace place)
{
    public FlowSummary Walk(IEnumerable<AnsibleTask> tasks)
    {
        var summary = flow.NewSummary();
        foreach (var task in tasks)
        {
            summary.Then(Walk(task));
        }

        return summary;
    }

    /// <summary>Why a task or a role entry may be skipped or may fail unnoticed, conditions aside.</summary>
    public static Guard? GuardOfKeywords(YamlNode node) =>
        node["tags"]?.AsList.Any(tag => tag.AsText?.Split(',', StringSplitOptions.TrimEntries).Contains("never") == true) == true
            ? new Guard("in a task tagged 'never'")
        : node["ignore_errors"] is { } ignores && YamlValues.IsTruthy(ignores) ? new Guard("in a task that ignores errors")
        : node["run_once"] is { } once && YamlValues.IsTruthy(once) ? new Guard("in a task that runs on one host only")
        : null;

    public FlowSummary Walk(AnsibleTask task)
    {
        var vars = task.Node["vars"] as YamlMapping ?? YamlMapping.Empty;
        var scoped = place with { Scope = place.Scope.With(vars) };
        var loop = TaskLoop.Of(task, flow, scoped);
        var inner = loop is null ? scoped : scoped with { Scope = scoped.Scope.With(loop.Variable, loop.Items) };

        var pass = flow.NewSummary();
        var condition = flow.Values.AddConditions(pass, task.Node["when"], inner);
        var body = task.Module.Length == 0 ? WalkBlock(task, inner) : new ActionWalker(flow, inner).Walk(task, loop);
        AddKeywords(body, task, inner);
        pass.Then(body, condition);
        new Assertions(flow, inner).AddFailure(pass, task, loop);
        new Refusals(flow, inner).Note(task, loop);
        flow.Facts.FirstTag ??= task.Node["tags"]?.Location ?? task.Arguments["apply"]?["tags"]?.Location;

        var binder = new ScopeBinder(flow, inner);
        binder.Bind(pass, vars);
        if (loop is not null)
        {
            pass = binder.Repeat(pass, loop, condition);
            binder.Bind(pass, vars, addsUnread: false);
        }

        // Ansible defines a register even when it skips the task.
        foreach (var name in RegisteredNames(task))
        {
            pass.Set(name.Text, isCertain: true);
            flow.Facts.Of(name.Text).Assignments.Add(new Assignment(AssignmentKind.Register, name.Location));
        }

        return GuardOfKeywords(task.Node) is { } guard ? flow.NewSummary().Then(pass, guard) : pass;
    }

    private static IEnumerable<YamlScalar> RegisteredNames(AnsibleTask task) =>
        task.Node["register"] switch
        {
            YamlMapping several => several.Entries.Select(entry => entry.Key),
            YamlScalar { Kind: ScalarKind.String, IsTemplate: false, Text.Length: > 0 } one => [one],
            _ => [],
        };

    private FlowSummary WalkBlock(AnsibleTask block, TaskPlace inner)
    {
        var walker = new TaskWalker(flow, inner);
        var summary = walker.Walk(block.Block);
        if (block.Rescue.Count > 0)
        {
            summary = flow.NewSummary()
                .Then(summary, new Guard("in a block whose failure is rescued"))
                .Then(walker.Walk(block.Rescue), new Guard("in a rescue"));
        }

        return summary.Then(walker.Walk(block.Always));
    }

    private void AddKeywords(FlowSummary body, AnsibleTask task, TaskPlace inner)
    {
        var runsModule =
            task.Module is not ("" or "meta" or "include" or "include_tasks" or "import_tasks" or "include_role" or "import_role");
        foreach (var name in RegisteredNames(task))
        {
            body.Set(name.Text, isCertain: true);
        }

        foreach (var entry in task.Node.Entries)
        {
            var (key, value) = (entry.Name, entry.Value);
            switch (key)
            {
                case "changed_when" or "failed_when" or "until":
                    flow.Values.AddConditions(body, value, inner);
                    break;
                case "register" when value is YamlMapping expressions:
                    flow.Values.AddConditions(
                        body,
                        new YamlSequence([.. expressions.Entries.Select(expression => expression.Value)]),
                        inner,
                        areTests: false
                    );
                    break;
                case "loop_control":
                    var control = flow.Values.Of(value, inner);
                    flow.Values.AddConditions(control, value["break_when"], inner);
                    body.Then(control, Guard.Harmless);
                    break;
                case "when"
                or "vars"
                or "loop"
                or "block"
                or "rescue"
                or "always"
                or "args"
                or "action"
                or "local_action"
                or "register"
                or "listen"
                or "collections":
                    break;
                case var _
                    when TaskKeywords.IsTaskKeyword(key)
                        && !key.StartsWith("with_", StringComparison.Ordinal)
                        && value is not YamlScalar { IsTemplate: false }:
                    var reads = flow.Values.Of(value, inner);
                    ModuleParameters.NoteReceiver(flow, value, () => ModuleParameters.OfKeyword(key), $"the keyword '{key}'");
                    body.Then(
                        reads,
                        runsModule && key is "delegate_to" or "environment" or "retries" or "delay" or "no_log" or "become"
                            ? null
                            : Guard.Harmless
                    );
                    break;
            }
        }

        foreach (var handler in task.Node["notify"]?.AsList.OfType<YamlScalar>() ?? [])
        {
            flow.Statics.Spell(handler, inner.Scope).ForEach(body.Notify);
        }
    }
}
