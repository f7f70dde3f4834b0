using AnsibleDoc.Diagnostics;
using AnsibleDoc.Settings;
using AnsibleDoc.Text;

namespace AnsibleDoc.Docs.Liquid;

/// <summary>Ends a render with a finding that has its place already.</summary>
internal sealed class TemplateException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic { get; } = diagnostic;

    public static TemplateException At(Location place, string message) => Of(Codes.TemplateFault, place, message);

    /// <summary>Jinja2 in a Liquid template. <paramref name="advice"/> says what to write for it.</summary>
    public static TemplateException Jinja(Location place, string advice) =>
        Of(
            Codes.JinjaTemplate,
            place,
            $"This is Jinja2, and the template is Liquid. Write {advice}, or name the file .j2 if all of it is Jinja2."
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
