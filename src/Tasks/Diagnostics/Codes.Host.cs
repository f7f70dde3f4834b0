namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    // Host.targets reports this one itself, since such an MSBuild cannot load the tasks.
    public static readonly DiagnosticCode OldMSBuild = new("ANS9001", Severity.Error, "MSBuild is too old");
}
