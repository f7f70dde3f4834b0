namespace AnsibleDoc.Settings;

internal static partial class Properties
{
    public static readonly Setting<IReadOnlyList<string>> Exclude = Setting.List(
        "AnsibleExclude",
        "",
        "Files and folders that are no part of the project and are never read, as `.gitignore` patterns relative to its root."
    );
}
