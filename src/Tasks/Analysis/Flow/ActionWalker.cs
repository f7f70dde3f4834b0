using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Ansible;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>What one run of a task's module reads and sets.</summary>
internal sealed class ActionWalker(RoleFlow flow, TaskPlace place)
{
    public FlowSummary Walk(AnsibleTask task, TaskLoop? loop)
    {
        var summary = ReadArguments(task);
        var module = task.ShortModule;
        switch (task.Module)
        {
            case "assert":
                ReadAssertions(summary, task);
                new Assertions(flow, place).AddAssert(summary, task, loop);
                break;
            case "debug" when task.Arguments["var"] is YamlScalar shown:
                var reads = flow.NewSummary();
                flow.Values.AddConditions(reads, shown, place, areTests: false);
                summary.Then(reads, Guard.Harmless);
                break;
            case "set_fact":
                new Assignments(flow, place).SetFact(summary, task, loop);
                break;
            case "include_vars":
                new Assignments(flow, place).IncludeVars(summary, task, loop);
                break;
            case "include_tasks" or "import_tasks" or "include":
                Include(summary, task, loop);
                break;
            case "include_role" or "import_role":
                summary.Then(new CallWalker(flow, place).WalkTask(task));
                break;
            case "meta" when task.FreeForm?.Text is "end_host" or "end_play" or "end_batch" or "end_role":
                summary.AfterAny = new Guard($"after a task that may run '{task.FreeForm.Text}'");
                break;
            case "meta" when task.FreeForm?.Text is "flush_handlers":
                summary.DoubtOfAny = new Guard("after handlers, which may set it");
                break;
            case "group_by" or "add_host":
            case "meta" when task.FreeForm?.Text is "refresh_inventory":
                summary.AfterAny = new Guard("after a task that changes the inventory, which may define it");
                break;
            case "setup" or "gather_facts" when !place.File.StartsWith("handlers/", StringComparison.Ordinal):
                flow.Facts.GatheredFacts.AddRange(
                    task.Arguments["filter"]?.AsList.Select(filter => filter is YamlScalar { IsTemplate: false } text ? text.Text : "*")
                        ?? ["*"]
                );
                break;
            case var _ when module.EndsWith("template", StringComparison.Ordinal) && task.Arguments["src"] is YamlScalar source:
                summary.Then(flow.Templates.OfTask(task, source, place));
                break;
            case var _ when task.Module.Length > 0:
                AddReturnedFacts(summary, task, module);
                break;
        }

        return summary;
    }

    // An assert stops at its first false condition, but no run gets past it without having read them all.
    private void ReadAssertions(FlowSummary summary, AnsibleTask task)
    {
        var conditions = task.Arguments["that"];
        foreach (var part in task.Node["failed_when"] is null ? conditions?.AsList ?? [] : (IEnumerable<YamlNode?>)[conditions])
        {
            flow.Values.AddConditions(summary, part, place);
        }
    }

    private void AddReturnedFacts(FlowSummary summary, AnsibleTask task, string module)
    {
        if (AnsibleNames.FactsOfModule(module) is { } facts)
        {
            facts.ForEach(name => new Assignments(flow, place).Set(summary, name, AssignmentKind.ModuleFact, task.Location));
            return;
        }

        var returnsFacts = flow.Graph.Modules.ReturnsFacts(flow.Role, task.Module);
        if (BuiltInPlugins.IsModule(task.Module) || returnsFacts == false)
        {
            return;
        }

        // A module that returns a fact most often gives it the module's own name.
        summary.Set(module, isCertain: false);
        flow.Facts.ForeignModules.TryAdd(module, task.Location);
        var reason = $"after the module '{task.Module}', which may return it as a fact";
        if (returnsFacts == true || (module.EndsWith("facts", StringComparison.Ordinal) && task.Node["register"] is null))
        {
            summary.RunForeignCode(reason);
        }
        else
        {
            summary.DoubtOfUnprefixed = new Guard(reason);
        }
    }

    private FlowSummary ReadArguments(AnsibleTask task)
    {
        var summary = flow.Values.Of(task.FreeForm, place);
        foreach (var argument in task.Arguments.Entries)
        {
            if (
                argument.Value is not YamlScalar { IsTemplate: false }
                && (task.Module, argument.Name) is not (("assert", "that") or ("debug", "var"))
            )
            {
                summary.Then(flow.Values.Of(argument.Value, place));
                ModuleParameters.NoteReceiver(
                    flow,
                    argument.Value,
                    () => flow.Graph.Modules.Find(flow.Role, task.Module, argument.Name),
                    $"'{argument.Name}' of {task.Module}"
                );
            }
        }

        return summary;
    }

    private void Include(FlowSummary summary, AnsibleTask task, TaskLoop? loop)
    {
        if ((task.Arguments["file"] ?? task.FreeForm) is not YamlScalar name)
        {
            return;
        }

        var match = flow.Search.Tasks(name, place, isImport: task.Module == "import_tasks");
        flow.Facts.IncludedFiles.UnionWith(match.Files.Where(path => path != place.File));
        var included = flow.NewSummary();
        var files = match.Files.Select(flow.SummaryOf).ToList();
        if (
            loop is { Lookup: "list" or "items", Items: not null }
            && match.IsCertain
            && !match.IsGuess
            && !flow.Statics.IsFileLookup(loop.Source.Value)
        )
        {
            files.ForEach(file => included.Then(file, files.Count == 1 ? null : Guard.SomeFiles));
        }
        else
        {
            included.ThenOneOf(files, match.IsCertain ? null : Guard.SomeFiles);
        }

        // The old include took its variables as arguments, and the new one takes keywords under apply.
        var binder = new ScopeBinder(flow, place);
        binder.Bind(
            included,
            task.Module == "include" ? task.Arguments : task.Arguments["apply"]?["vars"] as YamlMapping ?? YamlMapping.Empty
        );
        var applied = task.Arguments["apply"];
        summary.Then(
            included,
            applied is null ? null : flow.Values.AddConditions(summary, applied["when"], place) ?? TaskWalker.GuardOfKeywords(applied)
        );
        if (match.MayBeElsewhere)
        {
            flow.Facts.MayReadAnyName = true;
            summary.RunForeignCode("after tasks from outside the role, which may set it");
        }
    }
}
