using System.Text;

namespace AnsibleDoc.Benchmarks;

/// <summary>
/// A collection of any size, shaped like a real one: commented defaults of several types, some built from others, task files
/// with conditions and loops, a template, one role that all others use, and a playbook for each ten roles.
/// </summary>
internal sealed record MadeUpCollection(int Roles, int Variables, int TaskFiles)
{
    private static readonly string[] Kinds = ["dir", "file", "enabled", "port", "packages", "settings"];

    public void WriteTo(string folder)
    {
        Write(folder, "galaxy.yml", "namespace: bench\nname: made_up\nversion: 1.0.0\nauthors: [The AnsibleDoc maintainers]\n");
        var names = Enumerable.Range(0, Roles).Select(index => $"service{index}").ToList();
        foreach (var name in names)
        {
            WriteRole(Path.Combine(folder, "roles", name), name, name == names[0] ? null : names[0]);
        }

        foreach (var group in names.Chunk(10))
        {
            var entries = group.Select(name => $"    - role: bench.made_up.{name}\n      vars:\n        {name}_owner: admin\n");
            Write(folder, $"playbooks/{group[0]}.yml", $"- name: Set up the services\n  hosts: all\n  roles:\n{string.Concat(entries)}");
        }
    }

    private static string Name(string role, int index) => $"{role}_part{index / Kinds.Length}_{Kinds[index % Kinds.Length]}";

    private static string Value(string role, int index) =>
        Kinds[index % Kinds.Length] switch
        {
            "dir" => $" /srv/{role}/{index}",
            "file" => $" \"{{{{ {Name(role, index - 1)} }}}}/main.conf\"",
            "enabled" => " true",
            "port" => $" {1024 + index}",
            "packages" => "\n  - curl\n  - \"{{ 'python3' if ansible_os_family == 'Debian' else 'python' }}\"",
            _ => "\n  level: info\n  retries: 3",
        };

    private static string Task(string role, int index) =>
        Kinds[index % Kinds.Length] switch
        {
            "file" => $$$"""
                - name: Create file {{{index}}}
                  ansible.builtin.file:
                    path: "{{ {{{Name(role, index)}}} }}"
                    owner: "{{ {{{role}}}_owner | default('root') }}"
                    state: touch
                    mode: "0644"

                """,
            "packages" => $$$"""
                - name: Install packages {{{index}}}
                  ansible.builtin.package:
                    name: "{{ item }}"
                  loop: "{{ {{{Name(role, index)}}} }}"
                  when: {{{Name(role, index - 2)}}} | bool
                  register: __{{{role}}}_installed
                  tags: [packages]

                """,
            _ => "",
        };

    private static void Write(string folder, string relative, string text)
    {
        var path = Path.Combine(folder, relative);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
    }

    private void WriteRole(string folder, string role, string? used)
    {
        var (defaults, template) = (new StringBuilder("---\n"), new StringBuilder());
        var parts = Enumerable
            .Range(0, TaskFiles)
            .Select(part => new StringBuilder(
                $"- name: Announce part {part}\n  ansible.builtin.debug:\n    msg: \"{{{{ {Name(role, part % Variables)} }}}}\"\n"
            ))
            .ToList();
        for (var index = 0; index < Variables; index++)
        {
            var name = Name(role, index);
            defaults
                .Append("\n# Setting number ")
                .Append(index)
                .Append(" of the service. Change it in the inventory,\n# for one host or for a group of them.\n");
            defaults.Append(name).Append(':').Append(Value(role, index)).Append('\n');
            template.Append(
                name.EndsWith("settings", StringComparison.Ordinal)
                    ? $"{{% for key, value in {name}.items() %}}\n{{{{ key }}}} = {{{{ value }}}}\n{{% endfor %}}\n"
                    : $"option{index} = {{{{ {name} | to_json }}}}\n"
            );
            parts[index / Kinds.Length % TaskFiles].Append(Task(role, index));
        }

        var main = new StringBuilder(
            used is null ? "---\n" : $"---\n- name: Prepare the host\n  ansible.builtin.include_role:\n    name: bench.made_up.{used}\n"
        );
        for (var part = 0; part < TaskFiles; part++)
        {
            main.Append("- name: Run part ").Append(part).Append("\n  ansible.builtin.include_tasks: part").Append(part).Append(".yml\n");
            Write(folder, $"tasks/part{part}.yml", parts[part].ToString());
        }

        main.Append("- name: Configure\n  ansible.builtin.template:\n    src: main.conf.j2\n    dest: /etc/")
            .Append(role)
            .Append(".conf\n    mode: \"0644\"\n  notify: Restart\n");
        Write(folder, "tasks/main.yml", main.ToString());
        Write(folder, "defaults/main.yml", defaults.ToString());
        Write(folder, "templates/main.conf.j2", template.ToString());
        Write(folder, "handlers/main.yml", $"- name: Restart\n  ansible.builtin.service:\n    name: {role}\n    state: restarted\n");
        Write(folder, "meta/main.yml", $"galaxy_info:\n  description: Sets up {role}\n  license: MIT\n  min_ansible_version: \"2.14\"\n");
    }
}
