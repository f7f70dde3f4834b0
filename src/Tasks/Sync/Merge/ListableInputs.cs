using AnsibleDoc.Analysis;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Merge;

/// <summary>Which inputs the build may list in one entry point, given what its author has written there.</summary>
internal sealed class ListableInputs
{
    private readonly HashSet<string> barred = [];

    public ListableInputs(SyncContext context, string entryPoint, YamlMapping body, IReadOnlyList<Input> inputs)
    {
        var listed = body["options"] as YamlMapping ?? YamlMapping.Empty;
        barred.UnionWith(listed.Entries.SelectMany(option => OptionBody.AliasesOf(option.Value)));
        barred.UnionWith(
            new[] { body["output"], body["local"] }
                .OfType<YamlMapping>()
                .SelectMany(declared => declared.Entries)
                .Select(entry => entry.Name)
        );
        barred.RemoveWhere(name => listed.Find(name) is not null);

        // The analysis counts on a required input being there. If the author says that it may not be, a default that needs it cannot be listed.
        var optional = inputs
            .Where(input => input.IsRequired && body.Entries.Count > 0 && IsMadeOptional(context, entryPoint, listed, input.Name))
            .ToList();
        if (optional.Count > 0)
        {
            BarReaders(context.Analysis, optional.Select(input => input.Name));
        }
    }

    public bool Contains(Input input) => input is { UnsafeToList: null, IsPlumbing: false } && !barred.Contains(input.Name);

    private static bool IsMadeOptional(SyncContext context, string entryPoint, YamlMapping listed, string name)
    {
        var item = context.Lock.Option(entryPoint, name);
        return listed[name] is not { } option
            ? item.IsGenerated
            : !OptionBody.Has(option, "required")
                && (!item.IsGenerated || item["required"] is not null || option["required"] is not null || option["default"] is not null);
    }

    private void BarReaders(AnalyzedRole analysis, IEnumerable<string> names)
    {
        var definitionsByPath = analysis
            .Role.Defaults.Definitions.Concat(analysis.Role.Vars.Definitions)
            .GroupBy(definition => definition.Document.Source.Path)
            .ToDictionary(file => file.Key, file => file.OrderBy(definition => definition.Entry.Key.Start).ToList());
        var (waiting, seen) = (new Stack<string>(names), new HashSet<string>());
        while (waiting.TryPop(out var name))
        {
            foreach (
                var read in analysis.Variables.GetValueOrDefault(name)?.Reads.Where(read => !read.TestsDefined && read.Fallback is null)
                    ?? []
            )
            {
                var reader = definitionsByPath
                    .GetValueOrDefault(read.Location.Path)
                    ?.FindLast(definition => definition.Location.Line <= read.Location.Line);
                if (reader is not null && seen.Add(reader.Name))
                {
                    barred.Add(reader.Name);
                    waiting.Push(reader.Name);
                }
            }
        }
    }
}
