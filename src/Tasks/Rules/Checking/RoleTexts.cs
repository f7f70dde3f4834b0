using AnsibleDoc.Files;
using AnsibleDoc.Projects;
using AnsibleDoc.Text;

namespace AnsibleDoc.Rules.Checking;

internal static class RoleTexts
{
    /// <summary>The raw sources of a role that is not loaded, read one at a time. Its own build reports what cannot be read.</summary>
    public static IEnumerable<string> Of(RoleFolder folder, FileReader reader) =>
        RoleFiles
            .List(folder.Directory, reader)
            .All.Where(path => path.Contains('/') && !path.StartsWith("meta/argument_specs", StringComparison.Ordinal))
            .Select(path => reader.Read(Paths.Absolute(folder.Directory, path), [], skipBinary: true)?.Text)
            .OfType<string>();
}
