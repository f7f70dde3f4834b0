namespace AnsibleDoc.Settings;

internal static partial class Properties
{
    public static readonly Setting<bool> IncludeVars = Setting.Flag(
        "AnsibleIncludeVars",
        false,
        "List the names in `vars/` as inputs too."
    );

    public static readonly Setting<bool> ForceValidation = Setting.Flag(
        "AnsibleForceValidation",
        false,
        "Write a role's entry points even where Ansible's validation task could change a run, as for a dependency that two roles share."
    );

    public static readonly Setting<string> RequiredRule = Setting.Choice(
        "AnsibleRequiredRule",
        "`Flow` requires what every path reads; `NoDefault` requires every input without a default.",
        "Flow",
        "NoDefault"
    );

    public static readonly Setting<IReadOnlyList<string>> IgnoreVariables = Setting.List(
        "AnsibleIgnoreVariables",
        "",
        "Names that are never inputs; `*` and `?` are wildcards."
    );

    public static readonly Setting<IReadOnlyList<string>> IncludeEntryPoints = Setting.List(
        "AnsibleIncludeEntryPoints",
        "",
        "Task files that are entry points even though the role includes them; wildcards allowed."
    );

    public static readonly Setting<IReadOnlyList<string>> ExcludeEntryPoints = Setting.List(
        "AnsibleExcludeEntryPoints",
        "",
        "Entry points to leave out; wildcards allowed."
    );
}
