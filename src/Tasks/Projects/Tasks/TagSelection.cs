using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Tasks;

/// <summary>What a command line says of tags: nothing, <c>--tags</c> with one tag, or <c>--skip-tags</c> with one.</summary>
internal sealed record TagSelection(string? Wanted, string? Skipped)
{
    public const string Always = "always";
    public const string Never = "never";

    public static readonly TagSelection Plain = new(null, null);

    public static TagSelection Only(string tag) => new(tag, null);

    public static TagSelection Skip(string tag) => new(null, tag);

    /// <summary>The plain run, then the runs with and without each tag.</summary>
    public static IEnumerable<TagSelection> Each(IEnumerable<string> tags) =>
        tags.Distinct().SelectMany(tag => (TagSelection[])[Only(tag), Skip(tag)]).Prepend(Plain);

    /// <summary>The tags written on a play, a role entry, a block or a task. Ansible splits a string at its commas.</summary>
    public static IEnumerable<string> TagsOn(YamlNode? node) =>
        node?["tags"] switch
        {
            YamlScalar { IsTemplate: false, AsText: { } text } => text.Split(
                ',',
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            ),
            { } tags => tags.Scalars().Select(tag => tag.AsText).OfType<string>(),
            null => [],
        };

    /// <summary>Whether a task with these tags, its own and inherited, runs.</summary>
    public bool Selects(IReadOnlyCollection<string> tags)
    {
        var isWanted = tags.Contains(Always) || (Wanted is null ? !tags.Contains(Never) : tags.Contains(Wanted));
        return isWanted && (Skipped is null || !tags.Contains(Skipped));
    }

    public override string ToString() =>
        Wanted is not null ? $"--tags {Wanted}"
        : Skipped is not null ? $"--skip-tags {Skipped}"
        : "no tags";
}
