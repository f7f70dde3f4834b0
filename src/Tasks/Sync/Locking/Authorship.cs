using AnsibleDoc.Projects;
using AnsibleDoc.Specs;

namespace AnsibleDoc.Sync.Locking;

/// <summary>Tells the parts of a spec that the build wrote, and still keeps up, from those that are a person's.</summary>
internal sealed class Authorship(IReadOnlyDictionary<string, LockItem> items)
{
    /// <summary>For a spec without a lock, which is all hand-written.</summary>
    public static readonly Authorship None = new(new Dictionary<string, LockItem>());

    /// <summary>What the role's lock says as it stands. One that cannot be read says nothing.</summary>
    public static Authorship Of(Role role) =>
        role.Reader.Read(role.PathOf(LockFormat.RelativePath), []) is { } source
        && RecordedLock.Read(source, role, new ArgumentSpec(role.SpecDocument), []) is { } recorded
            ? new Authorship(recorded.Items)
            : None;

    /// <summary>Whether the build made an entry point, whatever was edited in it since.</summary>
    public bool Made(SpecEntryPoint entryPoint) => items.GetValueOrDefault(LockFormat.EntryKey(entryPoint.Name))?.IsGenerated == true;

    /// <summary>Whether the build made a top-level option, whatever was edited in it since.</summary>
    public bool Made(string entryPoint, SpecOption option) =>
        items.GetValueOrDefault(LockFormat.OptionKey(entryPoint, option.Name))?.IsGenerated == true;

    /// <summary>Whether a field of an entry point, such as <c>short_description</c>, holds what the build wrote.</summary>
    public bool Wrote(SpecEntryPoint entryPoint, string field) => Owns(LockFormat.EntryKey(entryPoint.Name), entryPoint, field);

    /// <summary>Whether a field of a top-level option, such as <c>description</c>, holds what the build wrote.</summary>
    public bool Wrote(string entryPoint, SpecOption option, string field) =>
        Owns(LockFormat.OptionKey(entryPoint, option.Name), option, field);

    // Words that outlived the prose they came from are still their author's, and only the spec has them now.
    private bool Owns(string key, SpecItem written, string field) =>
        items.GetValueOrDefault(key) is { } item
        && item.Owns(field, written.Body[field])
        && !(field == SpecKeys.Description && item[LockFields.Prose] == LockFields.Kept);
}
