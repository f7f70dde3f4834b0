namespace AnsibleDoc.Jinja.Syntax;

internal static class PluginNames
{
    /// <summary>A module, filter, test or lookup less <c>ansible.builtin.</c> or <c>ansible.legacy.</c>.</summary>
    public static string Short(string name) =>
        name.StartsWith("ansible.builtin.", StringComparison.Ordinal) || name.StartsWith("ansible.legacy.", StringComparison.Ordinal)
            ? name[(name.LastIndexOf('.') + 1)..]
            : name;
}
