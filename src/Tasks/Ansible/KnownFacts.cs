namespace AnsibleDoc.Ansible;

/// <summary>The facts that gathering gives on every common platform, and their types. Any other fact may be missing.</summary>
internal static class KnownFacts
{
    /// <summary>The type of a fact that is always there, by its name less <c>ansible_</c>; null for any other.</summary>
    public static OptionType? TypeOf(string fact) =>
        fact switch
        {
            "architecture"
            or "machine"
            or "system"
            or "kernel"
            or "kernel_version"
            or "os_family"
            or "distribution"
            or "distribution_release"
            or "distribution_version"
            or "distribution_major_version"
            or "hostname"
            or "nodename"
            or "fqdn"
            or "domain"
            or "pkg_mgr"
            or "service_mgr"
            or "python_version"
            or "user_id"
            or "user_dir"
            or "user_shell"
            or "userspace_bits"
            or "virtualization_role"
            or "virtualization_type" => OptionType.Str,
            "memtotal_mb"
            or "memfree_mb"
            or "swaptotal_mb"
            or "processor_vcpus"
            or "processor_cores"
            or "processor_count"
            or "processor_nproc"
            or "processor_threads_per_core"
            or "user_uid"
            or "user_gid" => OptionType.Int,
            "all_ipv4_addresses" or "all_ipv6_addresses" or "interfaces" or "mounts" or "processor" => OptionType.List,
            "date_time" or "python" or "env" or "selinux" or "apparmor" or "dns" or "default_ipv4" or "default_ipv6" or "memory_mb" =>
                OptionType.Dict,
            _ => null,
        };

    /// <summary>Whether a fact that is always there is also in the smallest subset, <c>min</c>.</summary>
    public static bool IsMinimal(string fact) =>
        fact is "user_uid" or "user_gid" or "date_time" or "python" or "env" or "selinux" or "apparmor" or "dns"
        || (TypeOf(fact) == OptionType.Str && !fact.StartsWith("virtualization_", StringComparison.Ordinal));

    /// <summary>The fact that a path such as <c>ansible_facts.env.HOME</c> or <c>ansible_env.HOME</c> reads, and the keys after it.</summary>
    public static string[] Split(string path) =>
        path.Split('.') switch
        {
            ["ansible_facts", .. var rest] => rest,
            [var name, .. var rest] => [name.StartsWith("ansible_", StringComparison.Ordinal) ? name["ansible_".Length..] : name, .. rest],
            var none => none,
        };

    /// <summary>Whether a path into one of Ansible's own names is there whenever facts have been gathered.</summary>
    public static bool IsAlwaysThere(string path) =>
        Split(path) switch
        {
            [] or ["version", _] or ["groups", "all" or "ungrouped"] or ["hostvars", "[inventory_hostname]"] => true,
            ["play_hosts" or "play_hosts_all" or "play_batch", "0"] => true,
            [var fact] => TypeOf(fact) is not null,
            ["date_time" or "python" or "memory_mb", ..] or ["selinux" or "apparmor", "status"] or ["env", "HOME" or "PATH"] => true,
            _ => false,
        };
}
