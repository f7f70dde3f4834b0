using AnsibleDoc.Projects;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Sync.Editing;

/// <summary>The project's yamllint settings, which ansible-lint applies to the files that the build writes too.</summary>
internal static class LintSettings
{
    private static readonly string[] Names = [".yamllint", ".yamllint.yaml", ".yamllint.yml"];

    /// <summary>Whether a list's dashes must stand level with its key.</summary>
    public static bool WantsFlushLists(Role role) =>
        Names.Select(name => role.Reader.Read(Path.Combine(role.Project.Root, name), [])).FirstOrDefault(file => file is not null)
            is { } found
        && YamlReader.Read(found).Root?["rules"]?["indentation"]?["indent-sequences"]
            is YamlScalar { Kind: ScalarKind.Bool, BoolValue: false };
}
