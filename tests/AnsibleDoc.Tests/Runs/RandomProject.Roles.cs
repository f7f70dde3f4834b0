namespace AnsibleDoc.Tests.Runs;

/// <summary>The roles. Each variable follows one story of where its value comes from and when it is read.</summary>
internal sealed partial class RandomProject
{
    // These names suggest a type that the value need not have.
    private static readonly string[] Nouns =
    [
        "port",
        "enabled",
        "users",
        "dir",
        "version",
        "size",
        "mode",
        "config",
        "timeout",
        "list",
        "name",
        "ssl",
    ];

    private static readonly string[] Literals =
    [
        "80",
        "0",
        "1.5",
        "true",
        "false",
        "yes",
        "plain",
        "latest",
        "512MB",
        "'1.10'",
        "'false'",
        "''",
        "null",
        "0644",
        "/srv/app",
        "2020-01-01",
        "[]",
        "[a, b]",
        "[1, two]",
        "[{name: a}]",
        "[[1], [2]]",
        "[a, {name: b}]",
        "{}",
        "{name: a}",
        "{a: {b: 1}}",
    ];

    // Harmless as long as nothing evaluates them.
    private static readonly string[] Traps =
    [
        "\"{{ vault_absent }}\"",
        "\"{{ item.name }}\"",
        "\"{{ ansible_facts.distribution }}\"",
        "\"{{ ansible_default_ipv4.address }}\"",
        "\"{{ hostvars['back1'].absent }}\"",
        "\"{{ groups['absent'][0] }}\"",
        "\"{{ groups['all'] | map('extract', hostvars, 'absent') | join(',') }}\"",
        "\"{{ {'a': 1}['b'] }}\"",
        "\"{{ [] | first }}\"",
        "\"{{ 1 | acme.absent.filter }}\"",
        "\"{{ lookup('file', 'absent') }}\"",
        "\"{{ lookup('password', playbook_dir ~ '/out/made') }}\"",
        "\"{{ absent | mandatory }}\"",
        "\"{{ undef() }}\"",
        "{nested: [\"{{ absent }}\"]}",
        "!vault \"$ANSIBLE_VAULT;1.1;AES256\\n3030\"",
    ];

    private static readonly string[] Templates =
    [
        "\"{{ inventory_hostname }}\"",
        "\"{{ absent | default(5) }}\"",
        "\"{{ absent | default('') }}\"",
        "\"{{ absent | default(omit) }}\"",
        "\"{{ lookup('env', 'ABSENT') }}\"",
        "\"{{ group_names }}\"",
        "\"{{ 'front' in group_names }}\"",
        "\"{{ 2 * 3 }}\"",
        "\"{{ none }}\"",
        "\"{{ [1] if 'front' in group_names else 'none' }}\"",
    ];

    private MadeRole MakeRole(string name)
    {
        var role = new MadeRole(name);
        var dependencies = roles.Where(_ => Chance(25)).Select(Listing).ToList();
        if (dependencies.Count > 0)
        {
            Add($"roles/{name}/meta/main.yml", $"dependencies: [{string.Join(", ", dependencies)}]");
        }

        Action<MadeRole, string>[] stories =
        [
            Overridden,
            Overridden,
            Overridden,
            OverriddenContainer,
            SuppliedByTheProject,
            SuppliedByTheProject,
            NeverEvaluated,
            NeverEvaluated,
            FromAnEarlierRole,
            SetByAnEarlierTask,
            EvaluatedLate,
            Asserted,
            OnSomeHostsOnly,
        ];
        foreach (var noun in Nouns.OrderBy(_ => random.Next()).Take(random.Next(1, 4)).ToList())
        {
            Pick(stories)(role, $"{name}_{noun}");
        }

        if (roles.Count > 0 && Chance(12))
        {
            Task(role, Inclusion(Pick(roles)));
        }

        if (role.HasExtraEntryPoint = Chance(20))
        {
            Add($"roles/{name}/tasks/extra.yml", $"- debug: {{msg: \"extra {{{{ {name}_extra }}}}\"}}");
            Supply(role, $"{name}_extra", AnyValue(), everywhere: true);
        }

        return role;
    }

    private string AnyValue() => Chance(80) ? Pick(Literals) : Pick(Templates);

    private void Task(MadeRole role, string task) => Add($"roles/{role.Name}/tasks/main.yml", $"- {task}");

    private void Default(MadeRole role, string name, string value) => Add($"roles/{role.Name}/defaults/main.yml", $"{name}: {value}");

    private void Print(MadeRole role, string text, string keywords = "")
    {
        var task = $"{{debug: {{msg: \"{text}\"}}{keywords}{MaybeTags(15)}}}";
        if (Chance(12))
        {
            var file = $"part{files.Count}.yml";
            Add($"roles/{role.Name}/tasks/{file}", $"- {task}");
            task = $"{{{Pick("import_tasks", "include_tasks")}: {file}{MaybeTags(30)}}}";
        }

        Task(role, Chance(10) ? $"{{block: [{task}]{MaybeTags(50)}}}" : task);
    }

    // Each form takes a value of any type.
    private void PrintAny(MadeRole role, string name, string keywords = "")
    {
        var form = Pick(
            "@",
            "@",
            "@ | default(false)",
            "@ | default([])",
            "'on' if @ else 'off'",
            "@ | string",
            "@ is mapping",
            "@ == 'x'",
            "@ | type_debug"
        );
        Print(role, $"{name} {{{{ {form.Replace("@", name, StringComparison.Ordinal)} }}}}", keywords);
    }

    private void Overridden(MadeRole role, string name)
    {
        Default(role, name, AnyValue());
        role.Offers.Add(name);
        PrintAny(role, name);
        if (Chance(70))
        {
            Supply(role, name, AnyValue(), everywhere: false);
        }
    }

    private void OverriddenContainer(MadeRole role, string name)
    {
        string[] containers = ["[]", "{}", "[a, b]", "[1, 2]", "[{name: a}]", "{a: 1}", "{a: {b: 1}}", "word", "''"];
        if (Chance(70))
        {
            Default(role, name, Pick(containers));
        }

        Supply(role, name, Pick(containers), everywhere: true);
        var form = Pick(
            "{% for x in @ %}{{ x }}{% endfor %}",
            "{{ @ | length }}",
            "{{ @ | join(',') }}",
            "{{ 'a' in @ }}",
            "{{ @[0] | default('none') }}"
        );
        Print(role, $"{name} {form.Replace("@", name, StringComparison.Ordinal)}");
    }

    private void SuppliedByTheProject(MadeRole role, string name)
    {
        Supply(role, name, AnyValue(), everywhere: true);
        PrintAny(role, name);
    }

    private void NeverEvaluated(MadeRole role, string name)
    {
        var isDefault = Chance(40);
        var value = Pick(Traps);
        if (Chance(25))
        {
            Add("group_vars/all.yml", $"behind_{name}: {value}");
            value = $"\"{{{{ behind_{name} }}}}\"";
        }

        Default(role, $"{name}_wanted", "false");
        Default(role, name, isDefault ? value : Pick(Literals));
        if (!isDefault)
        {
            Supply(role, name, value, everywhere: false);
        }

        PrintAny(role, name, $", when: {name}_wanted");
    }

    private void FromAnEarlierRole(MadeRole role, string name)
    {
        var offered = roles.SelectMany(earlier => earlier.Offers).ToList();
        if (offered.Count == 0)
        {
            Overridden(role, name);
        }
        else if (Chance(50))
        {
            PrintAny(role, Pick(offered));
        }
        else
        {
            Default(role, name, $"\"{{{{ {Pick(offered)} }}}}\"");
            PrintAny(role, name, Chance(50) ? ", when: false" : "");
        }
    }

    private void SetByAnEarlierTask(MadeRole role, string name)
    {
        var value = Pick(Literals);
        if (Chance(30))
        {
            Add($"vars/{name}.yml", $"{name}: {value}");
            preTasks.Add($"{{include_vars: vars/{name}.yml{MaybeTags(40)}}}");
        }
        else
        {
            preTasks.Add($"{{set_fact: {{{name}: {value}}}{MaybeTags(40)}}}");
        }

        if (Chance(40))
        {
            Default(role, name, Pick(Literals));
        }

        PrintAny(role, name);
    }

    // The value works where the role reads it, and not before the role's first task.
    private void EvaluatedLate(MadeRole role, string name)
    {
        var inLoop = Chance(40);
        var value = inLoop ? "\"{{ item }}\"" : $"\"{{{{ {name}_found }}}}\"";
        var isDefault = Chance(50);
        Default(role, name, isDefault ? value : "plain");
        if (!isDefault)
        {
            Supply(role, name, value, everywhere: false);
        }

        if (!inLoop)
        {
            Task(role, $"{{set_fact: {{{name}_found: {Pick(Literals)}}}}}");
            role.Offers.Add($"{name}_found");
        }

        PrintAny(role, name, inLoop ? ", loop: [1]" : "");
    }

    private void Asserted(MadeRole role, string name)
    {
        Default(role, name, "one");
        var (guard, value) = Pick(
            ("", "two"),
            ($", when: {name} | length > 0", "''"),
            (", when: \"'absent' in group_names\"", "other"),
            (", ignore_errors: true", "other"),
            ($", tags: [never, {Tag()}]", "other")
        );
        Task(role, $"{{assert: {{that: \"{name} in ['one', 'two']\", quiet: true}}{guard}}}");
        Supply(role, name, value, everywhere: false);
        PrintAny(role, name);
    }

    private void OnSomeHostsOnly(MadeRole role, string name)
    {
        Add("group_vars/front/main.yml", $"{name}: {AnyValue()}");
        PrintAny(role, name, Pick(", run_once: true", ", when: \"'front' in group_names\"", $", when: {name} is defined"));
    }
}
