using System.Reflection;

namespace AnsibleDoc.Settings;

/// <summary>The catalogue of MSBuild properties, one file for each topic. Their names are part of the public interface.</summary>
internal static partial class Properties
{
    public static readonly Setting<string?> Root = Setting.Text(
        "AnsibleRoot",
        "The collection, role or playbook repository; the project's folder if unset."
    );
    public static readonly Setting<IReadOnlyList<string>> Roles = Setting.List("AnsibleRoles", "", "The roles to build; all if unset.");
    public static readonly Setting<string?> RoleName = Setting.Text(
        "AnsibleRoleName",
        "A standalone role's name; else `galaxy_info.role_name`, else its folder."
    );
    public static readonly Setting<bool> GenerateSpecs = Setting.Flag("AnsibleGenerateSpecs", true, "Write argument specs.");
    public static readonly Setting<bool> GenerateDefaults = Setting.Flag("AnsibleGenerateDefaults", true, "Write defaults files.");
    public static readonly Setting<bool> GenerateDocs = Setting.Flag("AnsibleGenerateDocs", true, "Write documentation.");

    public static IReadOnlyList<Setting> All() =>
        [
            .. typeof(Properties)
                .GetFields(BindingFlags.Public | BindingFlags.Static)
                .Select(field => field.GetValue(null))
                .OfType<Setting>()
                .OrderBy(setting => setting.Name, StringComparer.Ordinal),
        ];
}
