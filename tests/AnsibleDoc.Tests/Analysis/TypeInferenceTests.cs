using AnsibleDoc.Ansible;

namespace AnsibleDoc.Tests.Analysis;

[TestClass]
public class TypeInferenceTests
{
    private static string TypeOf(string role, string name)
    {
        var type = WebRole.Analyze(role).Variables[name].Type;
        return type.ItemKind is { } items ? $"list of {items.ToName()}" : type.Kind.ToName();
    }

    [TestMethod]
    [DataRow("web_port: 80", "int")]
    [DataRow("web_port: ''", "str")]
    [DataRow("web_port:", "str")]
    [DataRow("web_port: '{{ omit }}'", "str")]
    [DataRow("web_enabled: maybe", "str")]
    [DataRow("web_dir: /srv", "path")]
    [DataRow("web_file: index.html", "str")]
    [DataRow("web_mode: 0644", "raw")]
    [DataRow("web_ratio: 0.5", "float")]
    [DataRow("web_version: 1.10", "str")]
    [DataRow("web_users: [{name: a}]", "list of dict")]
    [DataRow("web_users: {ann: {uid: 1}}", "dict")]
    [DataRow("web_ports: [80, http]", "list of raw")]
    [DataRow("web_workers: '{{ ansible_processor_vcpus * 2 }}'", "int")]
    [DataRow("web_copy: '{{ other }}'\nother: [1]", "list of int")]
    [DataRow("web_on: '{{ other > 1 and not other }}'\nother: 1", "bool")]
    [DataRow("web_n: '{{ 1 if other else \"auto\" }}'\nother: 1", "raw")]
    [DataRow("web_size: 5\n# @var web_size:type: string", "str")]
    public void FromTheDefault(string defaults, string expected) =>
        Assert.AreEqual(expected, TypeOf("- ping:\n@defaults/main.yml\n" + defaults, defaults.Split(':')[0]));

    [TestMethod]
    [DataRow("- ping:\n  when: x | bool", "bool")]
    [DataRow("- ping:\n  when: x | default(false)", "bool")]
    [DataRow("- debug: msg=via-{{ x }}\n  when: x | default(false)", "raw")]
    [DataRow("- debug: msg=via-{{ x }}\n  when: x\n@defaults/main.yml\nx: false", "raw")]
    [DataRow("- debug: msg={{ x | int }}", "int")]
    [DataRow("- debug: msg={{ x | default(30) }}", "int")]
    [DataRow("- debug: msg={{ x.items() }}", "dict")]
    [DataRow("- debug: msg={{ x.name }}", "dict")]
    [DataRow("- debug: msg={{ item.key }}\n  with_dict: '{{ x }}'", "dict")]
    [DataRow("- debug: msg={{ item }}\n  loop: '{{ x }}'", "list of str")]
    [DataRow("- debug: msg={{ item }}\n  with_items: ['{{ x }}']", "raw")]
    [DataRow("- debug: msg={{ item.name }}\n  loop: '{{ x }}'", "list of dict")]
    [DataRow("- debug: msg={{ item.name | d(item) }}\n  loop: '{{ all }}'\n@defaults/main.yml\nx: []\nall: '{{ x + [] }}'", "list of raw")]
    [DataRow("- debug: msg={{ x if x is string else x | join }}\n@defaults/main.yml\nx: a", "str")]
    [DataRow("- wait_for: port={{ x }}", "int")]
    [DataRow("- ping:\n  become: '{{ x }}'", "bool")]
    [DataRow(
        "- tune: {knobs: '{{ x | d(omit) }}'}\n@library/tune.py\n#!/usr/bin/python\nDOCUMENTATION = r'''\noptions:\n  knobs: {type: dict}\n'''",
        "dict"
    )]
    [DataRow("- ping:\n@defaults/main.yml\nx: 1\n@../../site.yml\n- hosts: all\n  roles: [{role: web, x: auto}]", "raw")]
    [DataRow("- ping:\n@defaults/main.yml\nx: a\n@../../site.yml\n- hosts: all\n  roles: [{role: web, x: null}]", "raw")]
    [DataRow("- ping:\n@defaults/main.yml\nx: 1\n@../../site.yml\n- hosts: all\n  vars: {x: auto}\n  roles: [web]", "raw")]
    [DataRow("- wait_for: port={{ x }}\n@../app/tasks/main.yml\n- include_role: {name: web}\n@../app/defaults/main.yml\nx: ''", "raw")]
    [DataRow("- ping:\n@defaults/main.yml\nx: 1\n@vars/main.yml\nx: auto", "raw")]
    [DataRow("- set_fact: {x: auto}\n@defaults/main.yml\nx: 1", "raw")]
    [DataRow("- ping:\n  register: x\n@defaults/main.yml\nx: false", "raw")]
    [DataRow("- template: src=a\n@templates/a\n# Managed\n{{ x }}\n@defaults/main.yml\nx: {}", "raw")]
    [DataRow("- template: src=a\n@templates/a\n# Managed\n{{ x | to_nice_yaml }}\n@defaults/main.yml\nx: {}", "dict")]
    [DataRow("- debug: msg={{ item }}\n  with_items: '{{ x }}'\n@defaults/main.yml\nx: {}", "raw")]
    [DataRow("- debug: msg={{ x.name | d(1) }}\n@defaults/main.yml\nx: []", "raw")]
    [DataRow("- debug: msg={{ x | to_nice_yaml }}\n@defaults/main.yml\nx: '{{ hostvars | acme.web.urls }}'", "raw")]
    [DataRow("- debug: msg={{ x | default(omit, true) }}\n@defaults/main.yml\nx: false", "raw")]
    [DataRow("- debug: msg={{ x or 'direct' }}\n@defaults/main.yml\nx: false", "raw")]
    [DataRow("- debug: msg={{ x | basename }}\n  when: x\n@defaults/main.yml\nx: false", "raw")]
    [DataRow("- name: Offline is {{ x }}\n  ping:\n  when: x\n@defaults/main.yml\nx: false", "bool")]
    [DataRow("- ping:\n  no_log: '{{ x }}'\n@defaults/main.yml\nx: '{{ quiet | default(false) }}'", "bool")]
    [DataRow("- ping:\n  no_log: '{{ x }}'\n@defaults/main.yml\nx: \"{{ quiet | default('false') }}\"", "bool")]
    [DataRow("- debug: msg={{ 'v' + x[:3] }}", "str")]
    [DataRow("- tune: {knobs: '{{ x }}'}\n@../../site.yml\n- hosts: all\n  roles: [{role: web, x: [a]}]", "list of str")]
    [DataRow(
        "- debug: msg={{ x }}\n@defaults/main.yml\nx: 80\n@../app/defaults/main.yml\napp_port: ''\n"
            + "@../app/tasks/main.yml\n- include_role: {name: web}\n  vars: {x: '{{ app_port }}'}",
        "raw"
    )]
    public void FromUse(string role, string expected) => Assert.AreEqual(expected, TypeOf(role, "x"));

    [TestMethod]
    [DataRow("web_log_dir", "path")]
    [DataRow("web_tls_enabled", "bool")]
    [DataRow("web_force_restart", "bool")]
    [DataRow("web_admin_port", "int")]
    [DataRow("node_exporter_user", "str")]
    [DataRow("web_profile", "str")]
    public void FromWholeWordsOfTheName(string name, string expected) =>
        Assert.AreEqual(expected, TypeOf($"- debug: msg={{{{ {name} }}}}", name));

    [TestMethod]
    [DataRow("- assert: {that: \"x in ['a', 'b']\"}", "a b")]
    [DataRow("- assert: {that: \"x is not defined or x == 'a' or x == 'b'\"}", "a b")]
    [DataRow("- fail:\n  when: x not in known\n@vars/main.yml\nknown: [1, 2]", "1 2")]
    [DataRow("- fail:\n  when: [x is defined, \"x not in ['a', 'b']\"]", "a b")]
    [DataRow("- fail:\n  when: x not in known\n@defaults/main.yml\nknown: [a, b]", "")]
    [DataRow("- assert: {that: \"x in ['a', 'b']\"}\n  when: strict", "")]
    [DataRow("- assert: {that: \"x | lower in ['a', 'b']\"}", "")]
    [DataRow("- assert: {that: \"x in ['a', 'b']\"}\n@defaults/main.yml\nx:", "")]
    [DataRow("- ping:\n  when: x in ['a', 'b']", "")]
    public void ChoicesComeFromAnEnforcedClosedSet(string role, string expected) =>
        Assert.AreEqual(expected, string.Join(' ', WebRole.Analyze(role).Variables["x"].Choices.Select(choice => choice.AsText)));

    [TestMethod]
    public void ANameDoesNotNarrowWhatAMacroReceives() =>
        Assert.AreEqual(
            "raw",
            TypeOf(
                "- template: src=a\n@templates/a\n{% macro line(v) %}{{ v if v is string else v | join }}{% endmacro %}{{ line(web_port) }}",
                "web_port"
            )
        );

    [TestMethod]
    public void KeysInUseAreNoted() =>
        CollectionAssert.AreEqual(
            new[] { "name", "uid" },
            WebRole.Analyze("- user: name={{ item.name }} uid={{ item.uid | d(omit) }}\n  loop: '{{ x }}'").Variables["x"].Keys.ToArray()
        );
}
