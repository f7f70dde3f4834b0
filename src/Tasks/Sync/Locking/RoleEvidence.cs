using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Locking;

/// <summary>Asks a role's files which of several values of a lock's field is the true one.</summary>
internal sealed class RoleEvidence(Role role, ArgumentSpec spec)
{
    /// <summary>What the spec has for the record of an entry point or an option; null if it has nothing.</summary>
    public YamlNode? BodyOf(LockItem item) =>
        LockFormat.PartsOf(item.Key) switch
        {
            [LockFormat.EntryKind, var name] => spec.Find(name)?.Body,
            [LockFormat.OptionKind, var entryPoint, .. var path] => spec.FindOption(entryPoint, path)?.Body,
            _ => null,
        }
            is { IsNull: false } body
            ? body
            : null;

    /// <summary>Whether the files are as they would be if a field had this value, or for null if the field were absent.</summary>
    public bool BearsOut(LockItem item, string field, string? value)
    {
        if (field == LockFields.Lines)
        {
            return value is null
                || (
                    role.Defaults.Find(LockFormat.PartsOf(item.Key)[1]) is { } definition
                    && CommentStamp.Find(definition, item, value) is not null
                );
        }

        var body = BodyOf(item);
        var written = field switch
        {
            LockFields.Origin => body,
            LockFields.Agreed or LockFields.Worded => body?[SpecKeys.Default],
            _ => body?[field],
        };
        return written is null ? value is null : value is LockFields.ByBuild or LockFields.ByHand || item.Matches(value, written);
    }
}
