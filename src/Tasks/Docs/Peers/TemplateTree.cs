using AnsibleDoc.Diagnostics;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Files;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Peers;

/// <summary>A folder of templates. Each gives a file of its own name, but one that starts with an underscore is only there to be included.</summary>
internal sealed class TemplateTree
{
    private readonly FileReader reader;
    private readonly List<string> all;

    public TemplateTree(string folder, FileReader reader, ICollection<Diagnostic> diagnostics)
    {
        (Folder, this.reader) = (folder, reader);
        all =
        [
            .. reader
                .ListTree(folder, _ => true, null, diagnostics)
                .Where(name => name.EndsWith(BuiltInTemplates.Extension, StringComparison.Ordinal) || PeerTemplates.IsJinjaFile(name)),
        ];
        Pages = all.FindAll(name => Path.GetFileName(name)[0] != '_');
        if (Pages.Count == 0)
        {
            diagnostics.Add(
                Codes.TemplateMissing.At(
                    Location.None,
                    $"{Properties.DocsTemplateDir.Name} names no folder with a .liquid or .j2 file in it. Add one, or correct the path."
                )
            );
        }
    }

    public string Folder { get; }

    /// <summary>The templates that give a file, relative to the folder.</summary>
    public List<string> Pages { get; }

    public IEnumerable<SourceText> JinjaTemplates =>
        all.Where(PeerTemplates.IsJinjaFile).Select(name => reader.Read(Paths.Absolute(Folder, name), [])).OfType<SourceText>();

    public static DocFormat FormatOf(string output) => Path.HasExtension(output) ? DocFormats.OfFile(output) : DocFormat.Markdown;

    public TemplateSource SourceOf(string name) => TemplateSource.File(Paths.Absolute(Folder, name));
}
