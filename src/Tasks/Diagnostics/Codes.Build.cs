namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode BadSetting = new("ANS0001", Severity.Error, "A property has a bad value");
    public static readonly DiagnosticCode NoRoles = new("ANS0002", Severity.Error, "No roles were found");
    public static readonly DiagnosticCode UnknownRoleSelected = new("ANS0003", Severity.Error, "A selected role does not exist");
    public static readonly DiagnosticCode StaleFile = new("ANS0004", Severity.Error, "A generated file is out of date");
    public static readonly DiagnosticCode UnwritableFile = new("ANS0005", Severity.Error, "A file cannot be written");
    public static readonly DiagnosticCode OutsideProject = new("ANS0006", Severity.Error, "A file to write is outside the project");
    public static readonly DiagnosticCode SavedDuringBuild = new("ANS0007", Severity.Error, "A file was saved during the build");
    public static readonly DiagnosticCode OutputClash = new("ANS0008", Severity.Error, "Two outputs are the same file");
    public static readonly DiagnosticCode InternalFault = new("ANS0009", Severity.Error, "A fault in AnsibleDoc itself");
    public static readonly DiagnosticCode Unsettled = new("ANS0010", Severity.Warning, "A role's files did not settle");
    public static readonly DiagnosticCode LinkAsText = new("ANS0011", Severity.Warning, "A symbolic link was checked out as text");
    public static readonly DiagnosticCode MisspelledProperty = new("ANS0012", Severity.Warning, "A property looks misspelled");
}
