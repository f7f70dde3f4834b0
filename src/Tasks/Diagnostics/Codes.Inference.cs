namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode EntryPointNotCreated = new(
        "ANS3001",
        Severity.Message,
        "An entry point would change a run, and is not created"
    );
}
