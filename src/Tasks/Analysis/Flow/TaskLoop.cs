using AnsibleDoc.Analysis.Files;
using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Projects.Tasks;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

/// <summary>A task's loop.</summary>
/// <param name="Lookup">The plugin of a <c>with_</c> loop; <c>list</c> for <c>loop</c>.</param>
/// <param name="Source">What is looped over.</param>
/// <param name="Control">The task's <c>loop_control</c>.</param>
/// <param name="Items">The items, or patterns for them, where the role's own files fix them; else null.</param>
/// <param name="NeverEmpty">Whether the body runs whenever the loop itself works.</param>
internal sealed record TaskLoop(string Lookup, YamlEntry Source, YamlNode? Control, IReadOnlyList<YamlNode>? Items, bool NeverEmpty)
{
    public string Variable => Control?["loop_var"]?.AsText ?? "item";

    public static TaskLoop? Of(AnsibleTask task, RoleFlow flow, TaskPlace place)
    {
        if (
            task.Node.Entries.FirstOrDefault(entry => entry.Name == "loop" || entry.Name.StartsWith("with_", StringComparison.Ordinal))
            is not { Value.IsNull: false } source
        )
        {
            return null;
        }

        var lookup = source.Name == "loop" ? "list" : PluginNames.Short(source.Name["with_".Length..]);
        var control = task.Node["loop_control"];
        if (lookup is "first_found" or "fileglob" || flow.Statics.IsFileLookup(source.Value))
        {
            var names = flow.Statics.SpellCandidates(source.Value, place.Scope);
            var mayFindNone =
                lookup != "first_found"
                || source.Value.AsList.Append(source.Value).Any(term => term["skip"] is { } skip && YamlValues.IsTruthy(skip));
            return new TaskLoop(lookup, source, control, [.. names.Select(YamlScalar.Of)], !mayFindNone);
        }

        var lists = flow.Statics.Of(source.Value, place.Scope)?.Select(value => ItemsOf(lookup, value, flow, place)).ToList();
        var items = lists is null || lists.Contains(null) ? null : lists.SelectMany(list => list!).ToList();
        var hasPlainItem =
            source.Value is YamlSequence written
            && written.Items.Any(item => lookup == "list" || item is YamlMapping or YamlScalar { IsTemplate: false });
        return new TaskLoop(
            lookup,
            source,
            control,
            items,
            items is not null ? lists!.All(list => list!.Count > 0) : hasPlainItem && lookup is "list" or "items"
        );
    }

    private static IReadOnlyList<YamlNode>? ItemsOf(string lookup, YamlNode value, RoleFlow flow, TaskPlace place) =>
        (lookup, value) switch
        {
            ("list", YamlSequence list) => list.Items,
            ("dict", YamlMapping mapping) => StaticValues.Pairs(mapping).Items,

            // An item that is one expression may turn out to be a list, and an empty one at that.
            ("items" or "flattened", YamlSequence list) when list.Items.All(item => flow.Statics.Of(item, place.Scope) is not null) =>
            [
                .. list.Items.SelectMany(item => flow.Statics.Of(item, place.Scope)!).SelectMany(item => item.AsList),
            ],
            _ => null,
        };
}
