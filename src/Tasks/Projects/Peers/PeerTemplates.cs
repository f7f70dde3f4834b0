using AnsibleDoc.Settings;

namespace AnsibleDoc.Projects.Peers;

/// <summary>The language of a user's template, and for Jinja2, whose variables, filters and whitespace rules it expects.</summary>
internal enum TemplateDialect
{
    Liquid,
    Jinja2,
    AarDoc,
    Doctor,
    Extractor,
    Autodoc,
    Docsmith,
}

/// <summary>What another tool's settings say of its templates. These travel with the properties, and are none: a user cannot set them.</summary>
internal static class PeerTemplates
{
    /// <summary>Before each of ansible-doctor's <c>template.options</c>, whose values are kept as YAML.</summary>
    public const string DoctorOptionPrefix = "doctor:template.options.";

    public static readonly Setting<string?> Dialect = Setting.Text(
        "peer:dialect",
        "The dialect of the tool whose settings name the template."
    );

    public static readonly Setting<string?> DoctorBuiltIn = Setting.Text(
        "doctor:template.name",
        "The built-in template that ansible-doctor was to use."
    );

    public static readonly Setting<string?> DoctorPartials = Setting.Text(
        "doctor:partials",
        "A folder that replaces parts of that template."
    );

    public static readonly Setting<bool> DoctorTrims = Setting.Flag("doctor:renderer.autotrim", true, "Whether `safe_join` tidies spaces.");

    public static readonly Setting<string?> ProjectTree = Setting.Text(
        "autodoc:template_dir",
        "A folder of templates for the project as a whole."
    );

    public static readonly Setting<string?> ProjectTreeOutput = Setting.Text("autodoc:output_dir", "Where their files go.");

    public static readonly Setting<bool> ProjectTreeReplaces = Setting.Flag(
        "autodoc:template_overwrite",
        false,
        "Whether those are rewritten whole."
    );

    public static bool IsJinjaFile(string path) => Path.GetExtension(path) is ".j2" or ".jinja" or ".jinja2";
}
