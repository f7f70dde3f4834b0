namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode BadMarkers = new("ANS6001", Severity.Error, "A page's markers do not pair up");
    public static readonly DiagnosticCode TemplateFault = new("ANS6002", Severity.Error, "A template cannot be rendered");
    public static readonly DiagnosticCode TemplateMissing = new("ANS6003", Severity.Error, "A template or header is not found");
    public static readonly DiagnosticCode JinjaTemplate = new("ANS6004", Severity.Warning, "A Liquid template holds Jinja2");
    public static readonly DiagnosticCode ForeignPage = new("ANS6005", Severity.Warning, "A page that we did not write is left alone");
    public static readonly DiagnosticCode LeftPage = new("ANS6006", Severity.Warning, "A generated page has outlived its role");
    public static readonly DiagnosticCode ReferenceBeside = new(
        "ANS6007",
        Severity.Message,
        "The reference goes beside a hand-written README"
    );
    public static readonly DiagnosticCode UnusedTemplate = new("ANS6008", Severity.Warning, "A template replaces no section");
}
