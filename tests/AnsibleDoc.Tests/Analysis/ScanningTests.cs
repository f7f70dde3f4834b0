using AnsibleDoc.Analysis;
using AnsibleDoc.Ansible;

namespace AnsibleDoc.Tests.Analysis;

[TestClass]
public class ScanningTests
{
    private const string Render = "- template: src=a.j2 dest=/a\n@templates/a.j2\n";

    [TestMethod]
    [DataRow(Render + "{% for k, v in flags.items() %}{{ k }}={{ v }}{% endfor %}", "flags!")]
    [DataRow(Render + "{% set p = port | int %}{{ p }}{% set size = size | int %}", "port! size!")]
    [DataRow(Render + "{{ hosts[1:] }}{% include banner %}{{ 'quoted' }}{% raw %}{{ go }}{% endraw %}", "banner! hosts!")]
    [DataRow(
        Render + "{{ item_count }}{{ groups_extra }}{{ role_path_suffix }}{{ groups }}{{ ansible_x }}{{ __mine }}",
        "groups_extra! item_count! role_path_suffix!"
    )]
    [DataRow(
        Render
            + "{% for x in xs %}{% include 'b.j2' %}{% endfor %}{% import 'c.j2' as c %}\n@templates/b.j2\n{{ x }}{{ b }}\n@templates/c.j2\n{{ hidden }}",
        "b xs!"
    )]
    [DataRow(Render + "{{ used }}\n@templates/orphan.j2\n{{ unused }}", "used!")]
    [DataRow(
        "- template: {src: a.j2, dest: /a, variable_start_string: '[[', variable_end_string: ']]'}\n@templates/a.j2\n{{ text }} [[ real ]]",
        "real!"
    )]
    [DataRow(
        "- template: {src: '{{ item }}.j2', dest: /a}\n  loop: [a]\n@templates/a.j2\n{{ a }}{{ item }}\n@templates/b.j2\n{{ b }}",
        "a!"
    )]
    [DataRow("- debug: {msg: \"{{ lookup('template', 'a.j2', template_vars={'x': 1}) }}\"}\n@templates/a.j2\n{{ x }}{{ y }}", "y!")]
    [DataRow("- command: id\n  register: out\n- include_tasks: later.yml\n@tasks/later.yml\n- debug: msg={{ out.rc }}", "")]
    [DataRow(
        "- set_fact: a=1 b=\"x y\"\n- action: set_fact c=1\n- local_action: {module: ansible.builtin.set_fact, d: 1}\n- set_fact:\n  args: {e: 1}\n- debug: msg={{ a + b + c + d + e + y }}",
        "y!"
    )]
    [DataRow("- set_fact: {a: 1, b: '{{ a }}'}", "a!")]
    [DataRow("- set_fact: {user: \"{{ user | default('www') }}\"}", "user")]
    [DataRow("- set_fact: {all: '{{ all | default([]) + [item] }}', n: '{{ 1 if n is undefined else n | int + 1 }}'}\n  loop: [1]", "")]
    [DataRow(
        "- include_vars: '{{ ansible_os_family }}.yml'\n- set_fact: pkg={{ __pkg }}\n  when: pkg is not defined\n- debug: msg={{ pkg }}{{ own }}\n@vars/Debian.yml\n__pkg: a\nown: b",
        "pkg"
    )]
    [DataRow("- include_vars: Debian.yml\n  when: pkg is not defined\n- debug: msg={{ pkg }}\n@vars/Debian.yml\npkg: a", "pkg")]
    [DataRow("- debug: msg={{ own }}\n@vars/main.yml\nown: '{{ base }}/x'", "base!")]
    [DataRow(
        "- debug: msg={{ lookup('vars', 'a') }}{{ vars['b'] }}{{ lookup('vars', 'c', default=1) }}{{ lookup('varnames', '^d$') }}",
        "a! b! c d"
    )]
    [DataRow("- debug: msg={{ u.name }}{{ i }}\n  loop: '{{ users }}'\n  loop_control: {loop_var: u, index_var: i}", "users!")]
    [DataRow("- debug: msg={{ a }}\n  vars: {a: '{{ b }}', b: '{{ c }}'}\n  when: b", "c!")]
    [DataRow(
        "- command: id\n  register: r\n  changed_when: a\n  failed_when: r.rc > b\n  until: c\n- assert: {that: [d > 1]}\n- debug: var=e",
        "a! b! c! d! e"
    )]
    [DataRow("- debug: {msg: !unsafe '{{ no }}'}\n  with_items: literal", "")]
    [DataRow("- service_facts:\n- debug: msg={{ services }}{{ getent_passwd }}", "")]
    [DataRow(
        "- include_tasks: main.yml\n  when: again\n- debug: msg={{ a }}\n@defaults/main.yml\na: '{{ b }}'\nb: '{{ a }}'",
        "a? again! b?"
    )]
    public void FindsTheInputs(string role, string expected) => Assert.AreEqual(expected, WebRole.Analyze(role).Inputs());

    [TestMethod]
    [DataRow(
        "- include_tasks: setup-{{ ansible_os_family }}.yml\n@tasks/setup-Debian.yml\n- ping:\n@tasks/other.yml\n- ping:",
        "main other"
    )]
    [DataRow(
        "- include_tasks: '{{ item }}'\n  with_first_found: ['{{ ansible_distribution }}-x.yml', any.yml]\n@tasks/Arch-x.yml\n- ping:\n@tasks/any.yml\n- ping:",
        "main"
    )]
    [DataRow(
        "- include_tasks: \"{{ lookup('first_found', p) }}\"\n  vars: {p: {files: [a.yml], paths: [os]}}\n@tasks/os/a.yml\n- ping:\n@tasks/os/b.yml\n- ping:",
        "main os/b"
    )]
    [DataRow("- include_tasks: '{{ state }}.yml'\n@defaults/main.yml\nstate: up\n@tasks/up.yml\n- ping:\n@tasks/down.yml\n- ping:", "main")]
    [DataRow(
        "- import_tasks: sub/a.yml\n@tasks/sub/a.yml\n- import_tasks: b.yml\n@tasks/sub/b.yml\n- ping:\n@tasks/b.yml\n- ping:",
        "main b"
    )]
    [DataRow(
        "- import_tasks: sub/a.yml\n@tasks/sub/a.yml\n- include_tasks: b.yml\n@tasks/sub/b.yml\n- ping:\n@tasks/b.yml\n- ping:",
        "main sub/b"
    )]
    [DataRow(
        "- import_tasks: a.yml\n@tasks/a.yml\n- ping:\n@../../site.yml\n- hosts: all\n  tasks: [include_role: {name: web, tasks_from: a.yml}]",
        "main a.yml"
    )]
    [DataRow(
        "- set_fact: {cloud: '{{ ansible_system_vendor }}'}\n- include_tasks: on-{{ cloud }}.yml\n@vars/main.yml\ncloud: ''\n@tasks/on-a.yml\n- ping:",
        "main"
    )]
    public void FindsTheEntryPoints(string role, string expected) =>
        Assert.AreEqual(expected, string.Join(' ', WebRole.Analyze(role).EntryPoints.Select(entryPoint => entryPoint.Name)));

    [TestMethod]
    public void OtherEntryPointsListWhatTheyRead()
    {
        var analysis = WebRole.Analyze(
            "- ping:\n@tasks/stop.yml\n- command: echo {{ a }}\n  notify: Stop\n@defaults/main.yml\na: '{{ b }}'\nb: 1\nc: 1\nd: 1\n"
                + "@handlers/main.yml\n- name: Stop\n  debug: msg={{ d }}\n- name: Start\n  debug: msg={{ e }}"
        );
        Assert.AreEqual(("a b c d e", "a b d"), (analysis.Inputs(), analysis.Inputs("stop")));
    }

    [TestMethod]
    public void EachNameGetsOneClass()
    {
        var analysis = WebRole.Analyze(
            "- set_fact: {web_url: x, '{{ web_result_var }}': 1, scratch: 1}\n- debug: msg={{ scratch }}{{ db_port }}{{ cache_size }}{{ own }}{{ inventory_hostname }}\n  register: web_out\n"
                + "@vars/main.yml\nown: 1\n@meta/main.yml\ndependencies: [db]\n@../db/defaults/main.yml\ndb_port: 1\n@../cache/defaults/main.yml\ncache_size: 1"
        );
        Assert.AreEqual(
            "cache_size:OtherRole db_port:OtherRole inventory_hostname:Ansible own:Local scratch:Local web_out:Output web_result_var:Input web_url:Output",
            string.Join(' ', analysis.Variables.Values.Select(variable => $"{variable.Name}:{variable.Class}"))
        );
        Assert.AreEqual("{{ web_result_var }}", analysis.Interface.ComputedOutputs.Single().Text);
        Assert.AreEqual("db", analysis.UsedRoles.Single().Name);
    }

    [TestMethod]
    public void ARoleThatReadsAnothersDefaultIsRedoneOnlyWhenThatFileChanges()
    {
        using var project = WebRole.Create(
            "- debug: msg={{ cache_size }}\n@../cache/defaults/main.yml\ncache_size: 1\n@../cache/tasks/main.yml\n- ping:"
        );
        project.Build();
        project.Write("roles/cache/tasks/main.yml", "- debug: msg={{ cache_size }}\n");
        Assert.Contains("1 role up to date", project.Build().Log);

        project.Write("roles/cache/defaults/main.yml", "cache_limit: 1\n");
        project.Build();
        Assert.Contains("cache_size:", project.Read("roles/web/meta/argument_specs.yml"));
    }

    [TestMethod]
    public void FollowsACallIntoAnotherRoleAndBackToThisRolesTemplate()
    {
        using var project = WebRole.Create(
            "- include_role: {name: common, tasks_from: unit}\n  vars: {_user: '{{ user }}', _note: '{{ note }}'}\n@templates/web.service.j2\n{{ port }}{{ _user }}\n"
                + "@../common/vars/main.yml\n_user: ''\n@../common/tasks/unit.yml\n- template: {src: '{{ ansible_parent_role_names | first }}.service.j2', dest: /a, owner: '{{ _user }}'}"
        );
        Assert.AreEqual("note port user!", project.Analyze().Inputs());
        Assert.AreEqual("_user", project.Analyze("common").Inputs("unit"));
    }

    [TestMethod]
    public void ALoopThatOpensAVarsFileGivesInputsAndListsThoseThatTemplatesRead()
    {
        const string Role =
            "- include_vars: {file: Debian.yml, name: os}\n- set_fact: {'{{ item.key }}': '{{ item.value }}'}\n  with_dict: '{{ os }}'\n"
            + "  when: not lookup('varnames', '^' + item.key + '$')\n- template: src=a.j2 dest={{ conf }}\n@templates/a.j2\n{{ limit }}\n@vars/Debian.yml\nconf: /a\nlimit: 5";
        var analysis = WebRole.Analyze(Role);
        Assert.AreEqual("conf limit", analysis.Inputs());
        Assert.AreEqual(
            (true, false, "int"),
            (analysis.Input("conf").IsPlumbing, analysis.Input("limit").IsPlumbing, analysis.Variables["limit"].Type.Kind.ToName())
        );
        Assert.IsFalse(WebRole.Analyze(Role, "AnsibleIncludeVars=true").Input("conf").IsPlumbing);
    }

    [TestMethod]
    public void PropertiesOverrideTheInference()
    {
        const string Role =
            "- import_tasks: a.yml\n@tasks/a.yml\n- debug: msg={{ tmp_x }}{{ own }}{{ opt | d(1) }}\n@tasks/old.yml\n- ping:\n@vars/main.yml\nown: 1";
        var analysis = WebRole.Analyze(
            Role,
            "AnsibleIgnoreVariables=tmp_*",
            "AnsibleIncludeVars=true",
            "AnsibleRequiredRule=NoDefault",
            "AnsibleIncludeEntryPoints=a",
            "AnsibleExcludeEntryPoints=o*"
        );
        Assert.AreEqual("opt! own", analysis.Inputs());
        Assert.AreEqual("main a", string.Join(' ', analysis.EntryPoints.Select(entryPoint => entryPoint.Name)));
    }

    [TestMethod]
    public void BadJinjaIsAWarningAtItsPlaceAndTheRestCounts()
    {
        var analysis = WebRole.Analyze("- debug:\n    msg: '{{ a }} {{ b | }}'\n- debug: msg={{ c }}");
        var warning = analysis.Diagnostics.Single();
        Assert.AreEqual(("ANS1008", 2, 26), (warning.Code, warning.Location.Line, warning.Location.Column));
        Assert.AreEqual("a! c!", analysis.Inputs());
    }

    [TestMethod]
    public void ExplainCitesEachDecisionAndShowsNamesInBrokenFiles()
    {
        using var project = WebRole.Create("- debug: msg={{ port | int }}\n@tasks/bad.yml\n- debug:\n  msg: {{ lost }}");
        var text = string.Join('\n', Explanation.Describe(project.Analyze()));
        Assert.Contains("port: input, since it is read, and nothing in the role defines it (roles/web/tasks/main.yml:1)", text);
        Assert.Contains("type int, since it is used as a whole number (roles/web/tasks/main.yml:1)", text);
        Assert.Contains("required in main, since it is read on every path (roles/web/tasks/main.yml:1)", text);
        Assert.Contains("lost: found in a file that does not parse (roles/web/tasks/bad.yml:2)", text);
    }

    [TestMethod]
    public void LongChainsAndDiamondsEnd()
    {
        var includes = Enumerable
            .Range(0, 1500)
            .Select(i => $"@tasks/t{i}.yml\n- import_tasks: t{i + 1}.yml\n- import_tasks: t{i + 1}.yml\n");
        var defaults = Enumerable.Range(0, 5000).Select(i => $"__d{i}: '{{{{ __d{i + 1} }}}}'\n");
        var role =
            $"- import_tasks: t0.yml\n{string.Concat(includes)}@tasks/t1500.yml\n- debug: msg={{{{ top }}}}\n@defaults/main.yml\ntop: '{{{{ __d0 }}}}'\n{string.Concat(defaults)}__d5000: '{{{{ end }}}}'";
        Assert.AreEqual("end! top", WebRole.Analyze(role).Inputs());
    }
}
