namespace AnsibleDoc.Text;

internal static partial class Codes
{
    public static readonly DiagnosticCode BadSetting = new("ANS0001", Severity.Error, "A property has a bad value");
    public static readonly DiagnosticCode NoRoles = new("ANS0002", Severity.Error, "No roles were found");
    public static readonly DiagnosticCode UnknownRoleSelected = new("ANS0003", Severity.Error, "A selected role does not exist");
}
