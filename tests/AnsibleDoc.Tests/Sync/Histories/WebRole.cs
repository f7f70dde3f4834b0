using AnsibleDoc.Yaml.Writing;
using static AnsibleDoc.Tests.Sync.SyncedProject;

namespace AnsibleDoc.Tests.Sync.Histories;

/// <summary>The built role that the histories start from, and the edits that people make to it.</summary>
internal static class WebRole
{
    public const string Start =
        "# The port.\nweb_port: 8080\n\n# The document root.\nweb_root: /srv/www\n\n# Whether to use TLS.\nweb_tls: false\n";

    public static SyncedProject Built(string defaults = Start, string options = null)
    {
        var names = defaults
            .Split('\n')
            .Where(line => line.StartsWith("web_", StringComparison.Ordinal))
            .Select(line => line.Split(':')[0]);
        var role = new SyncedProject("", defaults, options);
        role[Tasks] = "---\n" + string.Concat(names.Select(TaskFor));
        role.Build();
        return role;
    }

    public static string TaskFor(string name) => $"- name: Show {name}\n  ansible.builtin.debug:\n    msg: \"{{{{ {name} }}}}\"\n";

    /// <summary>A variable's value in the defaults, as one line of YAML; null if it is absent.</summary>
    public static string Default(this SyncedProject role, string name) =>
        role.Parse(Defaults)?[name] is { } value ? YamlWriter.Flow(value) : null;

    public static void ReplaceEverywhere(this SyncedProject role, string old, string replacement, bool inLock)
    {
        foreach (var path in Directory.GetFiles(role.Project.PathOf("roles/web"), "*", SearchOption.AllDirectories))
        {
            if (inLock || !path.EndsWith(".lock", StringComparison.Ordinal))
            {
                File.WriteAllText(path, File.ReadAllText(path).Replace(old, replacement, StringComparison.Ordinal));
            }
        }
    }

    public static void Move(this SyncedProject role, string from, string to)
    {
        role[to] = role[from];
        role.Delete(from);
    }

    /// <summary>Deletes a record from the lock, as a careless merge may.</summary>
    public static void LoseRecord(this SyncedProject role, string key)
    {
        Assert.Contains($"\n{key}\n", role[LockFile]);
        role[LockFile] = string.Join(
            "\n\n",
            role[LockFile].Split("\n\n").Where(record => !record.StartsWith(key + "\n", StringComparison.Ordinal))
        );
    }
}
