namespace AnsibleDoc.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode NotPackable = new("ANS8501", Severity.Error, "galaxy.yml does not describe an archive");
    public static readonly DiagnosticCode UnpackableFile = new("ANS8502", Severity.Error, "A file cannot be packed");
    public static readonly DiagnosticCode RefusedMetadata = new("ANS8503", Severity.Error, "Galaxy would refuse a value in galaxy.yml");
    public static readonly DiagnosticCode RefusedRuntime = new("ANS8504", Severity.Error, "Galaxy would refuse requires_ansible");
    public static readonly DiagnosticCode RefusedContent = new("ANS8505", Severity.Error, "Galaxy would refuse a file or its absence");
    public static readonly DiagnosticCode MayBeRefused = new("ANS8506", Severity.Warning, "Galaxy may refuse the archive");
    public static readonly DiagnosticCode StrayFile = new("ANS8507", Severity.Warning, "A stray file would be published");
    public static readonly DiagnosticCode IdleGalaxySetting = new("ANS8508", Severity.Warning, "A line of galaxy.yml has no effect");
    public static readonly DiagnosticCode LostLink = new("ANS8509", Severity.Warning, "A linked folder is not in the archive");

    public static readonly DiagnosticCode NoBaseline = new("ANS8510", Severity.Error, "The baseline cannot be read");
    public static readonly DiagnosticCode PartialBaseline = new(
        "ANS8511",
        Severity.Warning,
        "A role of the baseline cannot be read in full"
    );
    public static readonly DiagnosticCode VersionTooLow = new("ANS8512", Severity.Error, "The version is raised by too little");
    public static readonly DiagnosticCode BadAcceptedChange = new("ANS8513", Severity.Error, "An accepted change is malformed");
    public static readonly DiagnosticCode StaleAcceptedChange = new("ANS8514", Severity.Warning, "An accepted change did not happen");

    public static readonly DiagnosticCode RoleGone = new("ANS8520", Severity.Warning, "A role is gone");
    public static readonly DiagnosticCode EntryPointGone = new("ANS8521", Severity.Warning, "An entry point is gone");
    public static readonly DiagnosticCode InputGone = new("ANS8522", Severity.Warning, "An input or a sub-option is gone");
    public static readonly DiagnosticCode InputRenamed = new("ANS8523", Severity.Warning, "An input was renamed");
    public static readonly DiagnosticCode InputMoved = new("ANS8524", Severity.Warning, "An input moved to another role");
    public static readonly DiagnosticCode OutputGone = new("ANS8525", Severity.Warning, "An output is gone");
    public static readonly DiagnosticCode NewlyRequired = new("ANS8526", Severity.Warning, "An input is newly required");
    public static readonly DiagnosticCode TypeNarrowed = new("ANS8527", Severity.Warning, "A type takes fewer values");
    public static readonly DiagnosticCode ChoicesNarrowed = new("ANS8528", Severity.Warning, "There are fewer choices");
    public static readonly DiagnosticCode AnsibleRaised = new("ANS8529", Severity.Warning, "The least Ansible version rose");

    public static readonly DiagnosticCode DefaultDiffers = new("ANS8540", Severity.Message, "A default changed");
    public static readonly DiagnosticCode NewlyDeprecated = new("ANS8541", Severity.Message, "Something is newly deprecated");
    public static readonly DiagnosticCode HarmlessRemoval = new("ANS8542", Severity.Message, "A name left without harm");
    public static readonly DiagnosticCode InterfaceGrew = new("ANS8550", Severity.Message, "Something was added");
}
