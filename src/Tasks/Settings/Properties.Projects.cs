namespace AnsibleDoc.Settings;

internal static partial class Properties
{
    public static readonly Setting<IReadOnlyList<string>> Exclude = Setting.List(
        "AnsibleExclude",
        "",
        "Files and folders that are no part of the project and are never read, as `.gitignore` patterns relative to its root."
    );

    public static readonly Setting<string?> Variable = Setting.Text(
        "AnsibleVariable",
        "A variable for `Explain`, which then lists each place that sets it, from the weakest to the strongest."
    );

    public static readonly Setting<string?> Host = Setting.Text(
        "AnsibleHost",
        "A host for `Explain`, which then shows the values that reach that host, and which of them wins."
    );
}
