using AnsibleDoc.Analysis;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Release.Contracts;

/// <summary>What one version of a project offers its users.</summary>
internal sealed class CollectionContract
{
    private readonly Lazy<ILookup<string, RoleContract>> rolesByVariable;

    public CollectionContract(ProjectLayout layout, IEnumerable<AnalyzedRole> roles, FileReader reader)
    {
        Layout = layout;
        Roles = roles.ToDictionary(role => role.Role.Name, role => new RoleContract(role, this));
        var runtime = reader.Read(Paths.Absolute(layout.Root, RequiredAnsible.RuntimeFile), []);
        RequiresAnsible = runtime is null ? null : YamlReader.Read(runtime).Root?[RequiredAnsible.Key];
        rolesByVariable = new(() =>
            Roles.Values.SelectMany(role => role.Variables.Keys, KeyValuePair.Create).ToLookup(pair => pair.Value, pair => pair.Key)
        );
    }

    public ProjectLayout Layout { get; }

    public IReadOnlyDictionary<string, RoleContract> Roles { get; }

    public YamlNode? RequiresAnsible { get; }

    public YamlNode? Version => Layout.Collection?.Metadata["version"];

    /// <summary>The roles that read or define a name.</summary>
    public IEnumerable<RoleContract> RolesWith(string variable) => rolesByVariable.Value[variable];
}
