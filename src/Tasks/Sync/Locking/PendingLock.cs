using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Locking;

/// <summary>
/// The lock that stands while a role's files are being replaced. Each field that is about to change has both values, so the next build
/// can see from the files which one is true, even if they were edited after the crash.
/// </summary>
internal static class PendingLock
{
    public static IEnumerable<LockItem> Between(IReadOnlyDictionary<string, LockItem> before, IReadOnlyDictionary<string, LockItem> after)
    {
        foreach (var key in before.Keys.Union(after.Keys))
        {
            var (pending, old, next) = (new LockItem(key), before.GetValueOrDefault(key), after.GetValueOrDefault(key));
            foreach (var (field, value) in next?.Fields ?? [])
            {
                pending[field] = Both(field, old?[field], value);
            }

            foreach (var (field, value) in old?.Fields ?? [])
            {
                pending[field] ??= Both(field, value, null);
            }

            yield return pending;
        }
    }

    /// <summary>Leaves each field of a lock that was read with the one value that the role's files bear out.</summary>
    public static void Settle(IEnumerable<LockItem> items, Role role, ArgumentSpec spec)
    {
        foreach (var item in items)
        {
            foreach (var field in item.Fields.Keys.ToArray())
            {
                if (item.Fields[field].Split(LockFormat.Arrow) is [var old, var next])
                {
                    var value = WasWritten(item, field, next, role, spec) ? next : old;
                    item[field] = value == "" ? null : value;
                }
            }
        }
    }

    // An agreement spans two files, so it is recorded only once both are written. Until then the old one leads to the same edits again.
    private static string? Both(string field, string? old, string? next) =>
        old == next ? old
        : field != LockItem.Agreed ? $"{old}{LockFormat.Arrow}{next}"
        : next is LockItem.NeverAgreed or LockItem.Gone ? next
        : old;

    private static bool WasWritten(LockItem item, string field, string next, Role role, ArgumentSpec spec)
    {
        var parts = LockFormat.PartsOf(item.Key);
        if (parts[0] == LockFormat.CommentKind)
        {
            return next == "" || (role.Defaults.Find(parts[1]) is { } definition && CommentStamp.Find(definition, item, next) is not null);
        }

        var body = parts.Length == 2 ? spec.Find(parts[1])?.Body : spec.FindOption(parts[1], parts[2..])?.Body;
        return field == LockItem.Origin ? (body is null or YamlScalar { IsNull: true }) == (next == "")
            : body?[field] is { } value ? next == LockItem.ByBuild || item.Fingerprint(value) == next
            : next == "";
    }
}
