namespace AnsibleDoc.Settings;

internal static partial class Properties
{
    public static readonly Setting<bool> ReadToolConfig = Setting.Flag(
        "AnsibleReadToolConfig",
        true,
        "Fall back to the settings files of aar-doc, ansible-doctor and ansible-autodoc."
    );

    public static readonly Setting<string> TemplateDialect = Setting.Choice(
        "AnsibleTemplateDialect",
        "The language of your page templates, and for Jinja2 the tool that they were written for. `Auto` goes by their names and text.",
        "Auto",
        "Liquid",
        "Jinja2",
        "AarDoc",
        "Doctor",
        "Extractor",
        "Autodoc",
        "Docsmith"
    );

    public static readonly Setting<string?> ToolConfig = Setting.Text(
        "AnsibleToolConfig",
        "An old tool's settings file under any name, read in place of those in the project's folder."
    );
}
