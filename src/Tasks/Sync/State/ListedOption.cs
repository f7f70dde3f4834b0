using AnsibleDoc.Ansible;
using AnsibleDoc.Specs;
using AnsibleDoc.Sync.Editing;
using AnsibleDoc.Sync.Locking;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.State;

/// <summary>An option or a sub-option of the spec as it stands, with its record in the lock. <paramref name="Path"/> starts with the top-level option's name.</summary>
internal sealed record ListedOption(string EntryPoint, IReadOnlyList<string> Path, SpecOption Spec, LockItem Item)
{
    // Worked out at once, since the build goes on to change the lock.
    private readonly string[] generated = [.. Spec.Fields().Where(field => Item.Owns(field.Name, field.Value)).Select(field => field.Name)];
    private readonly bool isFromProse = Item[LockFields.Prose] is not null;

    public string Name => string.Join('.', Path);

    /// <summary>Whether the sub-options of a <c>dict</c> have defaults, which then make up its value.</summary>
    public bool HasSubDefaults => HasDefaultsBelow(Spec);

    /// <summary>The option without its generated fields. Those adapt to a new value, so only the others can refuse it.</summary>
    public SpecOption HandWrittenPart =>
        SpecOption.Of(Spec.Name, new YamlMapping([.. Spec.Fields().Where(entry => !IsGenerated(entry.Name))]));

    /// <summary>The hand-written description, if it is a string or a list of strings and says something.</summary>
    public YamlNode? Description =>
        HandWritten(SpecKeys.Description) is { AsList: { Count: > 0 } parts } description
        && parts.All(part => part is YamlScalar { Kind: ScalarKind.String })
        && parts.Any(part => !string.IsNullOrWhiteSpace(part.AsText))
            ? description
            : null;

    /// <summary>The description, if the build copied it from the project's prose.</summary>
    public YamlNode? CopiedProse => isFromProse && IsGenerated(SpecKeys.Description) ? Spec.Body[SpecKeys.Description] : null;

    public bool IsGenerated(string field) => generated.Contains(field);

    /// <summary>A field's value, unless it is absent or the build's.</summary>
    public YamlNode? HandWritten(string field) => IsGenerated(field) ? null : Spec.Body[field];

    private static bool HasDefaultsBelow(SpecOption option) =>
        option.ValueType == OptionType.Dict && option.Options.Any(inner => inner.Default is not null || HasDefaultsBelow(inner));
}
