using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Inventories;

/// <summary>The inventory that molecule makes from a scenario's <c>molecule.yml</c>, over the project's shared settings.</summary>
internal sealed class MoleculeInventory(YamlDocument scenario, ProjectFiles files)
{
    private static readonly string[] SharedSettings = [".config/molecule/config.yml", "extensions/molecule/config.yml"];

    private readonly string folder = Path.GetDirectoryName(scenario.Source.Path)!;
    private readonly InventoryBuilder builder = new();

    /// <summary>The texts that were read.</summary>
    public List<SourceText> Texts { get; } = [];

    public Inventory Read()
    {
        var shared = SharedSettings.Select(path => files.Load(Paths.Absolute(files.Layout.Root, path), []));
        var documents = shared.Append(scenario).OfType<YamlDocument>().ToList();
        List<YamlNode> settings = [.. documents.Select(document => document.Root).OfType<YamlNode>()];
        foreach (var platform in settings.Select(root => root["platforms"]).LastOrDefault(list => list is not null)?.AsList ?? [])
        {
            AddPlatform(platform);
        }

        var sections = settings.Select(root => root["provisioner"]?["inventory"]).OfType<YamlMapping>().ToList();
        var links = sections.Select(section => section["links"]).OfType<YamlMapping>().LastOrDefault(found => found.Entries.Count > 0);
        if (links is null)
        {
            sections.ForEach(AddSection);
        }

        var linked = new InventoryReader(files, builder);
        foreach (var path in NativeInventories(settings).Append(PathOf(links?["hosts"])).OfType<string>())
        {
            linked.AddSource(path);
        }

        Texts.AddRange(documents.Select(document => document.Source).Concat(linked.Texts));
        var linkedFolders = ((string[])["group_vars", "host_vars"])
            .Select(name => Path.GetDirectoryName(PathOf(links?[name])))
            .OfType<string>();
        return builder.Build(scenario.Source.Path, [.. linked.Folders.Union(linkedFolders)]) with { TestFolder = folder };
    }

    private void AddPlatform(YamlNode platform)
    {
        if (platform["name"] is not YamlScalar name)
        {
            return;
        }

        // Molecule fills in ${NAME} from the environment, and the brackets and colons of what is left are no ranges or ports.
        var host = name.Part(0, name.Text.Length, name.Text.Replace('[', '(').Replace(":", ""));
        var groups = (platform["groups"]?.Scalars() ?? []).Select(group => group.Text).DefaultIfEmpty(Inventory.Ungrouped);
        foreach (var group in groups)
        {
            builder.AddHosts(group, host, YamlMapping.Empty);
            foreach (var child in platform["children"]?.Scalars() ?? [])
            {
                builder.AddChild(group, child.Text, child.Location);
                builder.AddHosts(child.Text, host, YamlMapping.Empty);
            }
        }
    }

    private void AddSection(YamlMapping section)
    {
        YamlInventory.Read(section["hosts"] as YamlMapping ?? YamlMapping.Empty, builder);
        foreach (var (key, isHost) in ((string, bool)[])[("group_vars", false), ("host_vars", true)])
        {
            foreach (var owner in (section[key] as YamlMapping ?? YamlMapping.Empty).Entries)
            {
                builder.AddVariables(
                    new InventoryVariables(owner.Name, isHost, owner.Value as YamlMapping ?? YamlMapping.Empty) { RankAsFile = true }
                );
            }
        }
    }

    private IEnumerable<string?> NativeInventories(List<YamlNode> settings) =>
        from root in settings
        from argument in root["ansible"]?["executor"]?["args"]?["ansible_playbook"]?.Scalars() ?? []
        where argument.Text.StartsWith("--inventory=", StringComparison.Ordinal)
        select PathOf(YamlScalar.Of(argument.Text["--inventory=".Length..]));

    private string? PathOf(YamlNode? link)
    {
        if (link?.AsText?.Replace("${MOLECULE_SCENARIO_DIRECTORY}", ".") is not { } text)
        {
            return null;
        }

        if (text.Contains('$') || text.Contains('\0') || !files.Holds(Paths.Absolute(folder, text)))
        {
            builder.UnknownParts.Add(Location.OfFile(scenario.Source.Path));
            return null;
        }

        return Paths.Absolute(folder, text);
    }
}
