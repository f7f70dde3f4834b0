using AnsibleDoc.Ansible;
using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Specs.Validation;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Rules.Checking;

/// <summary>The versions of Ansible that a project supports. Few findings depend on them, so they are read on first use.</summary>
internal sealed class ProjectVersions(ProjectLayout layout, FileReader reader)
{
    private readonly Lazy<AnsibleVersions?> declared = new(() => Read(layout, reader));

    /// <summary>Null if the project does not say.</summary>
    public AnsibleVersions? Declared => declared.Value;

    public AnsibleVersions Supported => Declared ?? AnsibleVersions.All;

    public bool IncludeAny(AnsibleVersions versions) => (Supported & versions) != AnsibleVersions.None;

    /// <summary>The faults that a supported version finds. One that all of them find is certain.</summary>
    public IEnumerable<ValueFault> Narrow(IEnumerable<ValueFault> faults) =>
        faults.Select(fault => fault.IsCertain ? fault : fault.Within(Supported)).OfType<ValueFault>();

    private static AnsibleVersions? Read(ProjectLayout layout, FileReader reader)
    {
        YamlNode? RootOf(string path) =>
            reader.Read(Paths.Absolute(layout.Root, path), []) is { } source ? YamlReader.Read(source).Root : null;
        if (RootOf("meta/runtime.yml")?["requires_ansible"]?.AsText is { } requirement)
        {
            return SupportedVersions.Parse(requirement);
        }

        var meta = layout.Kind == ProjectKind.StandaloneRole ? RootOf("meta/main.yml") : null;
        return meta?["galaxy_info"]?["min_ansible_version"]?.AsText is { } oldest ? SupportedVersions.Parse($">={oldest}") : null;
    }
}
