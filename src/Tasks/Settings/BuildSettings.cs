using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Settings;

/// <summary>The values given to the properties, for a project or for one role. Relative paths in them start at <see cref="ProjectFolder"/>.</summary>
internal sealed class BuildSettings(string projectFolder, IEnumerable<KeyValuePair<string, string>> given)
{
    public string ProjectFolder { get; } = projectFolder;

    /// <summary>The properties that have a value, by name. MSBuild cannot tell an empty property from an unset one.</summary>
    public IReadOnlyDictionary<string, string> Values { get; } = Collect(given);

    public T Get<T>(Setting<T> setting) => setting.Parse(Values.GetValueOrDefault(setting.Name, setting.Default));

    public string? GetPath(Setting<string?> setting) =>
        Get(setting) is { } path ? Paths.Absolute(ProjectFolder, path.Replace('\\', '/')) : null;

    public bool IsSet(Setting setting) => Values.ContainsKey(setting.Name);

    /// <summary>These settings under stronger ones, such as a role item's metadata.</summary>
    public BuildSettings OverriddenBy(IEnumerable<KeyValuePair<string, string>> stronger) => new(ProjectFolder, Values.Concat(stronger));

    /// <summary>These settings over weaker ones, such as another tool's configuration file.</summary>
    public BuildSettings FallingBackTo(IEnumerable<KeyValuePair<string, string>> weaker) => new(ProjectFolder, weaker.Concat(Values));

    public IEnumerable<Diagnostic> Validate(Location projectFile) =>
        from setting in Values.Count == 0 ? [] : Properties.All()
        where IsSet(setting)
        let bad = setting.FirstBadWord(Values[setting.Name])
        where bad is not null
        select Codes.BadSetting.At(
            projectFile,
            $"{setting.Name} cannot be '{bad}'. Use {(setting.IsList ? "any" : "one")} of: {string.Join(", ", setting.Choices)}."
        );

    private static SortedList<string, string> Collect(IEnumerable<KeyValuePair<string, string>> pairs)
    {
        var values = new SortedList<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in pairs)
        {
            if (!string.IsNullOrWhiteSpace(value))
            {
                values[name] = value.Trim();
            }
        }

        return values;
    }
}
