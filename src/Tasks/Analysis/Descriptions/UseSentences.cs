using AnsibleDoc.Analysis.Flow;
using AnsibleDoc.Projects.Prose;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Descriptions;

/// <summary>Says where an input goes. Each sentence is true of the role as it stands, and none claims that there is no other use.</summary>
internal sealed class UseSentences
{
    private const int MostNamed = 2;

    private readonly RoleFlow flow;
    private readonly TaskLocator tasks;
    private readonly TemplateUses templates;
    private Dictionary<YamlScalar, string>? defaultsByScalar;

    public UseSentences(RoleFlow flow)
    {
        (this.flow, tasks) = (flow, new TaskLocator(flow.Role));
        templates = new TemplateUses(tasks);
    }

    /// <summary>Null if the name is read nowhere, or only in places that have no name.</summary>
    public string? Of(string name)
    {
        var reads = flow.Facts.Names.GetValueOrDefault(name)?.Reads ?? [];
        var inFiles = reads.FindAll(site => site.Source.File is not null);
        var allInTasks = reads.Select(InTask).OfType<TaskUse>().ToList();
        var inTasks = allInTasks.FindAll(use => !use.OnlyChecksOrSets(name));
        return SetsKey(inFiles)
            ?? (inFiles.Count == 0 ? Switches(inTasks) : null)
            ?? AddsLine(inFiles)
            ?? SetsParameter(inTasks)
            ?? UsedIn(reads, inFiles, inTasks)
            ?? InVarsFile(reads)
            ?? InCheck(allInTasks);
    }

    private static string Both(IEnumerable<string> texts) => string.Join(" and ", texts);

    private static string Tasks(List<string> names) => $"task{(names.Count > 1 ? "s" : "")} {Both(names.Select(name => $"\"{name}\""))}";

    /// <summary>The names of the tasks, if each has one and they are few.</summary>
    private static List<string>? NamesOf(IEnumerable<TaskUse> uses) =>
        uses.Select(use => TaskLocator.NameOf(use.Task)).Distinct().ToList() is { Count: > 0 and <= MostNamed } names
        && !names.Contains(null)
            ? [.. names.OfType<string>()]
            : null;

    private static string? Switches(List<TaskUse> uses)
    {
        var guards = uses.FindAll(use => use.IsUnder(use.Task.Node["when"]));
        var states = guards.Select(use => TaskConditions.StateNeeded(use.Site)).Distinct().ToList();
        var isOnlyAGuard = guards.Count == uses.Count;
        return isOnlyAGuard && states is [{ } state] && NamesOf(guards) is { } names
            ? $"The {Tasks(names)} {(names.Count > 1 ? "run" : "runs")} only when this is {state}."
            : null;
    }

    private static string? InCheck(List<TaskUse> uses) =>
        NamesOf(uses.Where(use => use.Task.Module is "assert" or "fail")) is { } names ? $"Used by the {Tasks(names)}." : null;

    private static string? SetsParameter(List<TaskUse> uses)
    {
        var values = uses.FindAll(use => !use.IsUnder(use.Task.Node["when"]));
        if (values.Count == 0 || !values.TrueForAll(use => use.IsWholeValue) || NamesOf(values) is not { } names)
        {
            return null;
        }

        if (values.TrueForAll(use => use.IsLoop))
        {
            return $"The items that the {Tasks(names)} {(names.Count > 1 ? "loop" : "loops")} over.";
        }

        return values.Select(use => use.Parameter).Distinct().ToList() is [{ } parameter]
            ? $"Sets {Sentences.Code(parameter)} in the {Tasks(names)}."
            : null;
    }

    private TaskUse? InTask(ReadSite site) =>
        site.Source.Scalar is { Source: { } file } scalar && tasks.At(file.Path, scalar.Start) is { } task ? new TaskUse(site, task) : null;

    private string? SetsKey(List<ReadSite> inFiles)
    {
        var settings = inFiles
            .Select(site => TemplateUses.KeyOf(site) is { } key ? new Setting(key, FileOf(site)) : null)
            .OfType<Setting>()
            .Distinct()
            .ToList();
        var (keys, files) = (
            settings.Select(setting => setting.Key).Distinct().ToList(),
            settings.Select(setting => setting.File).Distinct().ToList()
        );
        return settings.Count is 0 or > MostNamed ? null
            : keys.Count == 1 || files.Count == 1 ? $"Sets {Both(keys.Select(Sentences.Code))} in {Both(files)}."
            : $"Sets {Both(settings.Select(setting => $"{Sentences.Code(setting.Key)} in {setting.File}"))}.";
    }

    private string? AddsLine(List<ReadSite> inFiles) =>
        inFiles is [var only] && TemplateUses.SwitchedLine(only) is { } line
            ? $"When true, adds {Sentences.Code(line)} to {FileOf(only)}."
            : null;

    private string? UsedIn(List<ReadSite> reads, List<ReadSite> inFiles, List<TaskUse> inTasks)
    {
        var (files, defaults) = (
            inFiles.Select(FileOf).Distinct().ToList(),
            reads.Select(DefaultAround).OfType<string>().Distinct().ToList()
        );
        var names = inTasks.Count == 0 ? [] : NamesOf(inTasks);
        var isEverywhere = files.Count > 0 && defaults.Count > 0 && inTasks.Count > 0;
        if (
            names is null
            || isEverywhere
            || files.Count + defaults.Count + names.Count > MostNamed + 1
            || Math.Max(files.Count, defaults.Count) > MostNamed
        )
        {
            var first = files
                .Select(file => $"in {file}")
                .Concat(inTasks.Select(use => TaskLocator.NameOf(use.Task)).OfType<string>().Select(name => $"by the {Tasks([name])}"))
                .FirstOrDefault();
            return first is null || reads.Count == 1 ? null : $"Used {first}, among other places.";
        }

        string?[] places =
        [
            files.Count == 0 ? null : $"in {Both(files)}",
            names.Count == 0 ? null : $"by the {Tasks(names)}",
            defaults.Count == 0 ? null : $"in the default{(defaults.Count > 1 ? "s" : "")} of {Both(defaults.Select(Sentences.Code))}",
        ];
        return places.OfType<string>().ToList() is [_, ..] known ? $"Used {string.Join(", and ", known)}." : null;
    }

    private string? InVarsFile(List<ReadSite> reads) =>
        reads
            .Select(site => site.Source.Scalar?.Source?.Path)
            .OfType<string>()
            .Select(path => Paths.Relative(flow.Role.Directory, path))
            .Where(path => path.StartsWith("vars/", StringComparison.Ordinal))
            .Distinct()
            .ToList()
            is { Count: > 0 and <= MostNamed } files
            ? $"Used in {Both(files.Select(Sentences.Code))}."
            : null;

    private string FileOf(ReadSite site) => Sentences.Code(templates.FileOf(site.Source.File!));

    private string? DefaultAround(ReadSite site)
    {
        if (defaultsByScalar is null)
        {
            defaultsByScalar = [];
            foreach (var definition in flow.Role.Defaults.Definitions)
            {
                definition
                    .Value.Scalars()
                    .FindAll(scalar => scalar.IsTemplate)
                    .ForEach(scalar => defaultsByScalar.TryAdd(scalar, definition.Name));
            }
        }

        return site.Source.Scalar is { } holder ? defaultsByScalar.GetValueOrDefault(holder) : null;
    }

    private sealed record Setting(string Key, string File);
}
