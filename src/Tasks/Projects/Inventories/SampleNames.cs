namespace AnsibleDoc.Projects.Inventories;

/// <summary>The names of files that a project ships for its users to copy.</summary>
internal static class SampleNames
{
    private static readonly string[] Endings = [".sample", ".example", ".dist"];

    /// <summary>The name that the copy would have: <c>all.yml</c> for <c>all.yml.sample</c>.</summary>
    public static string Plain(string name) => HasEnding(name) ? Path.GetFileNameWithoutExtension(name) : name;

    /// <summary>Whether a file's ending keeps Ansible from reading it where it stands.</summary>
    public static bool HasEnding(string name) => Endings.Contains(Path.GetExtension(name));

    /// <summary>Whether any part of a relative path calls it a sample.</summary>
    public static bool IsIn(string path) =>
        path.Split('/', '.', '-', '_').Any(word => word is "sample" or "samples" or "example" or "examples" or "dist");
}
