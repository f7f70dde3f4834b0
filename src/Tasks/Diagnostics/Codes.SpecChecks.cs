namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode MalformedSpec = new("ANS2001", Severity.Error, "A spec has the wrong shape");
    public static readonly DiagnosticCode UnknownType = new("ANS2002", Severity.Error, "An option has an unknown type");
    public static readonly DiagnosticCode RequiredWithDefault = new("ANS2003", Severity.Error, "An option is required and has a default");
    public static readonly DiagnosticCode BadSpecDefault = new("ANS2004", Severity.Error, "An option refuses its own default");
    public static readonly DiagnosticCode MisplacedElements = new("ANS2005", Severity.Error, "An option that is no list has elements");
    public static readonly DiagnosticCode BadChoices = new("ANS2006", Severity.Error, "Choices that no value can match");
    public static readonly DiagnosticCode BadCondition = new("ANS2007", Severity.Error, "A condition is malformed or names no option");
    public static readonly DiagnosticCode MisindentedKey = new("ANS2008", Severity.Error, "A key is indented as if it were an option");
    public static readonly DiagnosticCode FailingJinja = new("ANS2009", Severity.Error, "Jinja in a spec fails");
    public static readonly DiagnosticCode LiveJinja = new("ANS2010", Severity.Warning, "Jinja in a spec is evaluated");
    public static readonly DiagnosticCode RefusedDefault = new("ANS2011", Severity.Error, "A spec refuses the role's own value");
    public static readonly DiagnosticCode VersionDependent = new(
        "ANS2012",
        Severity.Warning,
        "Only some versions of Ansible accept a spec or a default"
    );
    public static readonly DiagnosticCode ListedTooEarly = new(
        "ANS2013",
        Severity.Warning,
        "A listed variable cannot be evaluated before the first task"
    );
    public static readonly DiagnosticCode LeftOutUntilGuarded = new(
        "ANS2014",
        Severity.Message,
        "An input is left out because its default needs a later name"
    );
    public static readonly DiagnosticCode LeftOut = new("ANS2015", Severity.Message, "An input is left out because listing it is unsafe");
    public static readonly DiagnosticCode IgnoredSubOptions = new("ANS2016", Severity.Warning, "Ansible ignores these sub-options");
    public static readonly DiagnosticCode IgnoredCondition = new(
        "ANS2017",
        Severity.Message,
        "Ansible ignores a condition on an entry point"
    );
    public static readonly DiagnosticCode IneffectiveKey = new("ANS2018", Severity.Message, "A key does less in a role than in a module");
    public static readonly DiagnosticCode SpecOnlyDefault = new("ANS2019", Severity.Warning, "A default is only in the spec");
    public static readonly DiagnosticCode UnknownSpecKey = new("ANS2020", Severity.Warning, "A spec has an unknown key");
    public static readonly DiagnosticCode ListWithoutElements = new("ANS2021", Severity.Message, "A list has no elements");
    public static readonly DiagnosticCode UndescribedOption = new("ANS2022", Severity.Warning, "An option has no description");
    public static readonly DiagnosticCode UndescribedEntryPoint = new("ANS2023", Severity.Message, "An entry point has no description");
    public static readonly DiagnosticCode BadMarkup = new("ANS2024", Severity.Warning, "A description has bad markup");
    public static readonly DiagnosticCode BrokenReference = new("ANS2025", Severity.Warning, "Markup names an option that does not exist");
    public static readonly DiagnosticCode SpecNotRead = new("ANS2026", Severity.Warning, "Ansible never reads this spec");
    public static readonly DiagnosticCode UnknownMetaKey = new("ANS2027", Severity.Error, "meta/main.yml has an unknown key");
    public static readonly DiagnosticCode EntryPointWithoutTasks = new("ANS2028", Severity.Warning, "An entry point has no task file");
    public static readonly DiagnosticCode BooleanChoices = new("ANS2029", Severity.Warning, "A string option has boolean choices");
    public static readonly DiagnosticCode BadValuesComment = new(
        "ANS2030",
        Severity.Warning,
        "A @values comment is malformed or misplaced"
    );
    public static readonly DiagnosticCode BadFreeKeyValue = new("ANS2031", Severity.Warning, "A value does not match its @values comment");
    public static readonly DiagnosticCode IdleRequired = new(
        "ANS2032",
        Severity.Warning,
        "The role's own value satisfies a required option"
    );
    public static readonly DiagnosticCode ValidationChangesRun = new("ANS2033", Severity.Warning, "A spec's validation task changes a run");
}
