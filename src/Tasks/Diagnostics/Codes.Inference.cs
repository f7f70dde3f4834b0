namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode EntryPointNotCreated = new(
        "ANS3001",
        Severity.Warning,
        "An entry point would break a call, and is not created"
    );
}
