using System.Collections.Concurrent;
using AnsibleDoc.Ansible;
using AnsibleDoc.Projects;
using AnsibleDoc.Specs;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Analysis.Flow;

internal sealed record ParameterType(OptionType Kind, OptionType? ItemKind = null);

/// <summary>The types of module parameters: common built-in ones, and those that the project's own modules document.</summary>
internal sealed class ModuleParameters(ProjectLayout layout)
{
    private readonly ConcurrentDictionary<string, OwnModule> documented = [];
    private readonly ConcurrentDictionary<Role, ConcurrentDictionary<string, OwnModule?>> byRole = [];

    public static ParameterType? OfKeyword(string keyword) =>
        keyword switch
        {
            "retries" or "delay" or "timeout" or "async" or "poll" or "throttle" => new(OptionType.Int),
            "become" or "no_log" or "ignore_errors" or "run_once" or "check_mode" or "diff" or "delegate_facts" => new(OptionType.Bool),
            "environment" => new(OptionType.Dict),
            _ => null,
        };

    /// <summary>Notes the type for each name that is the whole of a value.</summary>
    public static void NoteReceiver(RoleFlow flow, YamlNode value, Func<ParameterType?> typeOf, string receiver)
    {
        if (value is not YamlScalar { IsTemplate: true } scalar)
        {
            return;
        }

        var source = flow.Jinja.Template(scalar);
        foreach (var read in source.Scan.Reads.Where(read => read.Demand.IsResult && !AnsibleNames.IsLoopName(read.Name)))
        {
            var facts = flow.Facts.Of(read.Name);
            if (facts.ParameterType is null && typeOf() is { } type)
            {
                facts.ParameterType = new InferredType(
                    type.Kind,
                    type.ItemKind,
                    new Evidence($"it is passed as {receiver}", source.Locate(read.At)),
                    TypeBasis.Use
                );
            }
        }
    }

    /// <summary>Null for a module that is not the project's own.</summary>
    public bool? ReturnsFacts(Role role, string module) => Own(role, module)?.ReturnsFacts;

    public ParameterType? Find(Role role, string module, string parameter)
    {
        var option = Own(role, module)?.Options?[parameter] is { } body ? SpecOption.Of(parameter, body) : null;
        return option is { ValueType: not OptionType.Unknown }
            ? new ParameterType(option.ValueType, option.ElementType is OptionType.Unknown ? null : option.ElementType)
            : OfBuiltIn(module[(module.LastIndexOf('.') + 1)..], parameter);
    }

    private static ParameterType? OfBuiltIn(string module, string parameter) =>
        (module, parameter) switch
        {
            ("set_fact" or "add_host" or "include" or "set_stats", _) => null,
            (
                _,
                "validate_certs"
                    or "use_proxy"
                    or "force_basic_auth"
                    or "update_cache"
                    or "backup"
                    or "remote_src"
                    or "recurse"
                    or "follow"
            ) => new(OptionType.Bool),
            ("service" or "systemd" or "systemd_service" or "yum_repository", "enabled" or "masked" or "daemon_reload" or "gpgcheck") =>
                new(OptionType.Bool),
            ("user" or "group", "system" or "create_home" or "createhome" or "append" or "remove" or "generate_ssh_key") => new(
                OptionType.Bool
            ),
            ("copy" or "template" or "file" or "get_url" or "git" or "apt" or "user", "force")
            or ("apt", "install_recommends" or "purge" or "autoremove") => new(OptionType.Bool),
            ("user" or "group", "uid" or "gid") or ("apt", "cache_valid_time") or ("pause", "seconds" or "minutes") => new(OptionType.Int),
            ("wait_for" or "wait_for_connection", "port" or "timeout" or "delay" or "sleep" or "connect_timeout") => new(OptionType.Int),
            ("uri" or "get_url", "timeout") or ("reboot", "reboot_timeout" or "pre_reboot_delay" or "post_reboot_delay") => new(
                OptionType.Int
            ),
            ("uri" or "get_url", "headers") => new(OptionType.Dict),


            ("user", "groups")
            or
            ("unarchive", "extra_opts" or "exclude" or "include")
            or
            ("command", "argv")
            or ("find", "paths" or "patterns") => new(OptionType.List),
            ("copy" or "template" or "file" or "get_url" or "unarchive" or "git" or "fetch" or "uri", "dest" or "src" or "path") => new(
                OptionType.Path
            ),
            ("stat" or "lineinfile" or "blockinfile" or "replace" or "slurp", "path" or "dest" or "src")
            or (_, "chdir" or "creates" or "ca_path") => new(OptionType.Path),
            _ => null,
        };

    // The documentation is YAML in a Python string. It is read as text; the module is never run.
    private static YamlNode? Documentation(string python)
    {
        var start = python.IndexOf("\nDOCUMENTATION", StringComparison.Ordinal) is >= 0 and var name
            ? python.IndexOfAny(['"', '\''], name)
            : -1;
        var end =
            start < 0 || start + 3 > python.Length ? -1 : python.IndexOf(new string(python[start], 3), start + 3, StringComparison.Ordinal);
        return end < 0 ? null : YamlReader.Read(new SourceText("", python[(start + 3)..end])).Root?["options"];
    }

    // Each role reads the file through its own reader, so that the cache knows of the dependency.
    private OwnModule? Own(Role role, string module) => byRole.GetOrAdd(role, _ => []).GetOrAdd(module, name => Load(role, name));

    private OwnModule? Load(Role role, string module)
    {
        var name = layout.NamesThisCollection(module) ? module[(module.LastIndexOf('.') + 1)..] : module;
        if (!AnsibleNames.IsIdentifier(name) || name is "set_fact")
        {
            return null;
        }

        string[] folders =
        [
            Path.Combine(role.Directory, "library"),
            Path.Combine(layout.Root, layout.Collection is null ? "library" : Path.Combine("plugins", "modules")),
        ];
        return folders
            .Where(folder => role.Reader.List(folder).Files.Contains(name + ".py"))
            .Select(folder => role.Reader.Read(Path.Combine(folder, name + ".py"), [], skipBinary: true))
            .OfType<SourceText>()
            .Select(file =>
                documented.GetOrAdd(
                    file.Path,
                    _ => new OwnModule(Documentation(file.Text), file.Text.Contains("ansible_facts", StringComparison.Ordinal))
                )
            )
            .FirstOrDefault();
    }

    private sealed record OwnModule(YamlNode? Options, bool ReturnsFacts);
}
