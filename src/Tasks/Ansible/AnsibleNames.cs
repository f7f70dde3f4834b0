namespace AnsibleDoc.Ansible;

/// <summary>The names that Ansible and Jinja define themselves. They match whole: <c>item_count</c> is not one.</summary>
internal static class AnsibleNames
{
    /// <summary>Present in any role, from before its first task.</summary>
    public static bool IsAlwaysDefined(string name) =>
        name
            is "inventory_hostname"
                or "inventory_hostname_short"
                or "inventory_file"
                or "inventory_dir"
                or "groups"
                or "group_names"
                or "hostvars"
                or "playbook_dir"
                or "play_hosts"
                or "role_name"
                or "role_names"
                or "role_path"
                or "role_uuid"
                or "environment"
                or "vars"
                or "ansible_facts"
                or "ansible_version"
                or "ansible_check_mode"
                or "ansible_diff_mode"
                or "ansible_forks"
                or "ansible_verbosity"
                or "ansible_config_file"
                or "ansible_playbook_python"
                or "ansible_inventory_sources"
                or "ansible_run_tags"
                or "ansible_skip_tags"
                or "ansible_search_path"
                or "ansible_play_name"
                or "ansible_play_hosts"
                or "ansible_play_hosts_all"
                or "ansible_play_batch"
                or "ansible_role_name"
                or "ansible_role_names"
                or "ansible_play_role_names"
                or "ansible_dependent_role_names"
                or "ansible_collection_name"
                or "ansible_connection"
                or "ansible_host"
                or "lookup"
                or "query"
                or "q"
                or "now"
                or "undef"
                or "omit"
                or "range"
                or "dict"
                or "lipsum"
                or "cycler"
                or "joiner"
                or "namespace";

    public static bool IsLoopName(string name) => name is "item" or "ansible_loop" or "ansible_loop_var" or "ansible_index_var";

    /// <summary>A role named <c>ansible_tower</c> keeps the names with its own prefix; the rest of the <c>ansible_</c> family is open-ended.</summary>
    public static bool IsOwnedByAnsible(string name, string rolePrefix) =>
        name.StartsWith("ansible_", StringComparison.Ordinal)
            ? !name.StartsWith(rolePrefix == "ansible_" ? "ansible__" : rolePrefix, StringComparison.Ordinal)
                || !rolePrefix.StartsWith("ansible_", StringComparison.Ordinal)
            : IsAlwaysDefined(name)
                || name.StartsWith("getent_", StringComparison.Ordinal)
                || name.StartsWith("facter_", StringComparison.Ordinal)
                || name.StartsWith("ohai_", StringComparison.Ordinal)
                || name
                    is "item"
                        or "_task"
                        or "discovered_interpreter_python"
                        or "molecule_yml"
                        or "template_host"
                        or "template_path"
                        or "template_fullpath"
                        or "template_destpath"
                        or "template_mtime"
                        or "template_uid"
                        or "template_run_date";

    /// <summary>The facts without the <c>ansible_</c> prefix that a well-known module sets; null for any other module.</summary>
    public static List<string>? FactsOfModule(string module) =>
        module switch
        {
            "deploy_helper" => ["deploy_helper"],
            "service_facts" => ["services"],
            "package_facts" => ["packages"],
            "mount_facts" => ["mount_points", "aggregate_mounts"],
            _ => null,
        };

    public static bool IsIdentifier(string name) =>
        name.Length > 0 && !char.IsAsciiDigit(name[0]) && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');

    /// <summary>What a role's own names conventionally start with: <c>web_</c> for <c>web</c>, <c>acme.web</c> or <c>apps/web</c>.</summary>
    public static string PrefixOf(string roleName) => roleName[(roleName.LastIndexOfAny(['/', '.']) + 1)..].Replace('-', '_') + "_";
}
