using System.Text.RegularExpressions;
using AnsibleDoc.Docs.Liquid;
using AnsibleDoc.Jinja.Reads;
using AnsibleDoc.Projects.Peers;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Peers;

/// <summary>Decides the language of a user's templates, and which tool they were written for.</summary>
internal static partial class TemplateChoice
{
    /// <summary>
    /// The dialects to try for one template, in order. <paramref name="tree"/> has it and the others of its folder, whose names tell as much as its own.
    /// </summary>
    public static TemplateDialect[] Of(SourceText template, IEnumerable<SourceText> tree, BuildSettings settings, bool isFromSettings)
    {
        if (template.Path.EndsWith(BuiltInTemplates.Extension, StringComparison.Ordinal))
        {
            return [TemplateDialect.Liquid];
        }

        if (Enum.TryParse<TemplateDialect>(settings.Get(Properties.TemplateDialect), out var chosen))
        {
            return [chosen];
        }

        TemplateDialect? tool =
            isFromSettings && Enum.TryParse<TemplateDialect>(settings.Get(PeerTemplates.Dialect), out var named) ? named : null;
        var isCalledJinja = tool is not null || PeerTemplates.IsJinjaFile(template.Path);

        // Version 0.1 ran as Liquid whatever held nothing that only Jinja2 has.
        var hasJinjasLogic =
            PeerTemplates.IsJinjaFile(template.Path) && ConditionOrLoop().IsMatch(TemplateText.WithoutLiterals(template.Text));
        if (hasJinjasLogic || TemplateText.FindJinja(template) is not null)
        {
            return [tool ?? ByNames(tree)];
        }

        if (!isCalledJinja || LiquidOnly().IsMatch(template.Text) || (tool is not null && OurModel().IsMatch(template.Text)))
        {
            return [TemplateDialect.Liquid];
        }

        // It may be either. One over our model may have been written for 0.1, and one over a tool's names for that tool.
        var jinja = tool ?? ByNames(tree);
        return jinja == TemplateDialect.Jinja2 && !template.Text.Contains("#}", StringComparison.Ordinal)
            ? [TemplateDialect.Liquid, jinja]
            : [jinja, TemplateDialect.Liquid];
    }

    // A template that a flag of the old tool named has no settings file to speak for it, but each tool has names of its own.
    private static TemplateDialect ByNames(IEnumerable<SourceText> templates)
    {
        var names = new HashSet<string>();
        foreach (var template in templates)
        {
            var reads = JinjaScanner.Template(template.Text).Reads.Select(read => read.Name).ToHashSet();

            // A loop of any dialect may call its own variable 'role'.
            if (reads.Overlaps(["role", "playbook", "page", "annotations"]) && OurModel().IsMatch(template.Text))
            {
                return TemplateDialect.Jinja2;
            }

            names.UnionWith(reads);
        }

        return names.Overlaps(["spec_file_dict", "spec_file_name", "load_schema_file", "name"]) ? TemplateDialect.Extractor
            : names.Overlaps(["specs", "primary_spec", "role_name", "has_options", "entry_points"]) ? TemplateDialect.Docsmith
            : names.Overlaps(["argument_specs", "entrypoint_options", "entrypoint_choices", "metadata", "galaxy_collection", "content"])
                ? TemplateDialect.AarDoc
            : names.Contains("r") ? TemplateDialect.Autodoc
            : names.Overlaps(["meta", "var", "tag", "todo"]) || templates.Any(template => DoctorsRole().IsMatch(template.Text))
                ? TemplateDialect.Doctor
            : TemplateDialect.Jinja2;
    }

    [GeneratedRegex(@"\{%[-+]?\s*(if|for)\b")]
    private static partial Regex ConditionOrLoop();

    [GeneratedRegex(
        @"\{%-?\s*(assign|capture|unless|elsif|case|render|comment|cycle|liquid|echo|increment|tablerow|#)\s|\{%-?\s*include\s+['""][^'""]*['""]\s*,"
            + @"|\{[{%][^}""']{0,200}?(\|\s*\w+:|\bforloop\.|\scontains\s|[!=]=\s*(nil|empty|blank)\b|\.size\b"
            + @"|\|\s*(upcase|downcase|size|strip|lstrip|rstrip|strip_html|strip_newlines|newline_to_br|escape_once|url_encode|uniq|compact|sort_natural|json)\b)"
    )]
    private static partial Regex LiquidOnly();

    [GeneratedRegex(
        @"\{[{%][^}]{0,200}?(?<![\w.])(role(\.|\[['""])(?!(var|meta|tag|todo|example|internal)\b)\w+|playbook\.\w+|page\.\w+|annotations\.\w+)\b(?!\()"
    )]
    private static partial Regex OurModel();

    [GeneratedRegex(@"\brole\.(var|meta|tag|todo|example)\b")]
    private static partial Regex DoctorsRole();
}
