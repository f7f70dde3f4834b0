using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>What calling another role means for the caller: which arguments are read, and which of its templates are rendered.</summary>
internal sealed class CallWalker(RoleFlow flow, TaskPlace place)
{
    public FlowSummary WalkDependency(RoleCall call)
    {
        var summary = flow.NewSummary();
        flow.Facts.FirstTag ??= call.Node["tags"]?.Location;
        var condition = flow.Values.AddConditions(summary, call.Node["when"], place);
        summary.Then(
            Walk(call, new YamlMapping([.. call.Vars.Entries, .. call.Parameters.Entries])),
            condition ?? TaskWalker.GuardOfKeywords(call.Node)
        );
        return summary;
    }

    public FlowSummary WalkTask(AnsibleTask task) =>
        RoleCallReader.FromTask(task, new Caller(flow.Role.Name)) is { } call ? Walk(call, call.Vars) : flow.NewSummary();

    private FlowSummary Walk(RoleCall call, YamlMapping arguments)
    {
        var own = flow.Role.Folder;
        var target =
            flow.Statics.Spell(call.RoleName, place.Scope) is [var only] && only == flow.Role.Name ? own : flow.Role.Project.Resolve(call);
        var summary = flow.NewSummary();
        if (target == own)
        {
            var files = FilesOf(flow, call);
            flow.Facts.IncludedFiles.UnionWith(files);
            return summary.ThenOneOf([.. files.Select(flow.SummaryOf)], null);
        }

        // Roles that call each other in a ring are not followed, so that the result does not depend on which is built first.
        if (target is null || flow.Graph.ReachableFrom(target).Contains(own))
        {
            flow.Facts.MayReadAnyName = true;
            summary.RunForeignCode($"after the role '{call.RoleName.Text}', which may define it");
            new ScopeBinder(flow, place).Bind(summary, arguments);
            return summary;
        }

        var callee = flow.Graph.FlowOf(target);
        flow.Facts.Callees.Add(callee);
        var run = flow.NewSummary().ThenOneOf([.. FilesOf(callee, call).DefaultIfEmpty().Select(file => callee.Run(file))], null);
        summary.Then(flow.Templates.ForCallee(run.MissingTemplates, place));
        foreach (var name in callee.Lazy.Names.Where(name => !flow.Lazy.Has(name) && arguments.Find(name) is null))
        {
            summary.Take(name);
        }

        // The callee also sees the caller's defaults and vars, and whatever it reads of those is read here.
        var shared = flow.NewSummary();
        foreach (var read in run.Reads.Where(read => flow.Lazy.Has(read.Name) && arguments.Find(read.Name) is null))
        {
            shared.Read(read.Under(new Guard($"in the role '{target.Name}'")));
        }

        summary.Then(flow.Lazy.Expand(shared));
        new ScopeBinder(flow, place).Bind(summary, arguments, readElsewhere: run.Find);
        foreach (var name in run.SetNames)
        {
            summary.Set(name, isCertain: false);
        }

        foreach (var handler in run.Notifies)
        {
            summary.Notify(handler);
        }

        summary.TakeUnknownsOf(run);
        if (call.Options["public"] is { } flag && YamlValues.IsTruthy(flag))
        {
            summary.DoubtOfAny = new Guard($"after the role '{target.Name}', which makes its variables public");
        }

        return summary;
    }

    private IReadOnlyList<string> FilesOf(RoleFlow callee, RoleCall call) =>
        callee.Search.EntryFiles(call.TasksFrom is { } name ? flow.Statics.Spell(name, place.Scope) : ["main"]);
}
