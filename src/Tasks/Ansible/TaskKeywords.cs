namespace AnsibleDoc.Ansible;

/// <summary>The keys that Ansible takes for itself, as opposed to a module's name or a role's parameter.</summary>
internal static class TaskKeywords
{
    /// <summary>Keywords of a <c>roles:</c> or <c>dependencies:</c> entry. Any other key there is a parameter of the role.</summary>
    public static bool IsRoleKeyword(string key) => key is "role" || IsCommon(key);

    public static bool IsTaskKeyword(string key) =>
        IsCommon(key)
        || key.StartsWith("with_", StringComparison.Ordinal)
        || key
            is "action"
                or "local_action"
                or "args"
                or "async"
                or "poll"
                or "changed_when"
                or "failed_when"
                or "until"
                or "retries"
                or "delay"
                or "loop"
                or "loop_control"
                or "notify"
                or "listen"
                or "register"
                or "block"
                or "rescue"
                or "always"
                or "static"
                or "sudo"
                or "sudo_user"
                or "always_run";

    private static bool IsCommon(string key) =>
        key
            is "name"
                or "when"
                or "tags"
                or "vars"
                or "environment"
                or "collections"
                or "connection"
                or "port"
                or "remote_user"
                or "become"
                or "become_user"
                or "become_method"
                or "become_flags"
                or "become_exe"
                or "delegate_to"
                or "delegate_facts"
                or "any_errors_fatal"
                or "check_mode"
                or "debugger"
                or "diff"
                or "ignore_errors"
                or "ignore_unreachable"
                or "module_defaults"
                or "no_log"
                or "run_once"
                or "throttle"
                or "timeout";
}
