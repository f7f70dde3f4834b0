using AnsibleDoc.Diagnostics;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Liquid;

/// <summary>Ends a render with a finding that has its place already.</summary>
internal sealed class TemplateException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic { get; } = diagnostic;

    /// <summary>A fault in a template. In one that is named as Jinja2, the language is the likely cause.</summary>
    public static TemplateException At(Location place, string message) =>
        TemplateText.HasJinjaName(place.Path) ? Jinja(place) : Of(Codes.TemplateFault, place, message);

    public static TemplateException Jinja(Location place) =>
        Of(
            Codes.JinjaTemplate,
            place,
            "This template is Jinja2, and templates here are Liquid, so its page is left alone. Port it with the table under 'From Jinja2' in the manual's templates.md."
        );

    /// <summary>An inline template has no file, so the message gives its line.</summary>
    public static TemplateException Of(DiagnosticCode code, Location place, string message) =>
        new(
            place is { Path.Length: 0, Line: > 0 }
                ? code.At(
                    Location.None,
                    $"Line {place.Line} of the inline template ({Properties.DocsTemplateText.Name}, or output_template for aar-doc): {message}"
                )
                : code.At(place, message)
        );
}

/// <summary>A template used a name that does not exist. The statement being rendered gives the place.</summary>
internal sealed class UnknownNameException(string name, string message) : Exception(message)
{
    public string Name { get; } = name;
}
