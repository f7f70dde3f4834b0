using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Inventories;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Index;

/// <summary>A file under <c>group_vars</c> or <c>host_vars</c>.</summary>
/// <param name="Path">Absolute.</param>
/// <param name="Scope">The folder that holds <c>group_vars</c> or <c>host_vars</c>.</param>
/// <param name="Owner">The group or host that it is for.</param>
/// <param name="IsForHost">Which of the two that is.</param>
internal sealed record VariableFile(string Path, string Scope, string Owner, bool IsForHost)
{
    /// <summary>The file or folder that Ansible reads for the same owner, and then looks no further.</summary>
    public string? HiddenBy { get; private init; }

    /// <summary>Whether it lies in its owner's folder under a name that Ansible passes over there.</summary>
    public bool IsPassedOver { get; private init; }

    public bool IsSample => SampleNames.HasEnding(Path);

    public bool IsRead => HiddenBy is null && !IsPassedOver && !IsSample;

    /// <summary>What is wrong with its text. How much that matters depends on whether any run loads it.</summary>
    public IReadOnlyList<Diagnostic> Faults { get; init; } = [];

    public static VariableFile At(string root, string path, FileReader reader)
    {
        var parts = Paths.Relative(root, path).Split('/');
        var index = Array.FindIndex(parts, part => part is "group_vars" or "host_vars");
        var (folder, entry, inside) = (
            Paths.Absolute(root, string.Join('/', parts[..(index + 1)])),
            parts[index + 1],
            parts[(index + 2)..]
        );
        var owner = inside.Length == 0 ? OwnerOf(SampleNames.Plain(entry)) : entry;
        var listing = reader.List(folder);
        var first = RoleFiles
            .Spellings(owner)
            .SkipLast(1)
            .Prepend(owner)
            .FirstOrDefault(name => listing.Files.Contains(name) || listing.Folders.Contains(name));
        return new VariableFile(path, System.IO.Path.GetDirectoryName(folder)!, owner, parts[index] == "host_vars")
        {
            HiddenBy = first is null || first == entry ? null : System.IO.Path.Combine(folder, first),
            IsPassedOver = inside.Length > 0 && (!RoleFiles.IsDataFile(path) || inside[..^1].Any(name => name.Contains('.'))),
        };
    }

    private static string OwnerOf(string name) =>
        System.IO.Path.GetExtension(name) is ".yml" or ".yaml" or ".json" ? System.IO.Path.GetFileNameWithoutExtension(name) : name;
}
