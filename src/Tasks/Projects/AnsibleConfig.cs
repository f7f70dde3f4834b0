using AnsibleDoc.Ansible;
using AnsibleDoc.Files;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects;

/// <summary>
/// What the <c>ansible.cfg</c> at the project's root says of where things are. Paths are absolute. Those that leave the project are dropped,
/// since a build must give the same result on every machine.
/// </summary>
internal sealed record AnsibleConfig
{
    public const string FileName = "ansible.cfg";

    public static readonly AnsibleConfig None = new();

    public IReadOnlyList<string> Inventories { get; private init; } = [];

    public IReadOnlyList<string> RolesPaths { get; private init; } = [];

    public IReadOnlyList<string> CollectionsPaths { get; private init; } = [];

    public IReadOnlyList<string> VarsPluginsPaths { get; private init; } = [];

    /// <summary>Whether <c>hash_behaviour</c> is <c>merge</c>, under which a stronger dictionary adds to a weaker one.</summary>
    public bool MergesDictionaries { get; private init; }

    /// <summary>Whether <c>gathering</c> is <c>explicit</c>, under which only a play that asks for facts gets them.</summary>
    public bool GathersOnRequest { get; private init; }

    /// <summary>Whether facts are also variables such as <c>ansible_hostname</c>, which <c>inject_facts_as_vars</c> may turn off.</summary>
    public bool InjectsFacts { get; private init; } = true;

    /// <summary>The <c>gather_subset</c> of a play that has none, up to ansible-core 2.17.</summary>
    public string? GatherSubset { get; private init; }

    public static AnsibleConfig Read(string root, FileReader reader)
    {
        if (reader.Read(Path.Combine(root, FileName), []) is not { } source)
        {
            return None;
        }

        var values = ReadDefaultsSection(source);
        IReadOnlyList<string> PathsOf(string key, char separator) =>
            [
                .. values
                    .GetValueOrDefault(key, "")
                    .Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    .Select(path => path.Trim('"', '\'').Replace("{{CWD}}", ".").Replace("$PWD", "."))
                    .Where(path => path is [not ('~' or '$'), ..] && !path.Contains('\0'))
                    .Select(path => Paths.Absolute(root, path))
                    .Where(path => Paths.IsInside(root, path))
                    .Distinct(),
            ];
        return new AnsibleConfig
        {
            Inventories = PathsOf("inventory", ','),
            RolesPaths = PathsOf("roles_path", ':'),
            CollectionsPaths = PathsOf(values.ContainsKey("collections_path") ? "collections_path" : "collections_paths", ':'),
            VarsPluginsPaths = PathsOf("vars_plugins", ':'),
            MergesDictionaries = values.GetValueOrDefault("hash_behaviour") == "merge",
            GathersOnRequest = values.GetValueOrDefault("gathering") == "explicit",
            InjectsFacts = AnsibleTypes.TruthOf(values.GetValueOrDefault("inject_facts_as_vars", "true").ToLowerInvariant()) != false,
            GatherSubset = values.GetValueOrDefault("gather_subset"),
        };
    }

    // Python's configparser, as Ansible sets it up: only a semicolon after a blank starts a comment behind a value.
    private static Dictionary<string, string> ReadDefaultsSection(SourceText source)
    {
        var values = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var (isInDefaults, lastKey, lastIndent) = (false, (string?)null, 0);
        for (var number = 1; number <= source.LineCount; number++)
        {
            var line = source.Line(number).Split([" ;", "\t;"], StringSplitOptions.None)[0];
            var (text, indent) = (line.Trim(), line.Length - line.TrimStart().Length);
            if (text is [] or ['#' or ';', ..])
            {
                continue;
            }

            if (lastKey is not null && indent > lastIndent)
            {
                values[lastKey] += "\n" + text;
            }
            else if (text is ['[', ..])
            {
                (isInDefaults, lastKey) = (text.StartsWith("[defaults]", StringComparison.Ordinal), null);
            }
            else if (isInDefaults && text.IndexOfAny(['=', ':']) is > 0 and var separator)
            {
                (lastKey, lastIndent) = (text[..separator].TrimEnd(), indent);
                values[lastKey] = text[(separator + 1)..].TrimStart();
            }
        }

        return values;
    }
}
