using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using AnsibleDoc.Yaml.Writing;

namespace AnsibleDoc.Projects.Peers;

/// <summary>What a settings file is being applied to.</summary>
/// <param name="Root">The folder that no path may leave.</param>
/// <param name="RoleDirectory">The role; null for the project as a whole.</param>
/// <param name="IsShared">Whether the file serves several roles, which cannot all write one page.</param>
/// <param name="Reader">The disk.</param>
internal sealed record PeerScope(string Root, string? RoleDirectory, bool IsShared, FileReader Reader);

/// <summary>One settings file on its way to becoming property values. A key that nobody takes is reported as unused.</summary>
internal sealed class PeerTranslation(PeerFile file, PeerScope scope, Dictionary<string, string> values)
{
    private readonly HashSet<string> taken = [];
    private readonly List<string> unused = [];
    private readonly List<Diagnostic> faults = [];

    public PeerFile File { get; } = file;

    public PeerScope Scope { get; } = scope;

    /// <summary>Where a role's paths start. A shared file is first judged against a stand-in, so that its findings are given once.</summary>
    public string RoleDirectory => Scope.RoleDirectory ?? (Scope.IsShared ? Path.Combine(Scope.Root, "roles", "role") : Scope.Root);

    /// <summary>The text under the first of a setting's names that is present; null if it is absent or empty.</summary>
    public string? Text(params string[] keys) =>
        Take(keys, "text", node => node.AsText is not null)?.AsText is { Length: > 0 } text ? text : null;

    public bool? Flag(params string[] keys) =>
        (Take(keys, "true or false", node => node is YamlScalar { Kind: ScalarKind.Bool }) as YamlScalar)?.BoolValue;

    public string? Choice(string key, params string[] choices) =>
        Take([key], string.Join(" or ", choices), node => choices.Contains(node.AsText, StringComparer.OrdinalIgnoreCase))?.AsText;

    public IReadOnlyList<string> Texts(string key) =>
        [
            .. Take([key], "a list of texts", node => node.AsList.All(item => item.AsText is not null))?.AsList.Select(item => item.AsText!)
                ?? [],
        ];

    public void Set(Setting setting, string? value)
    {
        if (value is not null)
        {
            values[setting.Name] = value;
        }
    }

    /// <summary>Sets a property that concerns a role's page, and so must not reach the collection's.</summary>
    public void SetForRole(Setting setting, string? value) => Set(setting, Scope.RoleDirectory is null ? null : value);

    /// <summary>Names a role's template. The last file to name one wins, whichever kind the others named.</summary>
    public void SetTemplate(Setting setting, string? value, TemplateDialect dialect)
    {
        if (value is not null && Scope.RoleDirectory is not null)
        {
            Array.ForEach(
                [Properties.DocsTemplate, Properties.DocsTemplateText, Properties.DocsTemplateDir],
                other => values.Remove(other.Name)
            );
            Set(setting, value);
            Set(PeerTemplates.Dialect, dialect.ToString());
        }
    }

    /// <summary>Keeps every setting below a key as YAML, under another prefix.</summary>
    public void KeepAll(string parent, string prefix)
    {
        foreach (var (key, entry) in File.Entries.Where(entry => entry.Key.StartsWith(parent, StringComparison.Ordinal)))
        {
            values[prefix + key[parent.Length..]] = YamlWriter.Flow(entry.Value, YamlStyle.Default);
        }
    }

    /// <summary>Marks the settings that only a template reads as used.</summary>
    public void TakeAll(string parent) =>
        taken.UnionWith(File.Entries.Select(entry => entry.Key).Where(key => key.StartsWith(parent, StringComparison.Ordinal)));

    /// <summary>Adds to a list property, as ansible-doctor merges the lists of its files.</summary>
    public void Append(Setting setting, IEnumerable<string> items) =>
        Set(setting, string.Join(';', items.Prepend(values.GetValueOrDefault(setting.Name, "")).Where(item => item.Length > 0)));

    /// <summary>A path from a setting, made absolute. Null if it leads out of the project, which is reported.</summary>
    public string? Resolve(string key, string folder, string path)
    {
        if (
            !path.StartsWith('~')
            && !path.Contains('\0')
            && Paths.Absolute(folder, path) is var absolute
            && Paths.IsInside(Scope.Root, absolute)
        )
        {
            return absolute;
        }

        Decline(key, "it leads out of the project");
        return null;
    }

    /// <summary>Sends a role's page to a file.</summary>
    public void SetPage(string key, string? path)
    {
        if (path is not null && Scope.IsShared && !Paths.IsInside(RoleDirectory, path))
        {
            Decline(key, $"every role would write the same file; set {Properties.DocsDir.Name}");
        }
        else if (path is not null)
        {
            // An empty value unsets what a weaker file said, and leaves each format its usual README.
            SetForRole(Properties.DocsFile, Paths.Relative(RoleDirectory, path) is var name && name == "README.md" ? "" : name);
        }
    }

    public void Decline(string key, string reason) => unused.Add($"{key} ({reason})");

    /// <summary>Reports a setting that has no counterpart, if it is present.</summary>
    public void DeclineIfPresent(string reason, params string[] keys)
    {
        foreach (var (key, _) in File.Entries.Where(entry => keys.Contains(entry.Key) && taken.Add(entry.Key)))
        {
            Decline(key, reason);
        }
    }

    public IEnumerable<Diagnostic> Findings()
    {
        List<string> names =
        [
            .. unused,
            .. File.Entries.Where(entry => !taken.Contains(entry.Key)).Select(entry => $"{entry.Key} (not a known setting)"),
        ];
        var message = $"These {File.ToolName} settings are not used: {string.Join("; ", names)}. They can be removed.";
        return names.Count == 0 ? faults : [.. faults, Codes.PeerSettingUnused.At(Location.OfFile(File.Path), message)];
    }

    private YamlNode? Take(string[] keys, string wanted, Func<YamlNode, bool> isValid)
    {
        taken.UnionWith(keys);
        var (key, entry) = keys.SelectMany(name => File.Entries.Where(entry => entry.Key == name))
            .FirstOrDefault(pair => !pair.Entry.Value.IsNull);
        if (entry is null || isValid(entry.Value))
        {
            return entry?.Value;
        }

        faults.Add(
            Codes.BadPeerSetting.At(entry.Value.Location, $"{File.ToolName}'s setting '{key}' must be {wanted}. Correct it or remove it.")
        );
        return null;
    }
}
