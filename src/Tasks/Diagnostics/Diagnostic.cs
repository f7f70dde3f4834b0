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
    /// <summary>A finding of this kind. Every other place that the message names goes in <paramref name="related"/>.</summary>
    public Diagnostic At(Location location, string message, params IEnumerable<Location> related) =>
        new(Id, Severity, location, message) { Related = [.. related] };
}

/// <summary>A finding. The message says what is wrong and what to do, and names other files by relative path.</summary>
internal sealed record Diagnostic(string Code, Severity Severity, Location Location, string Message)
{
    /// <summary>The other places that the message names. The cache redoes a finding when one moves, and SARIF links to them.</summary>
    public IReadOnlyList<Location> Related { get; init; } = [];

    public bool IsError => Severity == Severity.Error;

    // The message already spells out the related places, and a list would be compared by reference.
    public bool Equals(Diagnostic? other) =>
        other is not null && (Code, Severity, Location, Message) == (other.Code, other.Severity, other.Location, other.Message);

    public override int GetHashCode() => HashCode.Combine(Code, Location, Message);
}
