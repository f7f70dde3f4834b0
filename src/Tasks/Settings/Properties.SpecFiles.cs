namespace AnsibleDoc.Settings;

internal static partial class Properties
{
    public static readonly Setting<string?> SpecSchema = Setting.Text(
        "AnsibleSpecSchema",
        "A JSON Schema, in YAML or JSON, that each role's spec must match."
    );

    public static readonly Setting<string?> PlaybookSchema = Setting.Text(
        "AnsiblePlaybookSchema",
        "A JSON Schema, in YAML or JSON, that each playbook's `.meta.yml` must match."
    );

    public static readonly Setting<string?> PlaybookTemplate = Setting.Text(
        "AnsiblePlaybookTemplate",
        "A Liquid file that renders a playbook's whole page."
    );

    public static readonly Setting<string?> ValidateFile = Setting.Text(
        "AnsibleValidateFile",
        "One more spec file to check, anywhere on the disk. No page is written for it."
    );
}
