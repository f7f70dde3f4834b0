using AnsibleDoc.Text;

namespace AnsibleDoc.Diagnostics;

internal enum Severity
{
    Message,
    Warning,
    Error,
}

/// <summary>One kind of finding. Its identifier is part of the public interface and never changes meaning.</summary>
internal sealed record DiagnosticCode(string Id, Severity Severity, string Title, bool OnByDefault = true)
{
    public Diagnostic At(Location location, string message) => new(Id, Severity, location, message);
}

/// <summary>A finding. The message says what is wrong and what to do, and names other files by relative path.</summary>
internal sealed record Diagnostic(string Code, Severity Severity, Location Location, string Message)
{
    public bool IsError => Severity == Severity.Error;
}
