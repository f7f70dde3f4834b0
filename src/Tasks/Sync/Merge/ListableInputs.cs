using AnsibleDoc.Analysis;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.State;

namespace AnsibleDoc.Sync.Merge;

/// <summary>Which inputs the build may list in one entry point, given what its author has written there.</summary>
internal sealed class ListableInputs
{
    private readonly HashSet<string> barred = [];

    public ListableInputs(SyncContext context, SpecEntryPoint entryPoint, IReadOnlyList<Input> inputs)
    {
        barred.UnionWith(entryPoint.Options.SelectMany(option => option.Aliases));
        barred.UnionWith([.. entryPoint.Outputs.Names, .. entryPoint.Locals.Names]);
        barred.RemoveWhere(entryPoint.Options.Contains);

        // The analysis counts on a required input being there. If the author says that it may not be, a default that needs it cannot be listed.
        var optional = inputs
            .Where(input => input.IsRequired && entryPoint.Fields().Count > 0 && IsMadeOptional(context, entryPoint, input.Name))
            .ToList();
        if (optional.Count > 0)
        {
            BarReaders(context.Analysis, optional.Select(input => input.Name));
        }
    }

    public bool Contains(Input input) => input is { UnsafeToList: null, IsPlumbing: false } && !barred.Contains(input.Name);

    private static bool IsMadeOptional(SyncContext context, SpecEntryPoint entryPoint, string name)
    {
        var item = context.Lock.Option(entryPoint.Name, name);
        if (entryPoint.FindOption(name) is not { } option)
        {
            return item.IsGenerated;
        }

        var canBecomeRequired =
            item.IsGenerated && item[SpecKeys.Required] is null && option.Field(SpecKeys.Required) is null && option.Default is null;
        return !option.IsRequired && !canBecomeRequired;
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
