namespace AnsibleDoc.Settings;

internal static partial class Properties
{
    public static readonly Setting<bool> VersionAdded = Setting.Flag(
        "AnsibleVersionAdded",
        true,
        "Give a `version_added` to each option that appears after a role's first build."
    );

    public static readonly Setting<string> DefaultsSource = Setting.Choice(
        "AnsibleDefaultsSource",
        "`Auto` follows the side that changed; `Defaults` or `Spec` makes that side win every difference.",
        "Auto",
        "Defaults",
        "Spec"
    );

    public static readonly Setting<string> DefaultsWinner = Setting.Choice(
        "AnsibleDefaultsWinner",
        "Under `Spec`, the entry point whose default counts when several disagree.",
        "First",
        "Last"
    );

    public static readonly Setting<string?> DefaultsFile = Setting.Text(
        "AnsibleDefaultsFile",
        "The file that takes a role's new variables: a path from its `defaults/`, or an absolute one in the project. The role's own defaults file if unset."
    );

    public static readonly Setting<bool> DefaultsComments = Setting.Flag(
        "AnsibleDefaultsComments",
        false,
        "Keep the spec's hand-written descriptions as comments above hand-written defaults."
    );

    public static readonly Setting<string?> ImportConfig = Setting.Text(
        "AnsibleImportConfig",
        "The YAML or JSON config that `ImportSpec` reads, or the example to write."
    );
    public static readonly Setting<string?> ImportDefaults = Setting.Text(
        "AnsibleImportDefaults",
        "The defaults file that `ImportSpec` reads."
    );
    public static readonly Setting<string?> ImportEntryPoint = Setting.Text(
        "AnsibleImportEntryPoint",
        "The entry point for an imported defaults file; `main` if unset."
    );
    public static readonly Setting<string?> ImportOutput = Setting.Text(
        "AnsibleImportOutput",
        "The file that `ImportSpec` writes; the role's spec if unset."
    );
}
