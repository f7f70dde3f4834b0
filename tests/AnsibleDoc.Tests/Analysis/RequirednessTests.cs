namespace AnsibleDoc.Tests.Analysis;

[TestClass]
public class RequirednessTests
{
    private const string Read = "debug: msg={{ x }}";

    [TestMethod]
    [DataRow($"- {Read}")]
    [DataRow("- ping:\n  when: x")]
    [DataRow("- debug: msg={{ x | mandatory }}")]
    [DataRow($"- {Read}\n  loop: [1, 2]")]
    [DataRow($"- block: [ping: ]\n  always:\n    - {Read}")]
    [DataRow($"- ping:\n  when: x is defined\n- {Read}")]
    [DataRow("- assert: {that: [true, x is defined and x | length > 0]}")]
    [DataRow("- assert: {that: 'vars[item] is defined'}\n  loop: [x]")]
    [DataRow("- assert: {that: '{{ item }} is defined'}\n  with_items: [x]")]
    [DataRow("- fail:\n  when: x is not defined or x == ''")]
    [DataRow("- debug: msg={{ x }}\n@defaults/main.yml\nx: \"{{ undef(hint='set me') }}\"")]
    [DataRow($"- include_tasks: os-{{{{ ansible_system }}}}.yml\n@tasks/os-a.yml\n- {Read}\n@tasks/os-b.yml\n- {Read}")]
    [DataRow("- template: src=a\n@templates/a\n{% set v = x | int %}")]
    public void IsRequired(string role) => Assert.IsTrue(WebRole.Analyze(role).Input("x").IsRequired);

    [TestMethod]
    [DataRow("- debug: msg={{ x | default('www') }}", "Falls back to C(www).")]
    [DataRow("- debug: msg={{ x if x is defined else 'no' }}", "Falls back to C(no).")]
    [DataRow("- debug: msg={{ x | d(omit) }}", "Left out when it is not set.")]
    [DataRow($"- {Read}\n  when: x is defined", "Used only when it is set.")]
    [DataRow("- ping:\n  when: x is true", "Used only when it is set.")]
    [DataRow($"- {Read}\n  when: tls", "Needed when C(tls).")]
    [DataRow($"- {Read}\n  when: tls\n- {Read}\n  when: proxy", "Needed in several cases, such as when C(tls).")]
    [DataRow("- ping:\n  when: [tls, x]", "Needed when C(tls).")]
    [DataRow("- debug: msg={{ 1 if tls else x }}", "Needed when C(not tls).")]
    [DataRow($"- when: tls\n  block:\n    - {Read}", "Needed when C(tls).")]
    [DataRow($"- import_tasks: a.yml\n  when: tls\n@tasks/a.yml\n- {Read}", "Needed when C(tls).")]
    [DataRow($"- {Read}\n  loop: '{{{{ xs }}}}'", "Needed when the loop that reads it has items.")]
    [DataRow($"- ping:\n@handlers/main.yml\n- {Read}", "Needed only")]
    [DataRow($"- block: [ping: ]\n  rescue:\n    - {Read}", "Needed only")]
    [DataRow($"- block:\n    - {Read}\n  rescue: [ping: ]", "Needed only")]
    [DataRow($"- {Read}\n  ignore_errors: true", "Needed only")]
    [DataRow($"- {Read}\n  tags: [never, debug]", "Needed only")]
    [DataRow($"- meta: end_host\n  when: done\n- {Read}", "Needed only")]
    [DataRow("- name: Greet {{ x }}\n  ping:", "Needed only")]
    [DataRow($"- include_vars: /etc/site.yml\n- {Read}", "Needed only")]
    [DataRow($"- include_role: {{name: acme.other.role}}\n- {Read}", "Needed only")]
    [DataRow($"- {Read}\n@vars/main.yml\n$ANSIBLE_VAULT;1.1;AES256\n6162", "Needed only")]
    [DataRow($"- include_tasks: os-{{{{ ansible_system }}}}.yml\n@tasks/os-a.yml\n- {Read}\n@tasks/os-b.yml\n- ping:", "Needed only")]
    [DataRow("- assert: {that: x is defined}\n  when: tls", "Needed when C(tls).")]
    [DataRow("- fail:\n  when: x is not defined and y is not defined", "Used only")]
    [DataRow("- ping:\n@defaults/main.yml\nunused: '{{ x }}'", "Needed only")]
    [DataRow("- template: src=a\n@templates/a\n{% macro line(v) %}{{ v | d('') }}{% endmacro %}{{ line(x) }}", "Needed only")]
    [DataRow("- template: src=a\n@templates/a\n{% import 'b' as m %}{{ m.line(v=x.key) }}\n@templates/b\n", "Needed only")]
    [DataRow("- template: src=a\n@templates/a\n{% set v = {'k': x} %}{{ v.k | d(1) }}", "Needed only")]
    [DataRow("- debug: msg={{ [x, 1] | select('defined') | first }}", "Used only")]
    [DataRow("- debug: msg={{ x | type_debug }}", "Used only")]
    [DataRow("- assert: {that: x is defined}\n  failed_when: false", "Used only")]
    public void IsOptionalAndSaysWhen(string role, string sentence)
    {
        using var project = WebRole.Create(role);
        var input = project.Analyze().Input("x");
        Assert.IsFalse(input.IsRequired);
        Assert.Contains(sentence, input.Description);
    }

    [TestMethod]
    public void ACallThatOverridesTheDefaultInBetweenKeepsANameOptional()
    {
        const string Role = "- debug: msg={{ url }}\n@defaults/main.yml\nurl: 'https://{{ host }}'";
        Assert.AreEqual("host! url", WebRole.Analyze(Role).Inputs());
        Assert.AreEqual(
            "host url?",
            WebRole.Analyze(Role + "\n@../../site.yml\n- hosts: all\n  roles: [{role: web, vars: {url: x}}]").Inputs()
        );
    }
}
