namespace AnsibleDoc.Settings;

internal static partial class Properties
{
    public const string LatestTag = "latest-tag";
    public const string DefaultAcceptedChanges = "accepted-changes.yml";

    public static readonly Setting<string?> PackageOutputPath = Setting.Text(
        "PackageOutputPath",
        "The folder that `Pack` writes the archive to, which `dotnet pack -o` sets; the collection's own if unset."
    );
    public static readonly Setting<bool> NoBuild = Setting.Flag(
        "NoBuild",
        false,
        "`Pack` does not run `Check` first. `dotnet pack --no-build` sets it."
    );
    public static readonly Setting<bool> PackForGalaxy = Setting.Flag(
        "AnsiblePackForGalaxy",
        true,
        "`Pack` holds the archive to Galaxy's rules. Turn it off for an archive that is only installed from a file."
    );

    public static readonly Setting<string?> Baseline = Setting.Text(
        "AnsibleBaseline",
        $"The version that `Compare` compares with: a git revision, a collection archive, a folder, or `{LatestTag}`, as if unset. When it is set, `Pack` compares too."
    );
    public static readonly Setting<string?> AcceptedChanges = Setting.Text(
        "AnsibleAcceptedChanges",
        $"The file of changes that `Compare` does not hold against the version. Unset, it is `{DefaultAcceptedChanges}` at the project's root."
    );
    public static readonly Setting<bool> AcceptChanges = Setting.Flag(
        "AnsibleAcceptChanges",
        false,
        "`Compare` adds each change that it would object to, to the file of accepted changes."
    );
    public static readonly Setting<string?> UpgradeGuide = Setting.Text(
        "AnsibleUpgradeGuide",
        "`Compare` writes an upgrade guide in Markdown to this file."
    );
    public static readonly Setting<string?> ChangelogFragment = Setting.Text(
        "AnsibleChangelogFragment",
        "`Compare` writes a fragment for antsibull-changelog to this file."
    );
}
