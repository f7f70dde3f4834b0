namespace AnsibleDoc.Settings;

internal static partial class Properties
{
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
}
