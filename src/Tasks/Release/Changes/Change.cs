using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;

namespace AnsibleDoc.Release.Changes;

internal enum ChangeClass
{
    Breaking,
    Note,
    Added,
}

/// <summary>One difference between two versions, as their users meet it.</summary>
/// <param name="Code">Its kind.</param>
/// <param name="Role">Empty for a change to the whole collection.</param>
/// <param name="Name">The input, output or entry point, with dots before sub-options; empty for a change to the whole role.</param>
/// <param name="Location">A place in the newer version.</param>
/// <param name="Text">What changed, without the role's name.</param>
internal sealed record Change(DiagnosticCode Code, string Role, string Name, Location Location, FormattableString Text)
{
    public ChangeClass Class =>
        Code == Codes.InterfaceGrew ? ChangeClass.Added
        : Code.Severity == Severity.Warning ? ChangeClass.Breaking
        : ChangeClass.Note;

    /// <summary>The least step that SemVer allows for it.</summary>
    public VersionStep Step =>
        Class == ChangeClass.Breaking ? VersionStep.Major
        : Class == ChangeClass.Added || Code == Codes.NewlyDeprecated ? VersionStep.Minor
        : VersionStep.Patch;

    public bool IsAccepted { get; init; }

    /// <summary>A breaking change is a warning until it is accepted, or the version allows for it.</summary>
    public Diagnostic ToDiagnostic(bool isAllowed)
    {
        var finding = Code.At(Location, $"{(Role.Length == 0 ? "" : $"{Role}: ")}{Text.ToPlain()}{(IsAccepted ? " (accepted)" : "")}");
        return IsAccepted || isAllowed ? finding with { Severity = Severity.Message } : finding;
    }
}
