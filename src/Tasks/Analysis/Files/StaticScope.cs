using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Files;

/// <summary>The values that <c>vars:</c> and loops bind around a task, for working out file and variable names.</summary>
internal sealed record StaticScope(
    StaticScope? Outer,
    YamlMapping? Vars = null,
    string? Name = null,
    IReadOnlyList<YamlNode>? Values = null
)
{
    public static readonly StaticScope Empty = new(Outer: null);

    /// <summary>Whether defaults count as known. They do not when a caller's override could change the answer.</summary>
    public bool TrustsDefaults { get; init; } = Outer?.TrustsDefaults == true;

    /// <summary>Every value that a name may have before the role's first task; null if they are not all known. It replaces the role's own.</summary>
    public Func<string, IReadOnlyList<YamlNode>?>? EarlyValues { get; init; } = Outer?.EarlyValues;

    public StaticScope With(YamlMapping vars) => vars.Entries.Count == 0 ? this : new(this, vars);

    /// <summary>Binds a loop variable to its items; null if they are not known.</summary>
    public StaticScope With(string name, IReadOnlyList<YamlNode>? values) => new(this, null, name, values);

    public bool TryFind(string name, out IReadOnlyList<YamlNode>? values)
    {
        values =
            Name == name ? Values
            : Vars?[name] is { } value ? [value]
            : null;
        return Name == name || values is not null || Outer?.TryFind(name, out values) == true;
    }
}
