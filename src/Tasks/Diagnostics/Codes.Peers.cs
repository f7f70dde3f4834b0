namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode MalformedAnnotation = new("ANS7001", Severity.Warning, "An annotation is malformed");
    public static readonly DiagnosticCode UnknownSubtype = new("ANS7002", Severity.Warning, "An annotation has an unknown subtype");
    public static readonly DiagnosticCode PeerSettingUnused = new("ANS7101", Severity.Message, "A setting of another tool is not used");
    public static readonly DiagnosticCode BadPeerSetting = new("ANS7102", Severity.Error, "A setting of another tool has a bad value");
    public static readonly DiagnosticCode PageInTheWay = new(
        "ANS7103",
        Severity.Error,
        "A template would replace a file that has no markers"
    );
    public static readonly DiagnosticCode MalformedSpecFile = new("ANS7201", Severity.Error, "A playbook's spec is malformed");
    public static readonly DiagnosticCode SpecKeysExclude = new(
        "ANS7202",
        Severity.Error,
        "A playbook's spec describes its inputs or outputs twice"
    );
    public static readonly DiagnosticCode SpecNamesNoPlaybook = new("ANS7203", Severity.Error, "A playbook's spec is under the wrong name");
    public static readonly DiagnosticCode BadSchema = new("ANS7204", Severity.Error, "A JSON Schema cannot be used");
    public static readonly DiagnosticCode SchemaViolation = new("ANS7205", Severity.Error, "A file does not match its JSON Schema");
    public static readonly DiagnosticCode BadSpecFileItem = new("ANS7206", Severity.Error, "An AnsibleSpecFile item cannot be built");
}
