using System.Collections.Concurrent;
using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects;

/// <summary>The YAML files outside the roles. Several playbooks may load one file: each reads it, so that it is tracked, and only one parses it.</summary>
internal sealed class ProjectFiles(ProjectLayout layout, FileReader reader)
{
    private ConcurrentDictionary<string, YamlDocument> parsed = [];

    public ProjectLayout Layout { get; } = layout;

    public FileReader Reader { get; } = reader;

    /// <summary>The same files as another reader sees them.</summary>
    public ProjectFiles Through(FileReader other) => new(Layout, other) { parsed = parsed };

    /// <summary>Whether a path is inside the project, and not excluded from it.</summary>
    public bool Holds(string path) => Paths.IsInside(Layout.Root, path) && !Layout.Excludes(path);

    public bool Exists(string path) => Holds(path) && Reader.Exists(path);

    /// <summary>Null if the file is absent or no part of the project, or if it cannot be read, which goes to <paramref name="faults"/>.</summary>
    public YamlDocument? Load(string path, ICollection<Diagnostic> faults) =>
        Holds(path) && Reader.Read(path, faults) is { } source ? Parse(source) : null;

    public YamlDocument Parse(SourceText source) =>
        parsed.TryGetValue(source.Path, out var known) && known.Source.Text == source.Text
            ? known
            : parsed[source.Path] = YamlReader.Read(source);

    /// <summary>The files that a path names, where <c>*</c> stands for any part of one file's or folder's name.</summary>
    public IEnumerable<string> Matching(string folder, string pattern)
    {
        if (pattern.Contains('\0'))
        {
            return [];
        }

        if (!Wildcards.IsIn(pattern))
        {
            return Paths.Absolute(folder, pattern) is var path && Exists(path) ? [path] : [];
        }

        var cut = pattern.LastIndexOf('/', pattern.IndexOf('*'));
        var parent = Paths.Absolute(folder, cut < 0 ? "." : pattern[..(cut + 1)]);
        if (!Paths.IsInside(Layout.Root, parent))
        {
            return [];
        }

        var (parts, listing) = (pattern[(cut + 1)..].Split('/', 2), Reader.List(parent));
        var found = (parts.Length == 1 ? listing.Files : listing.Folders)
            .Where(name => name[0] != '.' && Wildcards.Match(parts[0], name))
            .Select(name => Path.Combine(parent, name));
        return parts.Length == 1 ? found.Where(Holds) : found.SelectMany(inner => Matching(inner, parts[1]));
    }
}
