namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode YamlSyntax = new("ANS1001", Severity.Error, "YAML that Ansible cannot read");
    public static readonly DiagnosticCode DuplicateKey = new("ANS1002", Severity.Warning, "A key appears twice in one mapping");
    public static readonly DiagnosticCode UnreadableFile = new("ANS1003", Severity.Error, "A file cannot be read");
    public static readonly DiagnosticCode NotUtf8 = new("ANS1004", Severity.Warning, "A file is not UTF-8");
    public static readonly DiagnosticCode VaultSkipped = new("ANS1005", Severity.Message, "An encrypted file is skipped");
    public static readonly DiagnosticCode LimitExceeded = new("ANS1006", Severity.Error, "An input is past a limit");
    public static readonly DiagnosticCode WrongFileShape = new("ANS1007", Severity.Error, "A file has the wrong shape");
    public static readonly DiagnosticCode JinjaSyntax = new("ANS1008", Severity.Warning, "Jinja that does not parse");
    public static readonly DiagnosticCode BadInventory = new("ANS1009", Severity.Error, "An inventory that Ansible cannot read");
}
