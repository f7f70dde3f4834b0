using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.State;

/// <summary>An option or a sub-option of the spec as it stands, with its line in the lock. <paramref name="Path"/> starts with the top-level option's name.</summary>
internal sealed record ListedOption(string EntryPoint, IReadOnlyList<string> Path, YamlMapping Body, LockItem Item)
{
    // Settled now, since the build goes on to change the lock.
    private readonly string[] generated = [.. Body.Entries.Where(field => Item.Owns(field.Name, field.Value)).Select(field => field.Name)];

    public string Name => string.Join('.', Path);

    /// <summary>Whether the sub-options of a <c>dict</c> have defaults, which then make up its value.</summary>
    public bool HasSubDefaults => HasDefaultsBelow(Body);

    /// <summary>The body without what the build wrote, which follows the value rather than binding it.</summary>
    public YamlMapping HandWrittenBody => new([.. Body.Entries.Where(entry => !IsGenerated(entry.Name))]);

    public bool IsGenerated(string field) => generated.Contains(field);

    /// <summary>A field's value, unless it is absent or the build's.</summary>
    public YamlNode? HandWritten(string field) => IsGenerated(field) ? null : Body[field];

    /// <summary>The hand-written description, if it is a string or a list of strings and says something.</summary>
    public YamlNode? Description =>
        HandWritten("description") is { AsList: { Count: > 0 } parts } description
        && parts.All(part => part is YamlScalar { Kind: ScalarKind.String })
        && parts.Any(part => !string.IsNullOrWhiteSpace(part.AsText))
            ? description
            : null;

    private static bool HasDefaultsBelow(YamlNode body) =>
        OptionBody.TypeOf(body) == "dict"
        && body["options"] is YamlMapping options
        && options.Entries.Any(option => option.Value["default"] is not null || HasDefaultsBelow(option.Value));
}
