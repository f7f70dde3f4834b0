using AnsibleDoc.Tests.Support;

namespace AnsibleDoc.Tests.Analysis;

[TestClass]
public sealed class DescriptionOfUseTests
{
    [TestMethod]
    [DataRow("a.conf", "max_size = {{ web_x }}", "Sets C(max_size) in C(site.conf).")]
    [DataRow("a.conf", "  listen {{ web_x | int }};", "Sets C(listen) in C(site.conf).")]
    [DataRow("a.conf", "[one]\nsize = 1\n[two]\nsize = {{ web_x }}", "Sets C([two] size) in C(site.conf).")]
    [DataRow("a.yml", "log:\n  other: 1\n  file:\n    size: {{ web_x | to_json }}", "Sets C(log.file.size) in C(site.conf).")]
    [DataRow("a.conf", "{% if web_x %}\ngzip on;\n{% endif %}\n", "When true, adds C(gzip on) to C(site.conf).")]
    [DataRow("a.conf", "quiet = {{ not web_x }}", "Used in C(site.conf).")]
    [DataRow("a.conf", "log = {{ web_x }}/web.log", "Used in C(site.conf).")]
    [DataRow("a.conf", "# size = {{ web_x }}", "Used in C(site.conf).")]
    public void InATemplate(string name, string text, string expected) =>
        Assert.AreEqual(expected, Describe($"- template: {{src: {name}.j2, dest: /etc/site.conf}}", (name + ".j2", text)));

    [TestMethod]
    [DataRow("- {name: Flush, ping: , when: web_x | bool}", "The task \"Flush\" runs only when this is true.")]
    [DataRow("- {name: Flush, ping: , when: [other, not web_x]}", "The task \"Flush\" runs only when this is false.")]
    [DataRow("- {name: Flush, block: [{name: Inner, ping: }], when: web_x}", "The task \"Flush\" runs only when this is true.")]
    [DataRow("- {name: Flush, ping: , when: web_x or other}", "Used by the task \"Flush\".")]
    [DataRow("- {name: Own it, file: {path: /a, owner: '{{ web_x }}'}}", "Sets C(owner) in the task \"Own it\".")]
    [DataRow("- {name: Own it, file: {path: '/a/{{ web_x }}'}}", "Used by the task \"Own it\".")]
    [DataRow("- {name: Add users, user: {name: '{{ item }}'}, loop: '{{ web_x }}'}", "The items that the task \"Add users\" loops over.")]
    public void InATask(string tasks, string expected) => Assert.AreEqual(expected, Describe(tasks));

    [TestMethod]
    [DataRow("web_tls", "Needed when C(web_tls).")]
    [DataRow("probe.rc == 0", "")]
    public void AConditionIsGivenOnlyIfACallerCanMeetIt(string condition, string note)
    {
        using var project = new TestProject(
            (
                "roles/web/tasks/main.yml",
                $"- {{command: id, register: probe}}\n- {{debug: {{msg: '{{{{ web_key }}}}'}}, when: {condition}}}"
            ),
            ("roles/web/defaults/main.yml", "web_tls: false")
        );
        Assert.AreEqual(
            $"The key for web. {note}".TrimEnd(),
            project.Analyze().EntryPoints[0].Inputs.Single(input => input.Name == "web_key").Description
        );
    }

    private static string Describe(string tasks, params (string Name, string Text)[] templates)
    {
        using var project = new TestProject([
            ("roles/web/tasks/main.yml", tasks),
            ("roles/web/defaults/main.yml", "web_x: 1"),
            .. templates.Select(template => ($"roles/web/templates/{template.Name}", template.Text)),
        ]);
        return project.Analyze().Variables["web_x"].Description;
    }
}
