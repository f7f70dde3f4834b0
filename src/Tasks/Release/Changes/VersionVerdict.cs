using AnsibleDoc.Diagnostics;
using AnsibleDoc.Text;
using Semver;

namespace AnsibleDoc.Release.Changes;

/// <summary>How much a version is raised, in the terms of 1.0.0 and later.</summary>
internal enum VersionStep
{
    None,
    Patch,
    Minor,
    Major,
}

/// <summary>Holds the step between two versions to the one that the changes need. A version that is not known is null.</summary>
internal sealed record VersionVerdict(SemVersion? From, SemVersion? To, VersionStep Needed)
{
    /// <summary>False while the version stands still, as it does in a pull request.</summary>
    public bool IsRelease => From is not null && To is not null && From.ComparePrecedenceTo(To) != 0;

    public VersionStep Taken =>
        new[] { VersionStep.Major, VersionStep.Minor, VersionStep.Patch }.FirstOrDefault(step => IsRelease && !IsLowered && Allows(step));

    private bool IsLowered => IsRelease && To!.ComparePrecedenceTo(From) < 0;

    /// <summary>Takes 1.3 for 1.3.0: roles are often tagged so, and an unknown version would pass every comparison.</summary>
    public static SemVersion? Parse(string? text) =>
        SemVersion.TryParse(text, SemVersionStyles.AllowV | SemVersionStyles.OptionalPatch, out var version) ? version : null;

    public Diagnostic? Objection(Location version) =>
        IsLowered
            ? Codes.VersionTooLow.At(version, $"The version went down from {From} to {To}. Raise it, or compare with an older baseline.")
        : IsRelease && Taken < Needed
            ? Codes.VersionTooLow.At(
                version,
                $"The changes since {From} need {Least(Needed)} or later, and this is {To}. Raise the version, or undo or accept the changes."
            )
        : null;

    /// <summary>The closing words of a comparison.</summary>
    public string Advice()
    {
        var step = $"a {Needed.ToString().ToLowerInvariant()} release";
        return Needed == VersionStep.None ? "Any version will do."
            : From is null ? $"This needs {step}."
            : $"This needs {step}: {Least(Needed)} or later{(Taken >= Needed ? $", which {To} is" : "")}.";
    }

    private bool Allows(VersionStep step) => To!.WithoutPrereleaseOrMetadata().ComparePrecedenceTo(Least(step)) >= 0;

    // Before 1.0.0 the first number that is not zero counts as the major one. A prerelease promises nothing beyond the step that it took.
    private SemVersion Least(VersionStep step)
    {
        var (major, minor, patch) = (From!.Major, From.Minor, From.Patch);
        var place = Math.Min(
            2,
            (int)(VersionStep.Major - step)
                + (
                    major > 0 ? 0
                    : minor > 0 ? 1
                    : 2
                )
        );
        var isTaken = From.IsPrerelease && (place == 2 || (patch == 0 && (place == 1 || minor == 0)));
        return isTaken ? From.WithoutPrereleaseOrMetadata()
            : place == 0 ? new SemVersion(major + 1, 0, 0)
            : place == 1 ? new SemVersion(major, minor + 1, 0)
            : new SemVersion(major, minor, patch + 1);
    }
}
