namespace AnsibleDoc.Ansible;

/// <summary>What comes with ansible-core itself, by short name. Anything else may be missing, or may do what the build cannot tell.</summary>
internal static class BuiltInPlugins
{
    private static readonly HashSet<string> Modules = Words(
        """
        add_host apt apt_key apt_repository assemble assert async_status blockinfile command copy cron deb822_repository debconf
        debug dnf dnf5 dpkg_selections expect fail fetch file find gather_facts get_url getent git group group_by hostname
        import_role import_tasks include include_role include_tasks include_vars iptables known_hosts lineinfile meta
        mount_facts package package_facts pause ping pip raw reboot replace rpm_key script service service_facts set_fact
        set_stats setup shell slurp stat subversion systemd systemd_service sysvinit tempfile template unarchive uri user
        validate_argument_spec wait_for wait_for_connection yum yum_repository
        """
    );

    private static readonly HashSet<string> Filters = Words(
        """
        abs attr b64decode b64encode basename batch bool capitalize center checksum combinations combine comment commonpath
        count d default dict2items dictsort difference dirname e escape expanduser expandvars extract fileglob filesizeformat
        first flatten float forceescape format from_json from_yaml from_yaml_all groupby hash human_readable human_to_bytes
        indent int intersect items items2dict join last length list log lower mandatory map max md5 min normpath password_hash
        path_join permutations pow pprint product quote random realpath regex_escape regex_findall regex_replace regex_search
        reject rejectattr rekey_on_member relpath replace reverse root round safe select selectattr sha1 shuffle slice sort
        split splitext strftime string striptags subelements sum symmetric_difference ternary title to_datetime to_json
        to_nice_json to_nice_yaml to_uuid to_yaml tojson trim truncate type_debug union unique unvault upper urldecode urlencode
        urlize urlsplit vault win_basename win_dirname win_splitdrive wordcount wordwrap xmlattr zip zip_longest
        """
    );

    private static readonly HashSet<string> Tests = Words(
        """
        != < <= == > >= abs all any boolean callable change changed contains defined directory divisibleby eq equalto escaped
        even exists failed failure false falsy file filter finished float ge greaterthan gt in integer is_abs is_dir is_file
        is_link is_mount is_same_file isnan issubset issuperset iterable le lessthan link link_exists lower lt mapping match
        mount nan ne none number odd reachable regex same_file sameas search sequence skip skipped started string subset
        succeeded success successful superset test timedout true truthy undefined unreachable upper uri url urn vault_encrypted
        vaulted_file version version_compare
        """
    );

    private static readonly HashSet<string> HarmlessLookups = Words(
        "config dict env flattened indexed_items inventory_hostnames items list nested sequence subelements together varnames vars"
    );

    public static bool IsModule(string name) => Modules.Contains(name);

    public static bool IsFilter(string name) => Filters.Contains(name);

    public static bool IsTest(string name) => Tests.Contains(name);

    /// <summary>Whether a lookup reads no file, and has no effect.</summary>
    public static bool IsHarmlessLookup(string name) => HarmlessLookups.Contains(name);

    private static HashSet<string> Words(string text) => [.. text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)];
}
