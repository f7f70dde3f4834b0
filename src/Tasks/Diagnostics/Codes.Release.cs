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
}
