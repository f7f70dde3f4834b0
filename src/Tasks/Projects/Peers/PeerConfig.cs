using AnsibleDoc.Diagnostics;
using AnsibleDoc.Files;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Peers;

/// <summary>
/// The settings files of aar-doc, ansible-doctor and ansible-autodoc, as values for the properties that are unset.
/// A role's file wins over the project's.
/// </summary>
internal sealed class PeerConfig
{
    // Each group answers one question, so a property that the user set silences the whole group.
    private static readonly Setting[][] Alternatives =
    [
        [Properties.DocsDir, Properties.DocsFile],
        [
            Properties.DocsTemplate,
            Properties.DocsTemplateText,
            Properties.DocsTemplateDir,
            PeerTemplates.Dialect,
            PeerTemplates.DoctorBuiltIn,
            PeerTemplates.DoctorPartials,
        ],
    ];

    private readonly BuildSettings given;
    private readonly string root;
    private readonly bool isShared;
    private readonly List<PeerFile> files;

    private PeerConfig(BuildSettings given, FileReader reader, ICollection<Diagnostic> diagnostics)
    {
        this.given = given;
        root = given.GetPath(Properties.Root) ?? given.ProjectFolder;
        files = given.Get(Properties.ReadToolConfig) ? FindFiles(reader, diagnostics) : [];
        isShared = files.Count > 0 && reader.List(root).Folders.Contains("roles");
        var values = new Dictionary<string, string>();
        files.ForEach(file => Translate(file, new PeerScope(root, null, isShared, reader), values, diagnostics));
        Project = Combine(given, values);
    }

    /// <summary>The settings of the project as a whole.</summary>
    public BuildSettings Project { get; }

    /// <summary>Reads the project's files. Bad values, and the settings that are not used, are reported.</summary>
    public static PeerConfig Read(BuildSettings given, FileReader reader, ICollection<Diagnostic> diagnostics) =>
        new(given, reader, diagnostics);

    /// <summary>The settings of one role, given its item's metadata. Only findings in the role's own files are reported.</summary>
    public BuildSettings ForRole(
        RoleFolder role,
        IEnumerable<KeyValuePair<string, string>> metadata,
        FileReader reader,
        ICollection<Diagnostic> diagnostics
    )
    {
        var own = given.OverriddenBy(metadata);
        if (!own.Get(Properties.ReadToolConfig))
        {
            return own;
        }

        var values = new Dictionary<string, string>();
        files.ForEach(file => Translate(file, new PeerScope(root, role.Directory, isShared, reader), values, []));
        foreach (var file in role.Directory == root ? [] : PeerFile.FindIn(role.Directory, reader, diagnostics))
        {
            Translate(file, new PeerScope(root, role.Directory, IsShared: false, reader), values, diagnostics);
        }

        return Combine(own, values);
    }

    private static void Translate(PeerFile file, PeerScope scope, Dictionary<string, string> values, ICollection<Diagnostic> diagnostics)
    {
        var translation = new PeerTranslation(file, scope, values);
        Action<PeerTranslation> translate = file.Tool switch
        {
            PeerTool.AarDoc => AarDocSettings.Translate,
            PeerTool.Doctor => DoctorSettings.Translate,
            _ => AutodocSettings.Translate,
        };
        translate(translation);
        translation.Findings().ToList().ForEach(diagnostics.Add);
    }

    private static BuildSettings Combine(BuildSettings strong, Dictionary<string, string> weak)
    {
        if (weak.Count == 0)
        {
            return strong;
        }

        foreach (var setting in Alternatives.Where(group => group.Any(strong.IsSet)).SelectMany(group => group))
        {
            weak.Remove(setting.Name);
        }

        return strong.FallingBackTo(weak);
    }

    private List<PeerFile> FindFiles(FileReader reader, ICollection<Diagnostic> diagnostics)
    {
        if (given.GetPath(Properties.ToolConfig) is not { } path)
        {
            return PeerFile.FindIn(root, reader, diagnostics);
        }

        if (!reader.Exists(path))
        {
            diagnostics.Add(
                Codes.BadPeerSetting.At(
                    Location.OfFile(path),
                    $"{Properties.ToolConfig.Name} names a file that does not exist. Correct the path."
                )
            );
        }

        return PeerFile.Read(path, root, null, reader, diagnostics) is { } file ? [file] : [];
    }
}
