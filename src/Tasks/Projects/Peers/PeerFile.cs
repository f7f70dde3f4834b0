using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Projects.Peers;

internal enum PeerTool
{
    AarDoc,
    Doctor,
    Autodoc,
}

/// <summary>A settings file of another tool, with nested keys joined by dots. Its paths start at <paramref name="Folder"/> unless the tool says otherwise.</summary>
internal sealed record PeerFile(PeerTool Tool, string Path, string Folder, IReadOnlyList<(string Key, YamlEntry Entry)> Entries)
{
    // Weakest first. ansible-doctor's order among its own names is the tool's.
    private static readonly (string Name, PeerTool Tool)[] Names =
    [
        ("autodoc.config.yaml", PeerTool.Autodoc),
        ("autodoc.conf.yaml", PeerTool.Autodoc),
        (".ansible-docs.yml", PeerTool.AarDoc),
        (".aar-doc.yml", PeerTool.AarDoc),
        (".aar_doc.yml", PeerTool.AarDoc),
        (".ansibledoctor/config.yml", PeerTool.Doctor),
        (".ansibledoctor", PeerTool.Doctor),
        (".ansibledoctor.yml", PeerTool.Doctor),
        (".ansibledoctor.yaml", PeerTool.Doctor),
    ];

    public string ToolName =>
        Tool switch
        {
            PeerTool.AarDoc => "aar-doc",
            PeerTool.Doctor => "ansible-doctor",
            _ => "ansible-autodoc",
        };

    /// <summary>The settings files in a folder, weakest first.</summary>
    public static List<PeerFile> FindIn(string folder, FileReader reader, ICollection<Diagnostic> diagnostics)
    {
        var listing = reader.List(folder);
        var found = new List<PeerFile>();
        foreach (var (name, tool) in Names)
        {
            var isListed = name.Contains('/') ? listing.Folders.Contains(Paths.FolderOf(name)) : listing.Files.Contains(name);
            if (isListed && Read(Paths.Absolute(folder, name), folder, tool, reader, diagnostics) is { } file)
            {
                found.Add(file);
            }
            else if (isListed && name.Contains('/'))
            {
                // Without a config file, ansible-doctor's folder still holds templates.
                found.Add(new PeerFile(tool, Paths.Absolute(folder, Paths.FolderOf(name)), folder, []));
            }
        }

        return found;
    }

    /// <summary>A file as the given tool reads it. Without a tool, its name or else its keys tell which.</summary>
    public static PeerFile? Read(string path, string folder, PeerTool? tool, FileReader reader, ICollection<Diagnostic> diagnostics)
    {
        if (reader.Read(path, diagnostics) is not { } source)
        {
            return null;
        }

        var document = YamlReader.Read(source);
        document.Diagnostics.Where(diagnostic => diagnostic.IsError).ToList().ForEach(diagnostics.Add);
        if (document.Root is { IsNull: false } and not YamlMapping)
        {
            diagnostics.Add(
                Codes.BadPeerSetting.At(document.Root.Location, "This settings file must be a mapping. Write 'name: value' lines.")
            );
        }

        List<(string Key, YamlEntry Entry)> entries = [.. Flatten("", document.Root)];
        tool ??=
            System.IO.Path.GetFileName(path).StartsWith("autodoc.", StringComparison.Ordinal) ? PeerTool.Autodoc
            : entries.Exists(entry => entry.Key is "output_file" or "output_template" or "output_mode") ? PeerTool.AarDoc
            : PeerTool.Doctor;
        return new PeerFile(tool.Value, path, folder, entries);
    }

    private static IEnumerable<(string Key, YamlEntry Entry)> Flatten(string prefix, YamlNode? node) =>
        (node as YamlMapping ?? YamlMapping.Empty).Entries.SelectMany(entry =>
            prefix + entry.Name.ToLowerInvariant() is var key && entry.Value is YamlMapping
                ? Flatten(key + ".", entry.Value)
                : [(key, entry)]
        );
}
