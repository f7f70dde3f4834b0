using AnsibleDoc.Diagnostics;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Sync.State;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Sync.Merge;

/// <summary>Says what the first build over a version 1 lock changed in what the spec accepts.</summary>
internal static class UpgradeNotice
{
    private const int MostListed = 12;

    public static void Give(SyncContext context, ArgumentSpec merged)
    {
        var changes = context.Spec.Written.EntryPoints.SelectMany(before => Changes(context, before, merged.Find(before.Name))).ToList();
        if (changes.Count > 0)
        {
            var rest = changes.Count > MostListed ? $"; and {changes.Count - MostListed} more, which the spec's diff shows" : "";
            context.Notify(
                Codes.SpecUpgraded,
                context.Spec.Document.Source.Locate(0, 0),
                $"What an earlier version generated here was fitted to the whole project once more: {string.Join("; ", changes.Take(MostListed))}{rest}. "
                    + "-t:Explain gives the reasons."
            );
        }
    }

    private static IEnumerable<string> Changes(SyncContext context, SpecEntryPoint before, SpecEntryPoint? after)
    {
        if (after is null)
        {
            return [$"the entry point '{before.Name}' is removed"];
        }

        var place = before.Name == "main" ? "" : $" in '{before.Name}'";
        return from option in before.Options
               let change = Change(context, option, after.FindOption(option.Name))
               where change != ""
               select $"'{option.Name}'{place} {change}";
    }

    private static string Change(SyncContext context, SpecOption before, SpecOption? after)
    {
        if (after is null)
        {
            return "is no longer listed";
        }

        var changes = LockFields
            .Constraints.Where(key => !YamlValues.Equal(before.Body[key], after.Body[key]))
            .Select(key => Describe(key, after.Body[key]));
        var lostSecret = before.Default is not null && after.Default is null && context.IsSecret(before.Name);
        return string.Join(" and ", lostSecret ? changes.Append("no longer shows its secret default") : changes);
    }

    private static string Describe(string key, YamlNode? value) =>
        (key, value) switch
        {
            (SpecKeys.Required, null) => "is no longer required",
            (SpecKeys.Required, _) => "is now required",
            (_, null) => $"has no {key}",
            (SpecKeys.Choices, _) => "has other choices",
            _ => $"now has {key} {YamlWriter.Flow(value)}",
        };
}
