namespace AnsibleDoc.Text;

internal static partial class Codes
{
    public static readonly DiagnosticCode MalformedAnnotation = new("ANS7001", Severity.Warning, "An annotation is malformed");
    public static readonly DiagnosticCode UnknownSubtype = new("ANS7002", Severity.Warning, "An annotation has an unknown subtype");
}
