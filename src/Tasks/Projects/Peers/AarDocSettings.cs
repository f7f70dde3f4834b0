using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Projects.Peers;

/// <summary>Translates <c>.aar_doc.yml</c>.</summary>
internal static class AarDocSettings
{
    private const string StockTemplate = "<!--BEGIN_ANSIBLE_DOCS-->{{content}}<!--END_ANSIBLE_DOCS-->";

    public static void Translate(PeerTranslation config)
    {
        config.SetForRole(Properties.DocsMode, config.Choice("output_mode", "inject", "replace"));
        if (config.Text("output_file") is { } output)
        {
            var name = output.StartsWith("./", StringComparison.Ordinal) ? output[2..] : output;
            config.SetPage(
                "output_file",
                config.Resolve("output_file", name.Contains('/') ? config.File.Folder : config.RoleDirectory, name)
            );
        }

        if (config.Text("output_template") is not { } template || IsStock(template))
        {
            return;
        }

        // aar-doc takes the value for a path whenever such a file exists.
        var path = template.AsSpan().ContainsAny("\n{<\0") ? null : Paths.Absolute(config.File.Folder, template);
        if (path is not null && config.Scope.Reader.Exists(path))
        {
            config.SetTemplate(
                Properties.DocsTemplate,
                config.Resolve("output_template", config.File.Folder, template),
                TemplateDialect.AarDoc
            );
        }
        else
        {
            config.SetTemplate(Properties.DocsTemplateText, template, TemplateDialect.AarDoc);
        }
    }

    private static bool IsStock(string template) =>
        string.Concat(template.Replace("\\n", "", StringComparison.Ordinal).Where(letter => !char.IsWhiteSpace(letter))) == StockTemplate;
}
