using AnsibleDoc.Text;

namespace AnsibleDoc.Projects;

/// <summary>What <c>AnsibleExclude</c> leaves out of the project. It takes absolute paths.</summary>
internal sealed class Exclusions(string root, IReadOnlyList<string> patterns)
{
    public bool HasFile(string path) => patterns.Count > 0 && PathPatterns.Exclude(patterns, Paths.Relative(root, path));

    public bool HasFolder(string path) => patterns.Count > 0 && PathPatterns.Exclude(patterns, Paths.Relative(root, path) + "/");
}
