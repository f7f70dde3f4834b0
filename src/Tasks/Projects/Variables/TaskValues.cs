using AnsibleDoc.Ansible;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Variables;

/// <summary>The values that roles, plays and their tasks give.</summary>
internal static class TaskValues
{
    public static IEnumerable<GivenValue> Of(Role role)
    {
        var tasks = AnsibleTask.Flatten(role.TaskFiles.Concat(role.HandlerFiles).SelectMany(file => file.Tasks));
        var values = InRoleFolder(role, "defaults", ValueOrigin.RoleDefault, ValueOrigin.RoleDefault)
            .Concat(InRoleFolder(role, "vars", ValueOrigin.RoleVars, ValueOrigin.IncludeVars))
            .Concat(tasks.SelectMany(Of))
            .Concat(role.Calls.SelectMany(Of));
        return values.Select(value => value with { Role = role.Name });
    }

    public static IEnumerable<GivenValue> Of(Playbook playbook)
    {
        var values = playbook.IsRunnable
            ? playbook
                .Imports.SelectMany(import => GivenValue.In(VarsKeyword.Of(import.Node), ValueOrigin.PlayVars))
                .Concat(playbook.Plays.SelectMany(Of))
            : OfTaskFile(playbook.Document).Concat(playbook.Calls.SelectMany(Of));
        return playbook.IsTest ? values.Select(value => value with { IsTest = true }) : values;
    }

    /// <summary>What a file of tasks sets, its calls of roles aside.</summary>
    public static IEnumerable<GivenValue> OfTaskFile(YamlDocument document) =>
        AnsibleTask.Flatten(TaskReader.ReadList(document.Root)).SelectMany(Of);

    private static IEnumerable<GivenValue> InRoleFolder(Role role, string folder, ValueOrigin ofMain, ValueOrigin ofOthers)
    {
        var main = role.Files.FindVariables(folder);
        var others = role.Files.Under(folder).Where(RoleFiles.IsDataFile).Except(main);
        return main.SelectMany(path => GivenValue.In(role.Document(path)?.Root, ofMain))
            .Concat(others.SelectMany(path => GivenValue.In(role.Document(path)?.Root, ofOthers)));
    }

    private static IEnumerable<GivenValue> Of(Play play)
    {
        var prompts = (play.Node["vars_prompt"]?.AsList ?? []).Select(prompt => prompt["name"]).OfType<YamlScalar>();
        var enclosures = play
            .Steps.SelectMany(step => step.Around)
            .Select(outer => outer.Task)
            .Where(task => task.Module.Length == 0)
            .Distinct();
        return GivenValue
            .In(play.Vars, ValueOrigin.PlayVars)
            .Concat(prompts.Select(name => new GivenValue(name, null, ValueOrigin.Prompt)))
            .Concat(
                play.VarsFiles.SelectMany(loaded => loaded.Documents)
                    .SelectMany(document => GivenValue.In(document.Root, ValueOrigin.VarsFile))
            )
            .Concat(enclosures.SelectMany(Of))
            .Concat(play.Steps.SelectMany(step => Of(step).Select(value => value with { Step = step })))
            .Select(value => value with { Play = play });
    }

    private static IEnumerable<GivenValue> Of(PlayStep step)
    {
        var values = (step.Task is null ? [] : Of(step.Task)).Concat(step.Call is null ? [] : Of(step.Call));
        if (step.Task is not { Module: "include_vars" } task)
        {
            return values;
        }

        return values.Concat(
            task.Arguments["name"] is YamlScalar name
                ? [new GivenValue(name, step.Loaded.Documents is [var only] ? only.Root : null, ValueOrigin.IncludeVars)]
                : step.Loaded.Documents.SelectMany(document => GivenValue.In(document.Root, ValueOrigin.IncludeVars))
        );
    }

    private static IEnumerable<GivenValue> Of(RoleCall call) =>
        GivenValue
            .In(call.Vars, ValueOrigin.CallVars)
            .Concat(GivenValue.In(call.Parameters, ValueOrigin.RoleParameter))
            .Select(value => value with { Call = call });

    private static IEnumerable<GivenValue> Of(AnsibleTask task)
    {
        var own = task.Module is "include_role" or "import_role" ? [] : GivenValue.In(VarsKeyword.Of(task.Node), ValueOrigin.TaskVars);
        var set = task.Module switch
        {
            "set_fact" => GivenValue
                .In(task.Arguments, ValueOrigin.SetFact)
                .Where(value => value.Name != "cacheable" && !value.Key.IsTemplate),
            "add_host" => GivenValue.In(task.Arguments, ValueOrigin.InventoryHost).Where(value => !IsOptionOfAddHost(value.Name)),
            _ => FactsReturnedBy(task),
        };
        IEnumerable<YamlScalar> registered = task.Node["register"] switch
        {
            YamlScalar name => [name],
            YamlMapping projections => projections.Entries.Select(entry => entry.Key),
            _ => [],
        };
        return own.Concat(set).Concat(registered.Select(name => new GivenValue(name, null, ValueOrigin.Register)));
    }

    private static IEnumerable<GivenValue> FactsReturnedBy(AnsibleTask task) =>
        NamesReturnedBy(task) is { } names && task.Node.Entries is [var first, ..]
            ? names.Select(name => new GivenValue(first.Key.Part(0, first.Name.Length, name), null, ValueOrigin.ModuleFact))
            : [];

    private static List<string>? NamesReturnedBy(AnsibleTask task) =>
        task.Module == "getent" && task.Arguments["database"]?.AsText is { } database
            ? [$"getent_{database}"]
            : AnsibleNames.FactsOfModule(task.ShortModule);

    private static bool IsOptionOfAddHost(string name) => name is "name" or "host" or "hostname" or "group" or "groups" or "groupname";
}
