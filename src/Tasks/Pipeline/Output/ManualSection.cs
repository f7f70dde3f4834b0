using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Pipeline.Output;

/// <summary>What the manual says of a code. The pages of docs/diagnostics are embedded in the assembly.</summary>
internal sealed record ManualSection(string Markdown)
{
    private static readonly Lazy<Dictionary<string, string>> Sections = new(ReadAll);

    public string PlainText => AsPlainText(Markdown);

    /// <summary>The first paragraph, as plain text.</summary>
    public string Summary => AsPlainText(Markdown.Split("\n\n")[0]);

    public static ManualSection Of(DiagnosticCode code) => new(Sections.Value.GetValueOrDefault(code.Id, code.Title));

    private static string AsPlainText(string markdown) => Markdig.Markdown.ToPlainText(markdown).Trim();

    private static Dictionary<string, string> ReadAll()
    {
        var (assembly, sections) = (typeof(ManualSection).Assembly, new Dictionary<string, string>());
        foreach (var page in assembly.GetManifestResourceNames().Where(name => name.StartsWith("Diagnostics/", StringComparison.Ordinal)))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(page)!);
            foreach (var section in reader.ReadToEnd().WithLineFeeds().Split("\n## ANS").Skip(1))
            {
                sections[$"ANS{section[..section.IndexOf(':')]}"] = section[section.IndexOf('\n')..].Trim();
            }
        }

        return sections;
    }
}
