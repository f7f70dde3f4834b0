namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode UnreadableLock = new("ANS4001", Severity.Error, "The lock cannot be read");
    public static readonly DiagnosticCode CannotEdit = new("ANS4002", Severity.Error, "A file cannot be edited safely");
    public static readonly DiagnosticCode DefaultConflict = new("ANS4003", Severity.Error, "A default was changed on both sides");
    public static readonly DiagnosticCode DefaultDisagrees = new("ANS4004", Severity.Warning, "The spec and the defaults file disagree");
    public static readonly DiagnosticCode EntryPointsDisagree = new("ANS4005", Severity.Warning, "Entry points disagree on a default");
    public static readonly DiagnosticCode DefaultLeftBehind = new(
        "ANS4006",
        Severity.Warning,
        "A variable left the defaults file, and its default is still in the spec"
    );
    public static readonly DiagnosticCode DefaultNotAdded = new("ANS4007", Severity.Warning, "A default would change what the role does");
    public static readonly DiagnosticCode UnreadOption = new("ANS4008", Severity.Warning, "Nothing reads a hand-written option");
    public static readonly DiagnosticCode HandEditDiffers = new(
        "ANS4009",
        Severity.Message,
        "A hand edit differs from what the sources say"
    );
    public static readonly DiagnosticCode BadImport = new("ANS4010", Severity.Error, "A file cannot be imported");
    public static readonly DiagnosticCode ImportSkipped = new("ANS4011", Severity.Warning, "Part of an import is skipped");
    public static readonly DiagnosticCode InterviewCutShort = new("ANS4012", Severity.Error, "The interview's input ended early");
    public static readonly DiagnosticCode DefaultChanged = new("ANS4013", Severity.Warning, "The build changes a defaults file");
    public static readonly DiagnosticCode SpecWentBack = new("ANS4014", Severity.Warning, "The spec went back to an earlier value");
    public static readonly DiagnosticCode SpecUpgraded = new("ANS4015", Severity.Message, "An upgrade changed what a spec accepts");
}
