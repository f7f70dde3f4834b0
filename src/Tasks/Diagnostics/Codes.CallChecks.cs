namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode BadArgument = new("ANS5001", Severity.Error, "A call passes a value that the role refuses");
    public static readonly DiagnosticCode DoubtfulArgument = new(
        "ANS5002",
        Severity.Warning,
        "A call passes a value that the role may refuse"
    );
    public static readonly DiagnosticCode UnsupportedParameter = new(
        "ANS5003",
        Severity.Error,
        "A call has a parameter that Ansible refuses"
    );
    public static readonly DiagnosticCode MisspelledArgument = new(
        "ANS5004",
        Severity.Warning,
        "A call passes a name that is nearly an input"
    );
    public static readonly DiagnosticCode UnknownRole = new("ANS5005", Severity.Error, "A call names a role that does not exist");
    public static readonly DiagnosticCode UnknownRoleFile = new(
        "ANS5006",
        Severity.Error,
        "A call names a file that the role does not have"
    );
    public static readonly DiagnosticCode ValidationSkipped = new(
        "ANS5007",
        Severity.Warning,
        "A call bypasses the spec through its spelling"
    );
    public static readonly DiagnosticCode BrokenCondition = new(
        "ANS5008",
        Severity.Warning,
        "A call breaks a condition of the entry point"
    );
    public static readonly DiagnosticCode MissingArgument = new("ANS5009", Severity.Message, "A call does not pass a required input");
    public static readonly DiagnosticCode IneffectiveSetFact = new("ANS5010", Severity.Warning, "A caller's value hides a set_fact");
    public static readonly DiagnosticCode SelfReference = new("ANS5011", Severity.Warning, "A variable refers to itself");
    public static readonly DiagnosticCode LeakingVars = new("ANS5012", Severity.Warning, "A value leaks into another call of the role");
    public static readonly DiagnosticCode DeadDefault = new("ANS5013", Severity.Warning, "vars/ hides a default");
    public static readonly DiagnosticCode JinjaInCondition = new("ANS5014", Severity.Warning, "A condition holds Jinja delimiters");
    public static readonly DiagnosticCode BadVariableName = new("ANS5015", Severity.Warning, "A variable name is not an identifier");
    public static readonly DiagnosticCode UnusedDefault = new("ANS5016", Severity.Warning, "Nothing reads a default");
    public static readonly DiagnosticCode MisspelledRead = new("ANS5017", Severity.Warning, "A name is one typo away from a default");
    public static readonly DiagnosticCode OutputNeverSet = new("ANS5018", Severity.Warning, "A declared output is never set");
    public static readonly DiagnosticCode MissingPrefix = new(
        "ANS5019",
        Severity.Warning,
        "A name lacks the role's prefix",
        OnByDefault: false
    );
    public static readonly DiagnosticCode SharedFact = new("ANS5020", Severity.Warning, "Two roles set the same fact", OnByDefault: false);
    public static readonly DiagnosticCode BadBaseline = new("ANS5021", Severity.Warning, "The baseline of findings cannot be read");
    public static readonly DiagnosticCode UnsuitedArgument = new(
        "ANS5022",
        Severity.Warning,
        "A call passes a value that does not suit the role"
    );
    public static readonly DiagnosticCode KeywordHidesInput = new(
        "ANS5023",
        Severity.Warning,
        "A keyword takes a value that is meant for an input"
    );
    public static readonly DiagnosticCode TaskKeywordOnRole = new("ANS5024", Severity.Warning, "A task's keyword stands on a role");
    public static readonly DiagnosticCode MissingFile = new("ANS5025", Severity.Warning, "A task names a file that does not exist");
    public static readonly DiagnosticCode SpacedArgument = new("ANS5026", Severity.Warning, "Blanks around = split an argument");
    public static readonly DiagnosticCode NeedsNewerAnsible = new(
        "ANS5027",
        Severity.Warning,
        "A keyword is newer than the versions that the project supports"
    );
    public static readonly DiagnosticCode PlaySpecMissing = new(
        "ANS5028",
        Severity.Error,
        "A play is validated against a spec that does not exist"
    );
    public static readonly DiagnosticCode FactOfOtherHosts = new(
        "ANS5029",
        Severity.Warning,
        "A play reads a fact that was set only on other hosts"
    );
}
