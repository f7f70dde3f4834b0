namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode RefusedValue = new("ANS8001", Severity.Error, "A play gives a role a value that it refuses");
    public static readonly DiagnosticCode DoubtfulValue = new("ANS8002", Severity.Warning, "A value does not suit a role that may get it");
    public static readonly DiagnosticCode MisspelledVariable = new(
        "ANS8003",
        Severity.Warning,
        "A variable is one typo away from an input"
    );
    public static readonly DiagnosticCode RetiredVariable = new("ANS8004", Severity.Warning, "A variable is retired or deprecated");
    public static readonly DiagnosticCode UnreadVariable = new(
        "ANS8005",
        Severity.Warning,
        "Nothing reads a variable with a role's prefix"
    );
    public static readonly DiagnosticCode HostLacksInput = new("ANS8006", Severity.Warning, "A host lacks a required input");
    public static readonly DiagnosticCode OverriddenValue = new("ANS8007", Severity.Warning, "A value can never win");
    public static readonly DiagnosticCode UnreadVariableFile = new("ANS8008", Severity.Warning, "Ansible never reads a file of variables");
    public static readonly DiagnosticCode UnconvertedValue = new(
        "ANS8009",
        Severity.Warning,
        "A value passes validation and then misbehaves"
    );
}
