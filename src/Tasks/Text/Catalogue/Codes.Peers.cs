namespace AnsibleDoc.Text;

internal static partial class Codes
{
    public static readonly DiagnosticCode MalformedAnnotation = new("ANS7001", Severity.Warning, "An annotation is malformed");
    public static readonly DiagnosticCode UnknownSubtype = new("ANS7002", Severity.Warning, "An annotation has an unknown subtype");
    public static readonly DiagnosticCode PeerSettingUnused = new("ANS7101", Severity.Message, "A setting of another tool is not used");
    public static readonly DiagnosticCode BadPeerSetting = new("ANS7102", Severity.Error, "A setting of another tool has a bad value");
}
